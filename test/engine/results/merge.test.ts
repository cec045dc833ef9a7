import { corrected } from '../../../engine/results/verdict';
import { written } from '../../adapters/files/text/written';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readResult } from '../../../adapters/files/stored/read-result';
import { resultText } from '../../../adapters/files/stored/saved-result';
import { mergeShards } from '../../../engine/results/merge';
import { failure, passing } from '../../reports/sample-result';

/** Through the saved file, as `hsby merge` gets them. */
const merged = (...shards) =>
  mergeShards(
    shards.map((more, place) =>
      corrected(
        readResult(written(resultText(passing({ shard: { index: place + 1, of: shards.length }, ...more }), '1'))),
      ),
    ),
  );
const on = (kind, name, address) => ({ system: { kind, name, address } });

test('shards of two seeds, of a reference and a rig, or of two references are refused', () => {
  assert.throws(() => merged({ seed: 1 }, { seed: 2 }), /differ in seed \(1, 2\)/);
  assert.throws(() => merged(on('reference', 'm580 reference'), {}), /differ in kind of system/);
  const references = ['m580 reference', 'm580 reference, fault stop-missed'].map((name) => on('reference', name));
  assert.throws(() => merged(...references), /differ in reference .*stop-missed/);
});

test('shards of several rigs name them all, and rigs of one name by their addresses', () => {
  const [east, west] = [on('rig', 'East'), on('rig', 'West')];
  assert.equal(merged(east, west, east).system.name, 'East (shards 1, 3); West (shard 2)');
  assert.equal(merged(east, east).system.name, 'East');
  assert.equal(
    merged(on('rig', 'rig.yaml', '192.0.2.1:502'), on('rig', 'rig.yaml', '192.0.2.9:502')).system.name,
    'rig.yaml at 192.0.2.1:502 (shard 1); rig.yaml at 192.0.2.9:502 (shard 2)',
  );
});

test('a shard that left its rig changed spoils the pass of the whole', () => {
  const { verdict, incomplete } = merged({}, { leftChanged: ['Controller B is still off.'] });
  assert.deepEqual([verdict, incomplete], ['inconclusive', 'Shard 2: The rig was left changed.']);
});

test('the sittings and the size of the family are kept', () => {
  const resumed = ['2026-03-01T00:00:00.000Z', '2026-03-09T00:00:00.000Z'];
  const { sittings, rulesInFamily } = merged({}, { startedAt: resumed[0], sittings: resumed, rulesInFamily: 9 });
  assert.deepEqual([sittings, rulesInFamily], [[resumed[0], passing().startedAt, resumed[1]], 9]);
  assert.equal(merged({}, {}).sittings, undefined);
});

test('a failure did not repeat only if no other shard saw it', () => {
  const once = { verdict: 'fail', failures: [{ ...failure, didNotRepeat: true }] };
  assert.equal(merged(once, {}).failures[0].didNotRepeat, true);
  assert.equal(merged(once, once).failures[0].didNotRepeat, undefined);
});

test('an interval that decides nothing does not swallow one that does', () => {
  const [narrow] = passing().measurements;
  const wide = { ...narrow, measured: { min: 0, max: 789_135 }, decided: false };
  assert.deepEqual(merged({}, { measurements: [wide] }).measurements, [narrow, wide]);
});
