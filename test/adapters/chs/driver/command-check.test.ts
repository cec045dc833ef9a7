import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rigFamily } from '../../../../adapters/families';
import { Pair } from '../../rig/two-pairs';
import { driverOn } from './gateway';

const UP = ['power-on:A', 'power-on:B'];
const errorsOf = async (driver) => (await driver.probe()).filter(({ level }) => level === 'error');

function driverFor(t, pair, map = pair.emulation.rigFile.map) {
  return driverOn(t, { family: pair.family, controllers: { A: pair.at('A'), B: pair.at('B') }, map });
}

test('a word that is not plausibly the command register is refused, mapped whole or bit by bit', async () => {
  for (const family of ['quantum', 'quantum-iec', '984']) {
    for (const [word, signals, message] of [
      [0, { command: '400050' }, /400050 of controller A holds 0x0000, with neither controller in Run/],
      [8, { command: '400050' }, /holds 0x0008, with neither/],
      [0x1806, { command: '400050' }, /0x1800 are no command bits/],
      [0, { mismatchAllowed: '400050.13' }, /holds 0x0000/],
    ]) {
      const pair = new Pair(family, UP);
      pair.emulation.bank('A', 255).write('holding', 49, [word]);
      assert.match((await pair.probe(pair, { map: { signals } })).error, message);
    }
  }
});

test('run bits that the harness has cleared itself are no reason to refuse, in a resumed run too', async (t) => {
  const pair = new Pair('quantum', UP);
  const running = driverFor(t, pair);
  assert.deepEqual(await errorsOf(running), []);
  for (const event of ['offline:A', 'offline:B']) pair.emulation.settleAfter(event);
  assert.deepEqual(await errorsOf(running), []);
  const resumed = driverFor(t, pair);
  assert.notDeepEqual(await errorsOf(resumed), []);
  resumed.recall(['offline:A', 'offline:B'], [{ 'A.command': 4 }, {}]);
  assert.deepEqual(await errorsOf(resumed), []);
});

test('on real controllers the command register has no default, and init leaves it commented out', async (t) => {
  const pair = new Pair('quantum', UP);
  const cure = /no "command".*400001 unless the project moves it/;
  assert.match((await pair.probe(pair, { map: {} })).warning, cure);
  assert.match(driverFor(t, pair, {}).blindTo('A.command', {}), cure);
  for (const family of ['quantum', 'quantum-iec', '984']) {
    assert.match(driverOn(t, rigFamily(family).initFiles()['rig.yaml']).cannot('override:on', {}), cure);
  }
});
