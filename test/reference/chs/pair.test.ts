import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openBench } from '../../../adapters/chs/simulation';
import { advance } from '../../../adapters/chs/simulation/pace';
import { SCAN_MS } from '../../../reference/chs/controller';

function running(family) {
  const bench = openBench(family);
  bench.apply('power-on:both');
  return bench.pair;
}

test('the status is in 400012, with bit 1 only where there is a configuration extension', () => {
  const statuses = ({ A, B }) => [A.ram.read('4x', 12), B.ram.read('4x', 12)];
  assert.deepEqual(statuses(running('quantum')), [0x800e, 0x802b]);
  assert.deepEqual(statuses(running('984')), [0x000e, 0x002b]);
});

test('the Ethernet module has the main address within 500 ms of a switchover', () => {
  const pair = running('quantum');
  assert.equal(pair.B.addresses.ip, 'mainPlusOne');
  pair.A.rack.key = 'offline';
  advance(pair, 500 / SCAN_MS);
  assert.equal(pair.B.addresses.ip, 'main');
});

test('the non-transfer area stays behind, and its first two registers travel back', () => {
  const pair = running('quantum');
  const registers = [9, 10, 11, 13, 14];
  for (const register of registers) {
    pair.A.ram.write('4x', register, 1);
    pair.B.ram.write('4x', register, 2);
  }
  advance(pair, 2);
  const held = ({ ram }) => registers.map((register) => ram.read('4x', register));
  assert.deepEqual(held(pair.A), [1, 2, 2, 1, 1]);
  assert.deepEqual(held(pair.B), [1, 2, 2, 2, 1]);
});
