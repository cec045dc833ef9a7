import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openBench } from '../../../adapters/m580/simulation';

function running(options = {}) {
  const bench = openBench('m580', options);
  bench.apply('power-on:both');
  return { bench, pair: bench.pair, pace: bench.pace, ...bench.pair.controllers };
}

test('the standby takes over within 15 ms, wherever in the scan the cause falls', () => {
  const causes = [(A) => A.powerOff(), (A) => A.fail(), (A) => A.stop(), (A) => A.halt()];
  for (const cause of causes) {
    for (let moment = 0; moment < 20; moment += 0.5) {
      const { pair, pace, A, B } = running();
      pace.advance(moment);
      const outputScan = pair.drops[0].image.scan;
      cause(A);
      pace.advance(15);
      assert.equal(B.role, 'primary', `${cause} at ${moment} ms`);
      assert.ok(B.memory.tailCount >= outputScan - 1);
      assert.equal(B.memory.headCount, B.memory.tailCount);
      pace.settle();
      assert.deepEqual([pair.drops[0].owner, pair.drops[0].image.coil], ['B', true]);
    }
  }
});

test('a standby outlasts 3 s without the Hot Standby link, and then waits', () => {
  const { pair, pace, A, B } = running();
  pair.wiring.setLink('down');
  pace.advance(3000);
  assert.equal(B.role, 'standby');
  pace.advance(20);
  assert.deepEqual([A.role, B.role], ['primary', 'wait']);
});

test('a drop holds its outputs for the default 1000 ms after the last write', () => {
  const { bench, pair, pace, A } = running();
  const [drop] = pair.drops;
  bench.apply('power-off:B');
  A.powerOff();
  pace.advance(drop.writtenAt + 999 - pair.now);
  assert.equal(drop.image?.coil, true);
  pace.advance(2);
  assert.equal(drop.image, undefined);
});

test('the 64 REGISTER words cross in 5 ms over the Hot Standby link, and in 10 ms over the ring', () => {
  const words = Array.from({ length: 64 }, (_, at) => at + 1);
  for (const [broken, ms] of [
    ['ring:split', 5],
    ['link:down', 10],
  ] as const) {
    const { bench, pace, A, B } = running();
    bench.apply(broken);
    A.writeRegister(words);
    assert.deepEqual(B.ddt().REMOTE_HSBY_STS.REGISTER, Array(64).fill(0));
    pace.advance(ms);
    assert.deepEqual(B.ddt().REMOTE_HSBY_STS.REGISTER, words);
  }
});

test('a former primary stays in Wait for at least a scan', () => {
  const { pair, pace, A, B } = running();
  A.write('CMD_SWAP', true);
  pace.advance(pair.settings.mastMs);
  assert.deepEqual([A.role, B.role], ['wait', 'primary']);
  pace.settle();
  assert.equal(A.role, 'standby');
});

test('by default the primary takes 20 online changes, and not one more', () => {
  const { bench } = running();
  bench.apply('allow:logic');
  const taken = Array.from({ length: 21 }, () => bench.apply('modify:code')['modify.accepted']);
  assert.deepEqual(taken, [...Array(20).fill(true), false]);
});

test('located words reach the standby, and with other retained words survive a warm start but not a cold one', () => {
  const { bench, pair, pace, A, B } = running();
  A.memory.words[3] = A.memory.own[3] = 77;
  pace.advance(2 * pair.settings.mastMs);
  const held = ({ memory }) => [memory.words[3], memory.own[3]];
  assert.deepEqual(held(B), [77, 0]);
  bench.apply('power-off:B');
  bench.apply('restart:warm');
  assert.deepEqual(held(A), [77, 77]);
  bench.apply('restart:cold');
  assert.deepEqual(held(A), [0, 0]);
});
