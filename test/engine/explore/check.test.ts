import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check } from '../../../engine/explore/check';
import { exploreFrom } from '../../../engine/explore/explore';
import { KeyIndex } from '../../../engine/collections/key-index';
import { TooLarge } from '../../../engine/limits';
import { law, toy } from '../toy';

const checkAll = (model, options?) => check(model, model.suites[1], options);

// The long way to `far` is listed first, so a depth-first search would report it.
const DIAMOND = {
  home: { slow: 'one', fast: 'two' },
  one: { slow: 'two' },
  two: { slow: 'far', back: 'home' },
  far: { back: 'home' },
};

test('a sound model has its known size and no violation', () => {
  assert.deepEqual(checkAll(toy(DIAMOND)), { states: 4, transitions: 6, depth: 2, violations: [] });
});

test('an "always" that is broken comes with the shortest counterexample', () => {
  const model = toy(DIAMOND, { always: [{ name: 'never far', holds: (state) => state !== 'far' }] });
  assert.deepEqual(checkAll(model).violations, [{ kind: 'always', name: 'never far', events: ['fast', 'slow'] }]);
});

test('an "always" that is broken at the start needs no event', () => {
  const model = toy(DIAMOND, { always: [{ name: 'never', holds: () => false }] });
  assert.deepEqual(checkAll(model).violations, [{ kind: 'always', name: 'never', events: [] }]);
});

test('a "sometimes", a rule and a reading that are never reached are named', () => {
  const sometimes = ['far', 'island'].map((name) => ({ name, holds: (state) => state === name }));
  const model = toy({ ...DIAMOND, island: { swim: 'home:tide=low' } }, { sometimes });
  assert.deepEqual(
    checkAll(model).violations,
    ['island', 'rule swim applies', 'reading tide=low is taken'].map((name) => ({ kind: 'sometimes', name })),
  );
});

test('a trap comes with the shortest way in, even when it is a loop and only one outcome leads there', () => {
  const model = toy({ ...DIAMOND, two: { slow: 'far|pit', back: 'home' }, pit: { dig: 'deep' }, deep: { dig: 'pit' } });
  const [violation, ...others] = checkAll(model).violations;
  assert.deepEqual([violation.kind, violation.events, others], ['can-recover', ['fast', 'slow'], []]);
});

test('a possible event without an outcome is a violation', () => {
  const sound = toy(DIAMOND);
  const model = { ...sound, step: (state, event) => (state === 'far' ? [] : sound.step(state, event)) };
  assert.deepEqual(checkAll(model).violations[0].events, ['fast', 'slow', 'back']);
  assert.throws(() => exploreFrom(model, model.suites[0], []), /gives back no outcome/);
});

test('a space past the limit is refused, and one at the limit is not', () => {
  const model = toy(DIAMOND);
  const isRefusal = (error) => error instanceof TooLarge && /more than 3 states/.test(error.message);
  assert.throws(() => checkAll(model, { limit: 3 }), isRefusal);
  assert.throws(() => exploreFrom(model, model.suites[0], [], 3), isRefusal);
  assert.equal(checkAll(model, { limit: 4 }).states, 4);
});

test('progress gives the states found, the transitions and the states expanded', () => {
  const calls = [];
  checkAll(toy(DIAMOND), { onProgress: (...numbers) => calls.push(numbers) });
  assert.deepEqual(calls, [[3, 2, 0]]);
});

test('on any graph, the counts and the nearest trap are those of a naive search', () => {
  const rows = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  return law(500, rows, async (targets) => {
    const distancesFrom = (start) => {
      const distances = new Map([[start, 0]]);
      for (const [id, far] of distances)
        for (const to of targets[id]) if (!distances.has(to)) distances.set(to, far + 1);
      return distances;
    };
    const reached = [...distancesFrom(0)];
    const trap = reached.find(([id]) => !distancesFrom(id).has(0));
    const row = (each) => Object.fromEntries(each.map((to, place) => [`e${place}`, `s${to}`]));
    const model = toy(Object.fromEntries(targets.map((each, id) => [`s${id}`, row(each)])));
    const { states, transitions, violations } = checkAll(model);
    const graph = exploreFrom(model, model.suites[0], []);
    const counts = [reached.length, reached.flatMap(([id]) => targets[id]).length];
    assert.deepEqual([states, transitions], counts);
    assert.deepEqual([graph.states.length, graph.transitionCount], counts);
    assert.equal(violations.find(({ kind }) => kind === 'can-recover')?.events.length, trap?.[1]);
    for (const [id, distance] of reached) assert.equal(graph.pathTo(graph.idOf(`s${id}`)).length, distance);
  });
});

test('the index of keys numbers them as a Map does, past 32 bits and past its first size', () => {
  const [index, map] = [new KeyIndex(), new Map()];
  const keys = fc.sample(fc.oneof(fc.maxSafeInteger(), fc.nat(2000), fc.string()), { seed: 1, numRuns: 6000 });
  for (const key of [...keys, 1, 2 ** 32 + 1, '1', ...keys]) {
    assert.equal(index.find(key), map.get(key) ?? -1);
    if (!map.has(key)) map.set(key, index.add(key));
  }
  assert.equal(index.size, map.size);
});
