import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openReference } from '../../../adapters/simulation/references';
import { run } from '../../../engine/run/run';
import { modelOf } from '../../../models/families';

/** Every suite and every variant is run in test/slow/older.test.ts. */
for (const family of ['quantum', 'quantum-iec', '984', '584']) {
  test(`${family}: the reference passes every transition of the default suite`, async () => {
    const model = modelOf(family);
    const system = openReference(family);
    const { verdict, coverage } = await run({
      model,
      system,
      suite: model.defaultSuite,
      cover: 'transitions',
      seed: 1,
    });
    assert.deepEqual([verdict, coverage.covered], ['pass', coverage.total]);
  });
}
