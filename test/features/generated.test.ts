import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { FAMILIES, modelOf } from '../../models/families';
import { readFeatureFiles, SHIPPED_FEATURES } from '../../steps/cucumber/feature-files';
import { FeatureSet } from '../../steps/cucumber/feature-set';

for (const family of FAMILIES) {
  const files = readFeatureFiles([join(SHIPPED_FEATURES, 'generated', family)]);
  const text = files.map((file) => file.text).join('\n');
  const { rules } = modelOf(family);

  test(`${family}: the generated features are short enough to review, with a file for each topic`, async () => {
    const set = new FeatureSet(files);
    const scenarios = await set.count(family).finally(set.dispose);
    assert.ok(scenarios >= rules.length && scenarios <= 300, `${scenarios} scenarios`);
    assert.deepEqual(text.match(/(?<=^Feature: ).*/gm)!.sort(), [...new Set(rules.map(({ topic }) => topic))].sort());
  });

  test(`${family}: each requirement tags a scenario with its title, or its file says why not`, () => {
    const prose = text.replace(/\s+/g, ' ').replaceAll('Scenario Outline:', 'Scenario:');
    const missing = rules.filter(
      ({ id, title }) =>
        !prose.includes(`@${id} Scenario: ${title}`) && !prose.includes(`${id} (${title}) has no scenario`),
    );
    assert.deepEqual(missing, []);
  });

  test(`${family}: no title stands twice, and no step falls back on a field's inner name`, () => {
    const titles = text.match(/(?<=^ {2}Scenario( Outline)?: ).*/gm)!;
    assert.deepEqual(
      titles.filter((title, at) => titles.indexOf(title) < at),
      [],
    );
    assert.deepEqual(text.match(/^ +(Then|And) (".*|the pair shows.*)/gm), null);
  });
}
