import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../../models/families';
import { feature, HOME, perform } from '../perform';

const OFF = 'When controller A is powered off';

test('a result is filed by family, topic and requirement, with its source and its steps', async () => {
  const rule = modelOf('m580').rules.find(({ id }) => id === 'M580-SWO-05')!;
  const text = feature([HOME, OFF, 'Then controller B is primary']).replace('Scenario', `@${rule.id}\nScenario`);
  const [{ status, labels, description, steps }] = (await perform(text)).allure();
  const values = (...names) =>
    names.flatMap((name) => labels.filter((one) => one.name === name).map(({ value }) => value));
  assert.equal(status, 'passed');
  assert.deepEqual(values('epic', 'feature', 'story'), ['m580', 'Plant', `${rule.id} ${rule.title}`]);
  assert.deepEqual(values('parentSuite', 'suite', 'subSuite'), values('epic', 'feature', 'story'));
  assert.ok(description.includes(rule.source.heading));
  assert.deepEqual(
    steps.map(({ name }) => name),
    [HOME, OFF, 'Then controller B is primary'],
  );
});

test('a wrong Then shows expected beside observed, at its step', async () => {
  const [{ status, statusDetails, steps }] = (
    await perform(feature([HOME, OFF, 'Then controller B is standby']))
  ).allure();
  assert.equal(status, 'failed');
  const { expected, actual, trace } = statusDetails;
  assert.deepEqual([expected, actual, trace], ['B.role: standby', 'B.role: primary', 'plant.feature:5']);
  assert.deepEqual(
    steps.map((step) => step.status),
    ['passed', 'passed', 'failed'],
  );
});

test('a scenario with an undefined step, or with none, is broken', async () => {
  const text = feature([HOME, OFF, 'Then all is well'], [], [HOME, OFF]);
  const results = (await perform(text)).allure().sort((one, other) => one.name.localeCompare(other.name));
  assert.deepEqual(
    results.map(({ status }) => status),
    ['broken', 'broken', 'passed'],
  );
  for (const { fullName } of results) assert.match(fullName, /^plant\.feature/);
});

test('rows of an outline, and twin scenarios, are not shown as retries', async () => {
  const outline = `Scenario Outline: rows\n${HOME}\nWhen controller <X> is powered off\nExamples:\n|X|\n|A|\n|B|\n|B|\n`;
  const text = feature([HOME, OFF], [HOME, OFF]).replace('number 2', 'number 1') + outline;
  const results = (await perform(text)).allure();
  assert.equal(new Set(results.map(({ historyId }) => historyId)).size, 5);
});

test('a description is neither HTML nor Markdown', async () => {
  const text = feature(['<img src=x onerror=alert(1)> [click](http://x) *now*', HOME, OFF]);
  const [{ description }] = (await perform(text)).allure();
  assert.match(description, /img src.*click.*now/);
  assert.doesNotMatch(description, /[<>[\]*]/);
});
