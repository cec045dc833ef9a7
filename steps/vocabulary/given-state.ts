import { breadthFirst, type Visit } from '../../engine/model/breadth-first';
import { rolesOf } from '../../engine/session/locate';
import type { Facts, Model, Suite } from '../../models/contract';
import { allowedBy, surely } from './branches';
import type { Condition } from './phrases';

/** What the Given steps of a scenario ask of its starting state. */
export interface Start {
  readonly conditions: readonly Condition[];
  readonly setting: Facts;
}

/** How many states are searched: for a Given, and for the home states, which lie a few events from the start. */
const MAX_STATES = 30_000;
const MAX_STATES_FOR_HOMES = 2_000;

const searches = new WeakMap<Model, { readonly found: Visit<unknown>[]; readonly rest: Iterator<Visit<unknown>> }>();

function wholeModel(model: Model): Suite<unknown> {
  return { name: 'all', says: '', events: model.events.map(({ name }) => name), rules: [] };
}

/** One search for each model, which all scenarios share. */
function* nearestFirst(model: Model, limit: number): Generator<Visit<unknown>> {
  const search = searches.get(model) ?? { found: [], rest: breadthFirst(model, wholeModel(model), { certain: true }) };
  searches.set(model, search);
  for (let index = 0; index < limit; index++) {
    if (index === search.found.length) {
      const next = search.rest.next();
      if (next.done) return;
      search.found.push(next.value);
    }
    yield* search.found.slice(index, index + 1);
  }
}

const homesByModel = new WeakMap<Model, readonly Visit<unknown>[]>();

/** The nearest home state with each controller as primary. */
export function homesOf(model: Model): readonly Visit<unknown>[] {
  const known = homesByModel.get(model);
  if (known) return known;
  const homes = new Map<string, Visit<unknown>>();
  for (const visit of nearestFirst(model, MAX_STATES_FOR_HOMES)) {
    const role = model.roleOf(visit.state, 'A');
    if (model.isHome(visit.state) && !homes.has(role)) homes.set(role, visit);
    if (homes.size === 2) break;
  }
  homesByModel.set(model, [...homes.values()]);
  return [...homes.values()];
}

/**
 * The state that a scenario's Givens mean, with the way to it from the initial state: a home state if one fits,
 * and otherwise the one that the fewest events surely lead to. Givens that name no state mean the initial one.
 */
export function givenState(model: Model, { conditions, setting }: Start): Visit<unknown> | undefined {
  const rolesOnly = conditions.flat().every((facts) => Object.keys(facts).every((field) => field.endsWith('.role')));
  const suits = ({ state }: Visit<unknown>): boolean => {
    if (!surely(model.setting(state), [setting])) return false;
    const allowed = rolesOnly ? [rolesOf(model, state)] : allowedBy(model.predict(state));
    return allowed.every((facts) => conditions.every((condition) => surely(facts, condition)));
  };
  const home = conditions.length > 0 ? homesOf(model).find(suits) : undefined;
  if (home) return home;
  for (const visit of nearestFirst(model, MAX_STATES)) if (suits(visit)) return visit;
  return undefined;
}

/** The values that a setting was seen to take in the search so far. */
export function settingValues(model: Model, name: string): string[] {
  const visits = searches.get(model)?.found ?? [];
  return [...new Set(visits.map(({ state }) => String(model.setting(state)[name])))];
}

/** The states that their two roles describe in full: the home states, the initial one, and one controller alone. */
export function startingStates(model: Model): unknown[] {
  const evident = [...homesOf(model).map(({ state }) => state), model.initial];
  const roles = new Set(evident.flatMap((state) => Object.values(rolesOf(model, state))));
  const byRoles = new Map(evident.map((state) => [JSON.stringify(rolesOf(model, state)), state]));
  for (const { state, events } of nearestFirst(model, MAX_STATES_FOR_HOMES)) {
    if (events.length > 1) break;
    const pair = rolesOf(model, state);
    const isNew = !byRoles.has(JSON.stringify(pair)) && Object.values(pair).every((role) => roles.has(role));
    if (isNew) byRoles.set(JSON.stringify(pair), state);
  }
  return [...byRoles.values()];
}
