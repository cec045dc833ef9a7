import { leadIns } from '../../engine/explore/xstate';
import { breadthFirst, type Visit } from '../../engine/model/breadth-first';
import type { Model, Suite } from '../../models/contract';
import { startingStates } from '../vocabulary/given-state';

/** @xstate/graph walks a whole suite once for each starting state, and its time grows faster than the suite. */
const MOST_STATES_FOR_XSTATE = 300;

function isSmall(visits: Iterator<Visit<unknown>>): boolean {
  for (let count = 0; count <= MOST_STATES_FOR_XSTATE; count++) if (visits.next().done) return true;
  return false;
}

function byXState(model: Model, suite: Suite<unknown>, roots: readonly unknown[]): Visit<unknown>[] {
  const visits = roots.flatMap((root) => {
    const fromRoot = Object.create(model, { initial: { value: root } }) as Model;
    return leadIns(fromRoot, suite, { certain: true }).map(({ state, events }) => ({ state, root, events }));
  });
  const shortest = new Map<string | number, Visit<unknown>>();
  for (const visit of visits.sort((one, other) => one.events.length - other.events.length)) {
    if (!shortest.has(model.key(visit.state))) shortest.set(model.key(visit.state), visit);
  }
  return [...shortest.values()];
}

/** The states of a suite that a Given and some events surely lead to, with the shortest lead-ins first. */
export function sureLeadIns(model: Model, suite: Suite<unknown>): Iterable<Visit<unknown>> {
  const roots = startingStates(model);
  return isSmall(breadthFirst(model, suite, { roots, certain: true }))
    ? byXState(model, suite, roots)
    : breadthFirst(model, suite, { roots, certain: true });
}
