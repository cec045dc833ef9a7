import assert from 'node:assert/strict';
import { test } from 'node:test';
import { duration, shard, wholeNumber } from '../../../cli/flags/values';

test('a duration is read in seconds', () => {
  const texts = ['8h', '1h30m', '1h 30min', '90s', '500ms', '2d', '1.5H', ' 8 h '];
  assert.deepEqual(texts.map(duration), [28_800, 5400, 5400, 90, 0.5, 172_800, 5400, 28_800]);
});

test('a duration without a unit, or of nothing, is refused', () => {
  for (const text of ['8', '1h30', '-1h', '1,5h', '0s', '', 'h', '8 hours!', '99999d']) {
    assert.throws(() => duration(text), /Give a duration/, text);
  }
});

test('a whole number must be one, and in range', () => {
  assert.equal(wholeNumber(1, 9)('9'), 9);
  for (const text of ['0', '10', '1.5', '1e0', '', 'x', '0x2'])
    assert.throws(() => wholeNumber(1, 9)(text), /from 1 to 9/);
});

test('shards count from 1', () => {
  assert.deepEqual(shard('2/4'), { index: 2, of: 4 });
  for (const text of ['0/4', '5/4', '2', '1/0', '1/2/3', '1/5000']) assert.throws(() => shard(text), /such as 2\/4/);
});
