import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fits } from '../../models/vocabulary/facts';

export const possible = (model, state) =>
  model.events.map(({ name }) => name).filter((event) => !model.refusal(state, event));

/** Calls `visit` for each step of seeded walks. Half of the steps take an event that `mends`, so that walks meet a standby. */
export function walker({ mends, length, seed, runs }) {
  const choices = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { minLength: length, maxLength: length });
  return (model, visit, numRuns = runs) => {
    const property = fc.property(choices, (steps) => {
      let state = model.initial;
      for (const [pick, branch, mend] of steps) {
        const events = possible(model, state);
        const mending = events.filter((event) => mends.test(event));
        const from = mend && mending.length > 0 ? mending : events;
        const event = from[pick % from.length];
        const outcomes = model.step(state, event);
        visit(state, event, outcomes);
        state = outcomes[branch % outcomes.length].state;
      }
    });
    fc.assert(property, { seed, numRuns });
  };
}

export function assertClaimsAgree(model, event, outcomes) {
  for (const { state, fired } of outcomes) {
    const seen = new Map();
    for (const { rule, facts } of [...fired, ...model.predict(state)]) {
      for (const [field, fact] of Object.entries(facts)) {
        const earlier = seen.get(field);
        assert.ok(!earlier || fits(fact, earlier.fact), `${event}: ${rule.id} against ${earlier?.id} on ${field}`);
        seen.set(field, { fact, id: rule.id });
      }
    }
  }
}
