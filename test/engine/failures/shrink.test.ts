import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeShards } from '../../../engine/results/merge';
import { replay } from '../../../engine/run/replay';
import { runToy, statuses, toy, toyReference, toyRig } from '../toy';

const model = toy(
  Object.fromEntries(
    [0, 1, 2, 3, 4, 5].map((id) => {
      const at = (steps) => `s${(id + steps) % 6}`;
      return [at(0), { next: at(1), jump: at(3), tap: at(0), knock: at(0) }];
    }),
  ),
);
const DARK = { facts: { lamp: false } };
const darkAtFour = ({ from, event }) => from === 's4' && event === 'tap' && DARK;

/** A simulated pair whose quirk sees only what happened since the last restart. */
function forgetful(quirk) {
  const system = toyReference(model, {
    quirk,
    restart: async () => void Object.assign(system, { state: 's0', events: [] }),
  });
  return system;
}

test('a failure is shrunk to a shortest sequence, on a rig too, and the run carries on', async () => {
  for (const make of [toyReference, toyRig]) {
    const { failures, coverage } = await runToy(model, make(model, { quirk: darkAtFour }));
    const [{ from, events, reproduced }] = failures;
    assert.deepEqual([from, events.toSorted(), reproduced], [[], ['jump', 'next', 'tap'], true]);
    assert.deepEqual([failures.length, coverage], [1, { covered: 24, total: 24 }]);
  }
});

test('shrinking keeps the history that a fault needs', async () => {
  const quirk = ({ event, past }) => event === 'tap' && past.filter((each) => each === 'knock').length >= 2 && DARK;
  const { failures } = await runToy(model, forgetful(quirk), { cover: 'random', steps: 200 });
  assert.deepEqual([failures.length, failures[0].events], [1, ['knock', 'knock', 'tap']]);
});

test('a failure that does not come again is still a failure, marked as not reproduced', async () => {
  const quirk = ({ past }) => past.length === 10 && DARK;
  const { verdict, failures } = await runToy(model, toyRig(model, { quirk }));
  assert.deepEqual([verdict, failures[0].reproduced, failures[0].events.length], ['fail', false, 11]);
});

test('shrinking keeps to its budget of steps', async () => {
  const stepsWith = async (shrinkSteps) => {
    const quirk = ({ past }) => past.length === 20 && DARK;
    return (await runToy(model, toyReference(model, { quirk }), { shrinkSteps, maxFailures: 1 })).steps;
  };
  assert.equal(await stepsWith(0), 21);
  assert.ok((await stepsWith(10)) <= 31);
  assert.ok((await stepsWith(1000)) > 31);
});

test('one defect is one entry however many transitions show it, and two are two', async () => {
  const quirk = ({ event }) => (event === 'tap' ? DARK : event === 'knock' && { facts: { 'B.role': 'odd' } });
  const { failures } = await runToy(model, toyReference(model, { quirk }));
  const entries = failures.map(({ events, occurrences }) => [events, occurrences]).sort();
  assert.deepEqual(entries, [
    [['knock'], 6],
    [['tap'], 6],
  ]);
});

test('a replay fails on the broken system, passes on a sound one, and proves nothing on a blind one', async () => {
  const [failure] = (await runToy(model, toyRig(model, { quirk: darkAtFour }))).failures;
  const verdictOn = async (options) => (await replay({ ...failure, model, system: toyRig(model, options) })).verdict;
  assert.equal(await verdictOn({ quirk: darkAtFour }), 'fail');
  assert.equal(await verdictOn({ quirk: darkAtFour, start: 's2' }), 'fail');
  assert.equal(await verdictOn({}), 'pass');
  assert.equal(
    await verdictOn({ quirk: ({ event }) => event === 'tap' && { facts: { lamp: undefined } } }),
    'inconclusive',
  );
  assert.equal(await verdictOn({ cannot: (event) => (event === 'tap' ? 'No relay.' : undefined) }), 'inconclusive');
});

test('a replay does not pass on an earlier step of the same rule, if the step that failed was not seen', async () => {
  const quirk = ({ from }) => from === 's3' && { facts: { lamp: undefined } };
  const options = { model, events: ['tap', 'jump', 'tap'], requirements: ['tap'] };
  assert.equal((await replay({ ...options, system: toyRig(model, { quirk }) })).verdict, 'inconclusive');
});

test('a replay of an unknown or impossible sequence is refused', async () => {
  const line = toy({ home: { out: 'away' }, away: { back: 'home' } });
  await assert.rejects(replay({ model: line, system: toyRig(line), events: ['fly'] }), /has no event "fly"/);
  await assert.rejects(replay({ model: line, system: toyRig(line), events: ['out', 'out'] }), /Event 2 .* impossible/);
});

test('merging keeps a failure of one shard, joins the same defect, and refuses what is not one run', async () => {
  const shard = (index, quirk?, options = {}) =>
    runToy(model, toyRig(model, { quirk }), { shard: { index, of: 2 }, ...options });
  const dark = ({ event }) => event === 'tap' && DARK;
  const [one, two, darkOne, darkTwo] = await Promise.all([shard(1), shard(2), shard(1, dark), shard(2, dark)]);
  const mixed = mergeShards([darkTwo, one]);
  assert.deepEqual([mixed.verdict, statuses(mixed).tap], ['fail', 'failed']);
  assert.equal(mergeShards([darkOne, darkTwo]).failures.length, 1);
  assert.deepEqual([mergeShards([one, two]).verdict, mergeShards([two]).verdict], ['pass', 'inconclusive']);
  assert.throws(() => mergeShards([one, one]), /Shard 1\/2 is there twice/);
  assert.throws(() => mergeShards([]), /no results/);
  const pairs = await shard(2, undefined, { cover: 'pairs' });
  assert.throws(() => mergeShards([one, pairs]), /differ in cover/);
  const paths = await Promise.all([1, 2].map((index) => shard(index, undefined, { cover: 'paths', depth: index })));
  assert.throws(() => mergeShards(paths), /differ in depth \(1, 2\)/);
});
