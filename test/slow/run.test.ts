import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../models/families';
import { hsby } from '../hsby';

test('a reading that the reference does not take fails once it is pinned', () => {
  const run = (...more) => hsby(['run', '--suite', 'startup', '--no-html', '--json', ...more]);
  const [point, taken] = Object.entries(run().json().readings).find(([, readings]) => readings.length === 1);
  const { readings } = modelOf('m580').openPoints.find(({ name }) => name === point);
  const other = Object.keys(readings).find((reading) => reading !== taken[0]);
  const { status, json } = run('--pin', `${point}=${other}`);
  assert.deepEqual([status, json().failures[0].command.slice(2)], [1, ['--pin', `${point}=${other}`]]);
});

test('random takes the whole product, and the same steps for the same seed', () => {
  const plan = (seed) =>
    hsby(['run', '--cover', 'random', '--steps', '30', '--seed', seed, '--dry-run', '--json']).json();
  const [first, again, other] = ['5', '5', '6'].map(plan);
  assert.equal(first.suite, 'all');
  assert.deepEqual(again.plan, first.plan);
  assert.notDeepEqual(other.plan, first.plan);
});
