import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFeatureFiles, SHIPPED_FEATURES } from '../../steps/cucumber/feature-files';
import { onModel, onReference, perform } from '../steps/perform';

const [matrix, examples] = readFeatureFiles([join(SHIPPED_FEATURES, 'manual/m580')]).map(({ text }) => text);

for (const family of ['m580', 'm580-safety']) {
  for (const [where, performer] of Object.entries({ model: onModel, reference: onReference })) {
    test(`${family}: the 20 rows of the start-up matrix pass on the ${where}`, async () => {
      const { results, statuses } = await perform(matrix, performer(family));
      const rows = results.map(({ name }) => Number(/^Row (\d+):/.exec(name)![1])).sort((one, other) => one - other);
      assert.deepEqual(
        rows,
        Array.from({ length: 20 }, (_, at) => at + 1),
      );
      assert.deepEqual(new Set(statuses), new Set(['passed']));
    });

    test(`${family}: the six worked examples pass on the ${where}, each in five ways`, async () => {
      const { results, statuses } = await perform(examples, performer(family));
      assert.equal(
        results.map(({ name }) => /^Example (\d):/.exec(name)![1]).join(''),
        '111112222233333444445555566666',
      );
      assert.deepEqual(new Set(statuses), new Set(['passed']));
    });
  }
}
