import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feature, HOME, perform } from '../perform';

const STEPS = [HOME, 'When controller A is powered off'];

test('each outline and each block of Examples that has no row is a faulty scenario, beside those that pass', async () => {
  for (const [examples, line] of [
    ['', 5],
    ['Examples:', 5],
    ['Examples:\n| side |', 5],
    ['Examples:\n| side |\n| A |\nExamples:\n| side |', 11],
  ]) {
    const { results } = await perform(`${feature(STEPS)}Scenario Outline: x\n${STEPS.join('\n')}\n${examples}\n`);
    assert.equal(results[0].status, 'passed');
    assert.deepEqual(
      results.filter(({ status }) => status === 'faulty').map((each) => each.line),
      [line],
    );
  }
});

test('an empty outline is found under a rule, and in a file that has nothing else', async () => {
  const { statuses } = await perform(`Feature: x\nRule: y\nScenario Outline: z\n${STEPS.join('\n')}\nExamples:\n`);
  assert.deepEqual(statuses, ['faulty']);
});
