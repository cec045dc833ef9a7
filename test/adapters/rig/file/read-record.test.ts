import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readRig } from '../../../../adapters/rig/file/read-rig';
import { waiversOf } from '../../../../cli/flags/names';
import { joinedDetails } from '../../../../engine/results/pair-details';
import { written } from '../../files/text/written';

const PAIR = 'controllers: { A: 127.0.0.1:5021, B: 127.0.0.1:5022 }\n';
const MODEL = {
  events: [],
  openPoints: [],
  rules: ['M580-LED-01', 'M580-LED-02', 'M580-LED-11', 'M580-SWO-06'].map((id) => ({ id })),
};

const read = (text) => readRig(written(PAIR + text), () => MODEL);

test('what identifies a controller stays as it was typed, and a blank says nothing', () => {
  const { record } = read(
    'record:\n  Client: Süd\n  site:\n  project: 1042\n  controllers:\n    a: { serial: 0021190, firmware: 3.20, model: " " }\n    B:',
  );
  assert.deepEqual(record, {
    client: 'Süd',
    project: '1042',
    controllers: { A: { serial: '0021190', firmware: '3.20' } },
  });
  assert.equal(read('record:').record, undefined);
  assert.throws(() => read('record: { clinet: x }'), /:2.*Did you mean "client"/);
});

test('a waiver takes a pattern, and the most exact one gives the reason', () => {
  const waivers = { 'm580-led-*': 'closed', 'M580-LED-0*': 'dim', 'M580-LED-02': 'broken' };
  const expected = { 'M580-LED-01': 'dim', 'M580-LED-02': 'broken', 'M580-LED-11': 'closed' };
  assert.deepEqual(read(`waivers: ${JSON.stringify(waivers)}`).waivers, expected);
  assert.deepEqual(waiversOf(MODEL, waivers, 'adapter.js'), expected);
  assert.throws(() => read('waivers: { M580-LDE-*: closed }'), /:2.*no requirement "M580-LDE-\*"/);
  assert.throws(() => waiversOf(MODEL, { 'M580-LDE-*': 'closed' }, 'adapter.js'), /adapter.js.*M580-LDE/);
});

test('shards on two rigs name the controllers of both', () => {
  const shard = (serial) => ({ record: { client: 'Süd' }, identity: { A: { serial }, B: {} } });
  assert.deepEqual(joinedDetails([shard('1'), shard('2'), {}]), {
    record: { client: 'Süd' },
    identity: { A: { serial: '1; 2' } },
  });
  assert.deepEqual(joinedDetails([{}, {}]), {});
});
