import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Judge } from '../../../engine/judge/judge';
import { outcomesAfter } from '../../../engine/model/outcomes-after';
import { toy } from '../toy';

const fork = toy({
  home: { go: 'left:way=l|right:way=r' },
  left: { on: 'west' },
  right: { on: 'east', back: 'home' },
  west: { back: 'home' },
  east: { back: 'home' },
});
const seen = (role) => ({ 'A.role': role, 'B.role': 'off', lamp: true });
const ids = (claims) => claims.map(({ rule }) => rule.id);

/** One state and one event, whose rule makes these claims. */
function claiming(...claims) {
  const model = toy({ home: { go: 'home' } });
  const fired = claims.map((claim) => ({ rule: model.rules[0], side: 'A', facts: {}, ...claim }));
  return { ...model, step: () => [{ state: 'home', readings: [], fired }] };
}

test('every allowed outcome fits, and its reading is recorded', () => {
  for (const [role, reading] of [
    ['left', 'l'],
    ['right', 'r'],
  ]) {
    const judge = new Judge(fork);
    assert.deepEqual(ids(judge.step('go', seen(role)).verified), ['go', 'rest']);
    assert.deepEqual([judge.states, judge.readings], [[role], { way: [reading] }]);
  }
});

test('what no outcome allows fails, names the rule and all that was allowed, and does not move the judge', () => {
  const judge = new Judge(fork);
  const { fits, mismatches } = judge.step('go', seen('east'));
  assert.equal(fits, false);
  assert.deepEqual(mismatches, [{ field: 'A.role', expected: ['left', 'right'], observed: 'east', requirement: 'go' }]);
  assert.deepEqual(judge.states, ['home']);
});

test('a pin leaves one reading', () => {
  const judge = new Judge(fork, { pinned: { way: ['r'] } });
  assert.deepEqual([judge.fits('go', seen('left')), judge.fits('go', seen('right'))], [false, true]);
});

test('an unseen field fits anything and verifies nothing, and a later step decides the reading', () => {
  const judge = new Judge(fork);
  const blind = judge.step('go', { lamp: true });
  assert.deepEqual([blind.verified, ids(blind.unproven)], [[], ['go', 'rest']]);
  assert.deepEqual([judge.states, judge.readings], [['left', 'right'], {}]);
  assert.equal(judge.refusal('back'), 'left has no back');
  judge.step('on', seen('east'));
  assert.deepEqual([judge.states, judge.readings], [['east'], { way: ['r'] }]);
});

test('steps that each fit some branch fail when no one branch fits them all', () => {
  const judge = new Judge(fork);
  judge.step('go', seen('left'));
  assert.equal(judge.step('on', seen('east')).fits, false);
});

test('a measured interval verifies a limit only from within, and fails only from without', () => {
  const judged = (ms) => new Judge(claiming({ facts: { ms: { min: 0, max: 15 } } })).step('go', { ms });
  assert.deepEqual(ids(judged({ min: 5, max: 15 }).verified), ['go']);
  assert.deepEqual(ids(judged({ min: 5, max: 16 }).verified), []);
  assert.deepEqual([judged({ min: 15, max: 20 }).fits, judged({ min: 16, max: 20 }).fits], [true, false]);
});

test('a claim that names no field verifies nothing', () => {
  assert.deepEqual(ids(new Judge(claiming({})).step('go', seen('home')).verified), ['rest']);
});

test('an open claim needs one whole reading, and heeds a pin', () => {
  const model = claiming({ open: { point: 'leds', readings: { on: { x: 1, y: 1 }, off: { x: 0, y: 0 } } } });
  const judge = new Judge(model);
  assert.equal(judge.fits('go', { x: 1, y: 0 }), false);
  assert.deepEqual(ids(judge.step('go', { x: 1, y: 1 }).verified), ['go']);
  assert.deepEqual(judge.readings, { leds: ['on'] });
  assert.equal(new Judge(model, { pinned: { leds: ['off'] } }).fits('go', { x: 1, y: 1 }), false);
});

test('the outcomes after some events drop the branches that refuse one, and say why if all do', () => {
  const states = (...events) => outcomesAfter(fork, events).outcomes.map(({ state }) => state);
  assert.deepEqual([states('go', 'on'), states('go', 'back')], [['west', 'east'], ['home']]);
  assert.deepEqual(outcomesAfter(fork, ['go', 'go']).refused, { index: 1, event: 'go', reason: 'left has no go' });
});
