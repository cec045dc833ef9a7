import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attend } from '../../../adapters/operator/attended-step';
import { BenchOperator } from '../../../adapters/operator/bench-operator';
import { modelOf } from '../../../models/families';

/** The prompts for a RUN by hand, after which the pair is not as the model guesses. */
async function promptsOf(isUnjudged) {
  const prompts = [];
  const ask = async (prompt) => (prompts.push(prompt), 'done');
  const operator = new BenchOperator({ ask, tell() {}, listen() {}, close() {} }, {});
  const fits = (facts) => Object.values(facts).every((role) => role === 'wait');
  const settled = { kind: 'settled', facts: { 'A.role': 'standby', 'B.role': 'primary' } };
  const apply = async () => (await operator.act({ name: 'run:A', says: '' }, { kind: 'operator' }), settled);
  const expectation = { fits, before: {}, isUnjudged };
  assert.equal(await attend(operator, { model: modelOf('m580'), event: 'run:A', expectation, apply }), settled);
  return prompts.map(({ kind, expected }) => [kind, expected]);
}

test('the operator accounts for a surprise, but not in a step that only brings a failed pair back', async () => {
  assert.deepEqual(await promptsOf(false), [
    ['action', 'controller A should be in Wait, and controller B in Wait'],
    ['question', undefined],
  ]);
  assert.deepEqual(await promptsOf(true), [['action', undefined]]);
});
