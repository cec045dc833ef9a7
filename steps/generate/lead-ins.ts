import { leadIns } from '../../engine/explore/xstate';
import type { Model, Suite } from '../../models/contract';
import { startingStates } from '../foresight/plainest';
import type { Place } from '../foresight/sure-paths';
import { surePlaces } from '../foresight/sure-paths';

/** @xstate/graph walks a whole suite once for each starting state, and its time grows faster than the suite. */
const MOST_STATES_FOR_XSTATE = 300;

function isSmall(places: Iterator<Place>): boolean {
  for (let count = 0; count <= MOST_STATES_FOR_XSTATE; count++) if (places.next().done) return true;
  return false;
}

function byXState(model: Model, suite: Suite<unknown>, origins: readonly unknown[]): Place[] {
  const places = origins.flatMap((origin) => {
    const fromOrigin = Object.create(model, { initial: { value: origin } }) as Model;
    return leadIns(fromOrigin, suite, { certain: true }).map(({ state, events }) => ({ state, origin, events }));
  });
  const shortest = new Map<string | number, Place>();
  for (const place of places.sort((one, other) => one.events.length - other.events.length)) {
    if (!shortest.has(model.key(place.state))) shortest.set(model.key(place.state), place);
  }
  return [...shortest.values()];
}

/** The states of a suite that a Given and some events surely lead to, with the shortest lead-ins first. */
export function sureLeadIns(model: Model, suite: Suite<unknown>): Iterable<Place> {
  const origins = startingStates(model);
  return isSmall(surePlaces(model, suite, origins))
    ? byXState(model, suite, origins)
    : surePlaces(model, suite, origins);
}
