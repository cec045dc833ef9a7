import assert from 'node:assert/strict';
import { test } from 'node:test';
import { entriesOf } from '../../../engine/failures/grouping';
import { mergeShards } from '../../../engine/results/merge';
import { runToy, toy, toyReference, toyRig } from '../toy';

const suites = [
  { name: 'near', rules: ['one', 'two'] },
  { name: 'far', rules: ['three'] },
  { name: 'all', rules: ['one', 'two', 'three'] },
];
const symptom = (requirement, field, expected = true, observed = false, rest = {}) => ({
  mismatches: [{ requirement, field, expected, observed }],
  ...{ fired: [requirement], length: 2, after: [], ...rest },
});
const sorted = (symptoms, mechanisms?) => entriesOf({ suites, mechanisms }, symptoms);
const [ONE, TWO] = [[[0, 1]], [[0], [1]]];

test('a field that is wrong in two ways, on either controller, is one entry, and two fields are two', () => {
  assert.deepEqual(sorted([symptom('one', 'A.lamp'), symptom('two', 'B.lamp', false, true)]), ONE);
  assert.deepEqual(sorted([symptom('one', 'A.lamp'), symptom('two', 'A.bell')]), TWO);
});

test('wrong roles are one entry only if they are wrong alike, or both lack a primary', () => {
  const roles = (one, other) => sorted([symptom('one', 'A.role', ...one), symptom('two', 'B.role', ...other)]);
  assert.deepEqual(roles(['wait', 'standby'], [['wait', 'primary'], 'standby']), ONE);
  assert.deepEqual(roles(['primary', 'standby'], ['primary', 'wait']), ONE);
  assert.deepEqual(roles(['wait', 'standby'], ['standby', 'wait']), TWO);
});

test('a mechanism of the model joins fields and rules, through a third symptom too', () => {
  const symptoms = [symptom('one', 'A.lamp'), symptom('two', 'horn'), symptom('three', 'bell'), symptom('four', 'x')];
  assert.deepEqual(sorted(symptoms, { light: ['lamp', 'four'], sound: ['x', 'bell'] }), [[0, 2, 3], [1]]);
});

test('a step in which a broken rule fired belongs to that rule', () => {
  const later = symptom('two', 'bell', true, false, { fired: ['two', 'one'] });
  assert.deepEqual(sorted([symptom('one', 'lamp'), later]), ONE);
});

test('a symptom follows from an earlier one of its suite, unless that shows from the first event on', () => {
  const after = (requirement) => symptom(requirement, 'bell', true, false, { after: [0] });
  assert.deepEqual(sorted([symptom('one', 'lamp'), after('two')]), ONE);
  assert.deepEqual(sorted([symptom('one', 'lamp'), after('three')]), TWO);
  assert.deepEqual(sorted([symptom('one', 'lamp', true, false, { length: 1 }), after('two')]), TWO);
});

const line = toy({ home: { go: 'near' }, near: { on: 'far', back: 'home' }, far: { tap: 'far', back: 'home' } });
const DARK = { facts: { lamp: false } };

test('a run gives a consequence under its cause, with a shrunk sequence of its own, and counts the two as one', async () => {
  const quirk = ({ event }) => (event === 'on' ? DARK : event === 'tap' && { facts: { 'B.role': 'odd' } });
  const { failures, coverage } = await runToy(line, toyReference(line, { quirk }), { maxFailures: 2 });
  const [{ events, related }] = failures;
  assert.deepEqual([failures.length, events, coverage.covered], [1, ['go', 'on'], coverage.total]);
  assert.deepEqual(
    related.map(({ events, requirements, reproduced }) => [events, requirements, reproduced]),
    [[['go', 'on', 'tap'], ['tap'], true]],
  );
});

test('merging shards keeps every symptom of an entry once', async () => {
  const whole = await runToy(line, toyRig(line, { quirk: ({ event }) => event === 'on' && DARK }));
  const [lead] = whole.failures;
  const mismatches = [{ field: 'bell', expected: 1, observed: 2, requirement: 'tap' }];
  const other = { ...lead, events: [...lead.events, 'tap'], requirements: ['tap'], mismatches, occurrences: 3 };
  const shard = (index, failure) => ({ ...whole, shard: { index, of: 2 }, failures: [failure] });
  const { failures } = mergeShards([shard(1, other), shard(2, { ...lead, related: [other] })]);
  assert.deepEqual(failures, [{ ...lead, related: [{ ...other, occurrences: 6 }] }]);
});
