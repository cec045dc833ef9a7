import assert from 'node:assert/strict';
import { test } from 'node:test';
import { campaign } from '../mishaps/campaign';

test('300 seeded runs with mishaps: no false verdict, no unpermitted hazard or write, no unreported change', async () => {
  const { verdicts, violations } = await campaign(1, 300);
  assert.deepEqual(violations, []);
  const { clean, clears, lasts, faulty } = verdicts;
  assert.ok(clean.pass > 30 && lasts.inconclusive > 30 && faulty.fail > 3, JSON.stringify(verdicts));
  assert.ok(clears.pass >= 0.85 * (clears.pass + clears.inconclusive + clears.refused), JSON.stringify(clears));
});
