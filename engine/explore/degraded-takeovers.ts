/** A suite keeps to its own events, so none may halt a primary whose standby has other firmware. These steps do. */
import type { Model, Suite } from '../../models/contract';
import type { Key } from '../collections/key-index';
import { breadthFirst } from '../model/breadth-first';
import { isRedundant, isTakeover } from '../model/redundancy';
import { statesAfter } from '../model/successors';
import { enabledEvents, isEnabled } from '../model/suites';

/** A degraded pair, one that has a standby and is not sound, is sought this many events from a sound one. */
export const MOST_DEGRADING_EVENTS = 3;

/** The steps that the suites have between them. */
export interface KnownSteps<S> {
  /** It refuses every other step. */
  readonly model: Model<S>;
  readonly soundPairs: readonly S[];
  has(state: S): boolean;
}

/** For each value of the setting, the nearest states that have it and a standby. */
function degradedStates<S>({ model, soundPairs }: KnownSteps<S>, suite: Suite<S>): S[] {
  const depths = new Map<string, number>();
  const states: S[] = [];
  const whileRedundant = { ...suite, admits: (state: S) => isRedundant(model, state) };
  for (const { state, events } of breadthFirst(model, whileRedundant, { roots: soundPairs })) {
    if (events.length > MOST_DEGRADING_EVENTS) break;
    if (!isRedundant(model, state)) continue;
    const values = Object.entries(model.setting(state)).map(
      (entry) => `${model.roleOf(state, 'A')} ${entry.join('=')}`,
    );
    for (const value of values) if (!depths.has(value)) depths.set(value, events.length);
    if (events.length > 0 && values.some((value) => depths.get(value) === events.length)) states.push(state);
  }
  return states;
}

/** The events to add, by state: each cause of a takeover on a degraded pair, and from there each step back to a known state. */
export function degradedTakeovers<S>(model: Model<S>, suite: Suite<S>, known: KnownSteps<S>): Map<Key, Set<string>> {
  const added = new Map<Key, Set<string>>();
  const add = (state: S, events: readonly string[]): unknown =>
    added.set(model.key(state), new Set([...(added.get(model.key(state)) ?? []), ...events]));
  const after = (state: S, event: string): S[] => statesAfter(model, [state], event);
  const takesOver = (state: S, event: string): boolean =>
    isEnabled(model, suite, state, event) && after(state, event).some((next) => isTakeover(model, state, next));
  const waysBack = (state: S): string[] =>
    enabledEvents(model, suite, state).filter((event) => after(state, event).every(known.has));

  const causes = suite.events.filter((event) => known.soundPairs.some((state) => takesOver(state, event)));
  for (const state of degradedStates(known, suite)) {
    for (const cause of causes) {
      if (known.model.refusal(state, cause) === undefined || !takesOver(state, cause)) continue;
      const outside = after(state, cause).flatMap((next) => (known.has(next) ? [] : [{ next, ways: waysBack(next) }]));
      if (outside.some(({ ways }) => ways.length === 0)) continue;
      add(state, [cause]);
      for (const { next, ways } of outside) add(next, ways);
    }
  }
  return added;
}
