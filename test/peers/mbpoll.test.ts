import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { wordsOfText } from '../../adapters/fixtures/protocol';
import { until } from '../adapters/modbus/loopback';
import { served } from '../served';
import { cable } from './processes';

function mbpoll(...args) {
  const { error, status, stdout, stderr } = spawnSync('mbpoll', ['-0', '-1', '-o', '10', ...args.map(String)], {
    encoding: 'utf8',
  });
  assert.ifError(error);
  const values = [...stdout.matchAll(/^\[\d+\]:\s+(\d+)/gm)].map(([, value]) => Number(value));
  return { status, stderr, values };
}

test('mbpoll reads the served M580 pair, works its fixture, and sees the main address move', async (t) => {
  const pair = await served(['--speed', '10', 'power-on:both']);
  t.after(pair.stop);
  const ask = (part, args, values = []) =>
    mbpoll('-m', 'tcp', '-p', pair.port(part), '-a', 255, ...args, '127.0.0.1', ...values);
  /** Of %MW1010: RUN_PRIMARY is bit 0, RUN_STANDBY bit 1, PLC_A bit 4 and PLC_B bit 5. */
  const status = (part) => ask(part, ['-r', 1010]).values[0] & 0b110011;
  assert.deepEqual(ask('A', ['-r', 1000, '-c', 2]).values, [0x4853, 1]);
  assert.deepEqual(['A', 'B', 'main', 'mainPlusOne'].map(status), [0b010001, 0b100010, 0b010001, 0b100010]);
  assert.match(ask('A', ['-r', 60_000]).stderr, /Illegal data address/);

  assert.equal(ask('A', ['-t', 0, '-r', 5], [1, 0, 1]).status, 0);
  assert.deepEqual(ask('A', ['-t', 0, '-r', 4, '-c', 5]).values, [0, 1, 0, 1, 0]);
  assert.equal(ask('main', ['-r', 50], [1234]).status, 0);
  await until(() => ask('B', ['-r', 50]).values[0] === 1234, "the primary's word on the standby");
  assert.equal(ask('B', ['-r', 50], [99]).status, 0);
  await until(() => ask('B', ['-r', 50]).values[0] === 1234, "the standby's word to be overwritten");

  assert.equal(ask('fixture', ['-r', 16], [1, ...wordsOfText('power-off:A')]).status, 0);
  await until(() => status('main') === 0b100001, 'B at the main address');
  assert.notEqual(ask('A', ['-r', 1010]).status, 0);
  assert.deepEqual(ask('fixture', ['-r', 4, '-c', 2]).values, [1, 2]);
});

test('mbpoll reads both controllers of a served 984 pair on one serial line', async (t) => {
  const [near, far] = await cable(t);
  const pair = await served([
    '--family',
    '984',
    '--serial',
    `A=${near},${far}`,
    '--serial',
    `B=${near},${far}`,
    'power-on:both',
  ]);
  t.after(pair.stop);
  assert.deepEqual(pair.rig.controllers.B, { serial: far, unit: 1 });
  assert.ok(!pair.rig.permitOnEmulator.includes('no-primary'));
  const ask = (unit, ...args) => mbpoll('-m', 'rtu', '-b', 9600, '-P', 'none', '-a', unit, ...args, far).values;
  const [primary, standby] = [1, 129].map((unit) => ask(unit, '-r', 11)[0]);
  // The lowest two bits of the status register are the controller's own role, and the next two its partner's.
  assert.deepEqual([primary & 0b1111, standby & 0b1111], [0b1110, 0b1011]);
});
