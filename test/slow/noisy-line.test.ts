import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { noisyRun } from '../adapters/serve/noisy-run';

/** HSBY_NOISY_RUNS=20 gives the worse line a longer trial. */
const WORSE_RUNS = Number(process.env.HSBY_NOISY_RUNS ?? 2);

describe('through a proxy that splits, delays, doubles, truncates and resets replies', { concurrency: 2 }, () => {
  test('with one reply in 40 spoilt, a good pair passes', async () => {
    const { status, stdout, stderr, injected } = await noisyRun({ seed: 1, oneIn: 40, responseMs: 400 });
    assert.equal(status, 0, stderr + stdout.slice(0, 3000));
    assert.ok(
      Object.values(injected).every((count) => count >= 5),
      JSON.stringify(injected),
    );
  });

  test('with one reply in 40 spoilt, a broken pair fails', async () => {
    const serve = ['--fault', 'stop-missed'];
    const run = ['--max-failures', '1', '--shrink-steps', '0'];
    const ran = await noisyRun({ serve, run, seed: 2, oneIn: 40, responseMs: 400 });
    assert.equal(ran.status, 1, ran.stderr);
    assert.match(ran.json().failures[0].events.at(-1), /^stop/);
  });

  for (let seed = 1; seed <= WORSE_RUNS; seed++) {
    test(`with one in 4, a good pair never fails (seed ${seed})`, async (t) => {
      const run = ['--cover', 'random', '--steps', '12', '--seed', String(seed)];
      const ran = await noisyRun({ serve: ['power-on:both'], run, seed, oneIn: 4, responseMs: 60 });
      t.diagnostic(`exit status ${ran.status}, ${ran.json().steps ?? 0} steps`);
      // Status 2: the checks before the first write did not get through.
      if (ran.status === 2)
        return assert.match(ran.json().error, /nothing was written|could not be read|did not settle|stands still/);
      assert.ok([0, 3].includes(ran.status), `status ${ran.status}: ${ran.stdout.slice(0, 3000)}`);
      assert.deepEqual(ran.json().failures, []);
    });
  }
});
