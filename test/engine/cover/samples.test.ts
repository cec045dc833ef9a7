import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { TooLarge } from '../../../engine/limits';
import { mergeShards } from '../../../engine/results/merge';
import { anyToy, law, runToy, statuses, toy, toyReference, toyRig } from '../toy';

const pathsOf = (table, state, depth) =>
  Object.entries(depth > 0 ? table[state] : {}).flatMap(([event, to]) => [
    event,
    ...pathsOf(table, to, depth - 1).map((rest) => `${event} ${rest}`),
  ]);

test('paths executes every sequence from the initial state, whole or in shards', () =>
  law(60, anyToy(), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }), async (model, depth, of) => {
    const starts = [];
    const rig = toyRig(model, { quirk: ({ from, past }) => void (from === model.initial && starts.push(past.length)) });
    const shards = [];
    for (let index = 1; index <= of; index++) {
      shards.push(await runToy(model, rig, { cover: 'paths', depth, shard: { index, of } }));
    }
    const paths = pathsOf(model.table, model.initial, depth);
    const { verdict, coverage } = mergeShards(shards);
    assert.deepEqual([verdict, coverage], ['pass', { covered: paths.length, total: paths.length }]);
    const executed = starts.map((start) => `${rig.events.slice(start, start + depth).join(' ')} `);
    for (const path of paths)
      assert.ok(
        executed.some((each) => each.startsWith(`${path} `)),
        path,
      );
  }));

const loops = toy({ home: { a: 'home', b: 'home', c: 'home' } });

test('a fault that needs a history slips past requirements, and paths catches it', async () => {
  const quirk = ({ event, past }) => [...past.slice(-2), event].join('') === 'cac' && { facts: { lamp: false } };
  assert.equal((await runToy(loops, toyRig(loops, { quirk }), { cover: 'requirements' })).verdict, 'pass');
  assert.equal((await runToy(loops, toyRig(loops, { quirk }), { cover: 'paths', depth: 3 })).verdict, 'fail');
});

test('paths answers for the rules on the sequences that it left out', async () => {
  const unable = toyRig(loops, { cannot: (event) => (event === 'c' ? 'No relay.' : undefined) });
  const result = await runToy(loops, unable, { cover: 'paths', depth: 2 });
  assert.deepEqual([result.verdict, result.coverage], ['inconclusive', { covered: 6, total: 12 }]);
  assert.deepEqual([result.requirements[2].status, result.requirements[2].reason], ['not run', 'No relay.']);
  const short = await runToy(loops, toyRig(loops), { cover: 'paths', depth: 2, budget: 2 });
  assert.deepEqual(statuses(short), { a: 'verified', b: 'not run', c: 'not run' });
  const waived = await runToy(loops, unable, { cover: 'paths', depth: 2, waivers: { c: 'Agreed.' } });
  assert.equal(waived.verdict, 'pass');
});

test('a plan past a limit is refused with its size, before any step, and the system is closed', async () => {
  for (const [options, message] of [
    [{ cover: 'paths', depth: 15 }, /has 21,523,359 paths, and the limit is 10,000,000/],
    [{ cover: 'paths', depth: 64 }, /has about 5.2e\+30 paths/],
    [{ cover: 'paths', depth: 65 }, /depth is 65, and the limit is 64/],
    [{ cover: 'random', steps: 10_000_001 }, /has 10,000,001 steps/],
    [{ cover: 'pairs', suite: 'all' }, /too large for --cover pairs/],
  ]) {
    const rig = toyRig(loops);
    await assert.rejects(
      runToy(loops, rig, options),
      (error) => error instanceof TooLarge && message.test(error.message),
    );
    assert.deepEqual([rig.events, rig.closed], [[], 1]);
  }
});

test('too many pairs are refused with their number', async () => {
  const model = toy({ home: Object.fromEntries(Array.from({ length: 3163 }, (_, id) => [`e${id}`, 'home'])) });
  await assert.rejects(runToy(model, toyRig(model), { cover: 'pairs' }), /has 10,004,569 pairs/);
});

test('a random run takes the steps asked for, and the same seed gives the same ones', async () => {
  const walk = async (seed) => {
    const system = toyReference(loops);
    const { verdict, coverage } = await runToy(loops, system, { cover: 'random', suite: 'all', steps: 30, seed });
    assert.deepEqual([verdict, coverage], ['pass', { covered: 30, total: 30 }]);
    return system.events.join('');
  };
  assert.equal(await walk(1), 'bbcbccbbabacaacccbabbccacbabca');
  assert.equal(await walk(1), await walk(1));
  assert.notEqual(await walk(1), await walk(2));
});

test('a random run that runs out of events does not pass', async () => {
  const rig = toyRig(loops, { cannot: () => (rig.events.length < 3 ? undefined : 'The relay board is gone.') });
  const { verdict, summary, steps } = await runToy(loops, rig, { cover: 'random', steps: 30 });
  assert.deepEqual([verdict, steps], ['inconclusive', 3]);
  assert.match(summary, /after 3 of 30 steps/);
});

test('a random run that its budget cuts short is inconclusive', async () => {
  const { verdict, steps } = await runToy(loops, toyRig(loops), { cover: 'random', budget: 10 });
  assert.deepEqual([verdict, steps], ['inconclusive', 10]);
});
