import fc from 'fast-check';
import { HAZARDS } from '../../engine/session/interlocks';
import { run } from '../../engine/run/run';

const rule = (id) => ({ id, topic: 'Toy', title: id, says: id, source: { document: 'Toy', heading: id } });

/** `b|c` is a choice of two outcomes, and `b:p=x` is the state b under the reading x of the open point p. */
function outcomesOf(text) {
  return text.split('|').map((each) => {
    const [state, point, reading] = each.split(/[:=]/);
    return { state, readings: point ? [{ point, reading }] : [] };
  });
}

/**
 * A model from a table of state, event and outcomes. The first state is initial and home. A's role is the name of the
 * state, and each event has a rule of its own name, which also wants the field `lamp` on.
 */
export function toy(table, { costs = {}, hazards = {}, ...rest } = {}) {
  const [initial] = Object.keys(table);
  const events = [...new Set(Object.values(table).flatMap(Object.keys))];
  const rules = Object.fromEntries([...events, 'rest'].map((id) => [id, rule(id)]));
  const readings = Object.values(table)
    .flatMap(Object.values)
    .flatMap(outcomesOf)
    .flatMap((outcome) => outcome.readings);
  const roles = (state) => ({ 'A.role': state, 'B.role': 'off' });
  return {
    table,
    family: 'toy',
    version: '1',
    roles: Object.keys(table),
    events: events.map((name) => ({ name, says: name, cost: costs[name] ?? 1, hazard: hazards[name] })),
    rules: Object.values(rules),
    openPoints: [...new Set(readings.map(({ point }) => point))].map((name) => ({
      name,
      situation: name,
      readings: Object.fromEntries(readings.filter(({ point }) => point === name).map(({ reading }) => [reading, ''])),
    })),
    suites: ['main', 'all'].map((name) => ({ name, says: name, events, rules: events, sampled: name === 'all' })),
    defaultSuite: 'main',
    initial,
    key: (state) => state,
    refusal: (state, event) => (table[state][event] ? undefined : `${state} has no ${event}`),
    step: (state, event) =>
      outcomesOf(table[state][event]).map((outcome) => ({
        ...outcome,
        fired: [{ rule: rules[event], side: 'A', facts: { ...roles(outcome.state), lamp: true } }],
      })),
    predict: (state) => [{ rule: rules.rest, side: 'A', facts: roles(state) }],
    setting: () => ({}),
    roleOf: (state, side) => (side === 'A' ? state : 'off'),
    always: [],
    sometimes: [],
    isHome: (state) => state === initial,
    ...rest,
  };
}

/**
 * A rig that follows a toy's table, and cannot be restarted. `pick` chooses among outcomes. `quirk` may answer with a
 * `state` to go to instead, `facts` to show instead, or a `trouble`.
 */
export function toyRig(model, { pick = () => 0, quirk = () => undefined, start = model.initial, ...rest } = {}) {
  const show = () => ({ 'A.role': rig.state, 'B.role': 'off', lamp: true });
  const rig = {
    name: 'toy rig',
    kind: 'rig',
    permits: HAZARDS,
    state: start,
    events: [],
    visited: new Set([start]),
    closed: 0,
    cost: (_, typical) => typical,
    observe: async () => show(),
    async apply(event) {
      const from = rig.state;
      const outcomes = outcomesOf(model.table[from][event] ?? from);
      const odd = quirk({ from, event, past: rig.events }) ?? {};
      rig.events.push(event);
      if (odd.trouble) return { kind: 'inconclusive', reason: odd.trouble };
      rig.state = odd.state ?? outcomes[pick(outcomes.length, rig.events.length) % outcomes.length].state;
      rig.visited.add(rig.state);
      return { kind: 'settled', facts: { ...show(), ...odd.facts } };
    },
    async close() {
      rig.closed++;
      return [];
    },
    ...rest,
  };
  return rig;
}

/** The same as a simulated pair, which can be restarted and is not put back. */
export function toyReference(model, options = {}) {
  const rig = toyRig(model, { kind: 'reference', restart: async () => void (rig.state = model.initial), ...options });
  return rig;
}

export function runToy(model, system, options = {}) {
  return run({ model, system, suite: 'main', cover: 'transitions', seed: 1, ...options });
}

export const statuses = (result) => Object.fromEntries(result.requirements.map(({ id, status }) => [id, status]));

/** A seeded source of whole numbers below a count. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
}

/** Toys in which every state leads to every other, since the event `next` goes round them all. */
export function anyToy({ states = 4, events = ['p', 'q'], choices = false } = {}) {
  return fc.integer({ min: 1, max: states }).chain((size) => {
    const state = fc.nat(size - 1).map((id) => `s${id}`);
    const choice = fc.tuple(state, state).map(([one, other]) => `${one}:way=one|${other}:way=other`);
    const target = choices ? fc.oneof(state, choice) : state;
    const row = fc.record(Object.fromEntries(events.map((event) => [event, target])), { requiredKeys: [] });
    const costs = fc.record(
      Object.fromEntries(['next', ...events].map((event) => [event, fc.integer({ min: 1, max: 9 })])),
    );
    return fc.tuple(fc.array(row, { minLength: size, maxLength: size }), costs).map(([rows, costs]) => {
      const table = rows.map((each, id) => [`s${id}`, { next: `s${(id + 1) % size}`, ...each }]);
      return toy(Object.fromEntries(table), { costs });
    });
  });
}

export const law = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns });
