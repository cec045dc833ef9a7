import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ChsEmulation } from '../../../../adapters/chs/emulation/emulation';
import { rigFamily } from '../../../../adapters/families';
import { HOST, served } from '../../modbus/loopback';
import { behindGateways, driverOn } from './gateway';

const UP = ['power-on:A', 'power-on:B'];
const errorsOf = async (driver) =>
  (await driver.probe()).flatMap(({ level, says }) => (level === 'error' ? says : [])).join('\n');

test('a sound pair passes, and each mistake in the rig file is named; probe writes nothing', async (t) => {
  const rig = await behindGateways(t, 'quantum', UP);
  const { A, B } = rig;
  assert.deepEqual(
    (await rig.driver().probe()).map(({ level }) => level),
    ['ok', 'ok', 'warning'],
  );
  for (const [changes, message] of [
    [{ controllers: { A: B, B: A } }, /A and B are crossed/],
    [{ map: { signals: { status: '400011' } } }, /one word off: 400012 holds 0x800E/],
    [{ map: { signals: { status: '400013' } } }, /one word off: 400012/],
    [{ map: { signals: { status: '400050' } } }, /400050 of controller A shows no role/],
    [{ map: { signals: { command: '400004' } } }, /one word off: 400005 holds 0x0006/],
    [{ map: { signals: { status: '409000' } } }, /refuses the mapped registers/],
    [{ map: { signals: { scratch: '409000' } } }, /no such "scratch"/],
    [{ portSwap: false }, /unit 129 answers there/],
    [{ controllers: { A: { ...A, unit: 7 }, B } }, /unit 1 answers there/],
  ]) {
    assert.match(await errorsOf(rig.driver(changes)), message);
  }
  assert.deepEqual(rig.writes, []);
});

test('a path that ignores the unit id is not taken to show a port address', async (t) => {
  const pair = new ChsEmulation('quantum', {});
  UP.forEach((event) => pair.settleAfter(event));
  const at = async (side) => ({
    address: `${HOST}:${(await served(t, (unit) => pair.bank(side, unit))).port}`,
    unit: 1,
  });
  const content = { family: 'quantum', controllers: { A: await at('A'), B: await at('B') } };
  assert.match(await errorsOf(driverOn(t, { ...content, portSwap: true })), /write "portSwap: false"/);
  assert.equal(await errorsOf(driverOn(t, content)), '');
  assert.match(driverOn(t, content).blindTo('B.port1', {}), /not attached/);
});

test('a map that could write to the wrong place is refused', (t) => {
  const controllers = { A: { address: `${HOST}:1` }, B: { address: `${HOST}:2` } };
  for (const [signals, message] of [
    [{ scratch: { address: '400001', words: 8 } }, /scratch: it overlaps "override" in 400005/],
    [{ reverse: '400011' }, /reverse: it overlaps "status"/],
    [{ command: '400012' }, /it overlaps/],
    [{ command: '300005' }, /holding register/],
    [{ runA: '400005.14' }, /runA: it overlaps "runB"/],
    [{ scratch: '400101.3' }, /whole registers/],
    [{ status: 'none' }, /no role can be read/],
  ]) {
    assert.throws(
      () => driverOn(t, { family: 'quantum', controllers, map: { signals: { command: '400005', ...signals } } }),
      message,
    );
  }
});

test('the rig file that init writes opens as it is, and with every suggested signal switched on', (t) => {
  for (const family of ['quantum', 'quantum-iec', '984']) {
    const text = rigFamily(family).initFiles()['rig.yaml'];
    assert.match(driverOn(t, text).cannot('write:reverse', {}), /no "reverse"/);
    const whole = driverOn(t, text.replace(/^( {4})# (\w+: ["{])/gm, '$1$2'));
    assert.equal(whole.cannot('write:reverse', {}), undefined);
    assert.equal(whole.forbids('allow:logic', {}) !== undefined, family === '984');
  }
});

test('a pair that is set up otherwise than the requirements assume is pointed out', async (t) => {
  const rig = await behindGateways(t, 'quantum', [...UP, 'allow:logic']);
  assert.match((await rig.driver().probe()).at(-2).says, /command bits are 0x000E/);
  for (const side of ['A', 'B']) rig.poke(side, 400012, rig.peek(side, 400012) & 0x7fff);
  assert.match(await errorsOf(rig.driver()), /without a configuration extension/);
  assert.equal(await errorsOf(rig.driver({ map: { signals: { active: 'none', interfaceFault: 'none' } } })), '');
});
