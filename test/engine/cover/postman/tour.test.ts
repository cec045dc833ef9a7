import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeShards } from '../../../../engine/results/merge';
import { anyToy, dice, law, runToy, statuses, toy, toyReference, toyRig } from '../../toy';

const edgesOf = ({ table }) =>
  Object.entries(table).flatMap(([from, row]) => Object.entries(row).map(([event, to]) => ({ from, event, to })));

/** The cheapest walk over every edge, by relaxing each pair of a state and the set of edges travelled. */
function bruteForce(model, costOf) {
  const edges = edgesOf(model);
  const best = new Map([[`${model.initial} 0`, 0]]);
  const queue = [[model.initial, 0]];
  for (const [state, done] of queue) {
    edges.forEach(({ from, event, to }, place) => {
      const [name, cost] = [`${to} ${done | (1 << place)}`, best.get(`${state} ${done}`) + costOf(event)];
      if (from !== state || cost >= (best.get(name) ?? Infinity)) return;
      best.set(name, cost);
      queue.push([to, done | (1 << place)]);
    });
  }
  return Math.min(
    ...Object.keys(model.table).map((state) => best.get(`${state} ${2 ** edges.length - 1}`) ?? Infinity),
  );
}

/** The steps that a system was given, each as its state and event. */
function spied(model, make = toyReference, options = {}) {
  const steps = [];
  const system = make(model, { ...options, quirk: ({ from, event }) => void steps.push(`${from} ${event}`) });
  return { system, steps };
}

test('the tour and both its bounds are those of a brute-force search', () =>
  law(150, anyToy(), async (model) => {
    const { system, steps } = spied(model);
    const result = await runToy(model, system);
    const total = edgesOf(model).length;
    const cheapest = bruteForce(model, (event) => model.events.find(({ name }) => name === event).cost);
    assert.deepEqual(
      [result.verdict, result.coverage, new Set(steps).size],
      ['pass', { covered: total, total }, total],
    );
    assert.deepEqual([result.cost, result.costBound], [cheapest, cheapest]);
    assert.deepEqual([result.lowerBound, result.steps], [bruteForce(model, () => 1), steps.length]);
  }));

test('pairs covers every two transitions in a row', () =>
  law(60, anyToy(), async (model) => {
    const { system, steps } = spied(model);
    const result = await runToy(model, system, { cover: 'pairs' });
    const total = edgesOf(model).flatMap(({ to }) => Object.keys(model.table[to])).length;
    assert.deepEqual([result.verdict, result.coverage], ['pass', { covered: total, total }]);
    assert.equal(new Set(steps.slice(1).map((step, place) => `${steps[place]} ${step}`)).size, total);
  }));

test('a system that picks at random among the allowed outcomes always passes, under every cover', () => {
  const cover = fc.constantFrom('requirements', 'transitions', 'pairs', 'paths', 'random');
  const make = fc.constantFrom(toyRig, toyReference);
  return law(300, anyToy({ choices: true }), cover, make, fc.nat(), async (model, cover, make, seed) => {
    const result = await runToy(model, make(model, { pick: dice(seed) }), { cover, steps: 40, seed });
    assert.deepEqual([result.verdict, result.failures, result.leftChanged], ['pass', [], []]);
  });
});

test('a system that is wrong in any one transition fails, with a sequence that ends there', () =>
  law(150, anyToy(), fc.nat(), fc.boolean(), fc.boolean(), async (model, place, inRole, restarts) => {
    const edges = edgesOf(model);
    const wrong = edges[place % edges.length];
    const state = inRole ? Object.keys(model.table).find((each) => each !== wrong.to) : undefined;
    const quirk = ({ from, event }) =>
      from === wrong.from && event === wrong.event ? (state ? { state } : { facts: { lamp: false } }) : undefined;
    const { verdict, failures } = await runToy(model, (restarts ? toyReference : toyRig)(model, { quirk }));
    assert.deepEqual([verdict, failures.length], ['fail', 1]);
    const [{ from, events, requirements }] = failures;
    const before = [...from, ...events.slice(0, -1)].reduce((at, event) => model.table[at][event], model.initial);
    assert.deepEqual([before, events.at(-1), requirements], [wrong.from, wrong.event, [wrong.event]]);
  }));

