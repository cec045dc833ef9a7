import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StartState } from '../../../engine/session/start-state';
import { modelOf } from '../../../models/families';

test('a role that is seen only as one of several is no change if the steps led back to it', () => {
  const model = modelOf('584');
  const asFound = new StartState(model, [model.initial]);
  assert.deepEqual(asFound.changes([model.initial], { 'A.role': ['off', 'error'] }), []);
  assert.deepEqual(asFound.changes([model.initial], { 'A.role': ['standby', 'error'] }), [
    'A.role is standby or error, and was found off.',
  ]);
});
