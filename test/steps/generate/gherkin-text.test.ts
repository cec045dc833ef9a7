import assert from 'node:assert/strict';
import { test } from 'node:test';
import { featureText } from '../../../steps/generate/gherkin-text';
import { perform } from '../perform';

test('titles, prose and cells stay text, whatever they hold', async () => {
  const prose = ['@tag\n# note', 'Scenario: another', `${'word '.repeat(23)}Given up`, '| a | b |', '"""'];
  const table = [['a|b', 'c\\n\nd']];
  const lines = [{ keyword: 'Then' as const, parts: ['the pair\nshows:'], table }];
  const scenarios = [{ tags: [], title: 'one\nWhen controller A is powered on', description: prose, lines }];
  const { results } = await perform(featureText({ family: '584', title: 'x\n@y', description: prose, scenarios }));
  assert.deepEqual(
    results.map(({ name, tags, steps }) => [name, tags, steps.map(({ text, table }) => [text, table])]),
    [['one When controller A is powered on', ['584'], [['the pair shows:', [['a|b', 'c\\n d']]]]]],
  );
});