const fork = toy({
  home: { go: 'left:way=l|right:way=r' },
  left: { back: 'home', wave: 'left' },
  right: { back: 'home', hop: 'right', skip: 'right' },
});

test('the targets and the rules asked for follow from the readings taken', async () => {
  const [left, right] = await Promise.all([0, 1].map((way) => runToy(fork, toyRig(fork, { pick: () => way }))));
  assert.deepEqual([left.verdict, left.coverage, left.readings], ['pass', { covered: 3, total: 3 }, { way: ['l'] }]);
  assert.deepEqual([right.verdict, right.coverage, right.readings], ['pass', { covered: 4, total: 4 }, { way: ['r'] }]);
  assert.deepEqual(Object.keys(statuses(left)), ['go', 'back', 'wave']);
});

test('with a reading pinned, a system that takes another fails', async () => {
  const verdictOf = async (way) =>
    (await runToy(fork, toyRig(fork, { pick: () => way }), { pinned: { way: ['r'] } })).verdict;
  assert.deepEqual([await verdictOf(0), await verdictOf(1)], ['fail', 'pass']);
});

test('a branch that the pair took once and never again is reported, and not chased for ever', async () => {
  const model = toy({ home: { go: 'rare:way=l|home:way=r' }, rare: { a: 'home', b: 'home', c: 'home' } });
  const result = await runToy(model, toyRig(model, { pick: (_, step) => (step === 1 ? 0 : 1) }));
  assert.deepEqual([result.verdict, result.coverage], ['inconclusive', { covered: 2, total: 4 }]);
  assert.match(result.unreached[0].reason, /did not take the branch/);
  assert.ok(result.steps < 100);
});

test('a simulated pair is restarted to leave a dead end, and each restart counts as a step', async () => {
  const model = toy({ home: { a: 'end', b: 'end' }, end: { stay: 'end' } });
  const { coverage, steps, lowerBound } = await runToy(model, toyReference(model));
  assert.deepEqual([coverage, steps, lowerBound], [{ covered: 3, total: 3 }, 4, 4]);
});

test('shards share out the transitions, and their merged result is that of the whole', () =>
  law(60, anyToy({ states: 8 }), fc.integer({ min: 1, max: 4 }), async (model, of) => {
    const { system, steps } = spied(model, toyRig);
    const shards = [];
    for (let index = 1; index <= of; index++) shards.push(await runToy(model, system, { shard: { index, of } }));
    const [merged, whole] = [mergeShards(shards), await runToy(model, toyRig(model))];
    assert.deepEqual([merged.verdict, merged.coverage, statuses(merged)], ['pass', whole.coverage, statuses(whole)]);
    assert.equal(new Set(steps).size, whole.coverage.total);
  }));

test('a budget is never overspent, the way back included', () =>
  law(150, anyToy({ states: 6 }), fc.nat(80), async (model, budget) => {
    const rig = toyRig(model);
    const { cost, verdict, requirements, coverage } = await runToy(model, rig, { budget });
    assert.ok(cost <= budget, `${cost} of ${budget}`);
    assert.equal(rig.state, model.initial);
    assert.equal(
      verdict === 'pass',
      coverage.covered === coverage.total && requirements.every(({ id }) => rig.events.includes(id)),
    );
  }));

test('a budget goes to the rules first', async () => {
  const ring = Object.fromEntries(
    [0, 1, 2, 3, 4, 5].map((id) => [`s${id}`, { next: `s${(id + 1) % 6}`, idle: `s${id}` }]),
  );
  const model = toy({ ...ring, s5: { ...ring.s5, rare: 's5' } });
  const { verdict, coverage, unreached, requirements } = await runToy(model, toyRig(model), { budget: 8 });
  assert.ok(requirements.every(({ status }) => status === 'verified'));
  assert.deepEqual([verdict, coverage.total, unreached[0].reason], ['inconclusive', 13, 'The budget ran out.']);
});
