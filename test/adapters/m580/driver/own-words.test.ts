import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OwnWordsFinder } from '../../../../adapters/m580/driver/own-words';

test('a controller that was read just before its first scan in Wait raises no lasting doubt', () => {
  const finder = new OwnWordsFinder({ project: { standbyRuns: 'first' } });
  const facts = { 'A.role': 'primary', 'B.role': 'wait' };
  finder.see({ A: { numbers: {} } }, facts, { idle: 'B' });
  assert.equal(finder.doubts.length, 1);
  finder.see({ A: { numbers: {} }, B: { numbers: { waits: 1 } } }, facts, {});
  assert.deepEqual([finder.doubts, finder.ownWords.wait], [[], true]);
});
