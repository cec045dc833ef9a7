import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Bench } from '../../../../adapters/chs/simulation/bench';
import { systemOn } from '../../../../adapters/simulation/reference-family';

test('a pair that never comes to rest is inconclusive', async () => {
  const system = systemOn('quantum', {}, () => new Bench('quantum', [() => ({ keepsControl: () => false })]));
  assert.deepEqual(await system.apply('power-on:A', { before: {}, fits: () => true }), {
    kind: 'inconclusive',
    reason: 'the pair is not at rest after 500 scans',
  });
});

test('an IEC output that stays at zero counts as bumped', () => {
  const bench = new Bench('quantum-iec');
  bench.apply('power-on:both');
  assert.equal(bench.apply('key-A:offline')['outputs.bumped'], false);
  bench.apply('key-A:run');
  const { remoteIo } = bench.pair;
  const poll = remoteIo.poll.bind(remoteIo);
  remoteIo.poll = () => poll(0);
  bench.pair.scan();
  assert.equal(bench.apply('key-B:offline')['outputs.bumped'], true);
});
