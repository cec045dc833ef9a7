import type { Facts, Model, Value } from '../../models/contract';
import { either, fits, formatFact, proves } from '../../models/vocabulary/facts';
import { at } from '../collections/at';
import { rolesOf } from './locate';

function unionOf([first = {}, ...others]: readonly Facts[]): Facts {
  return Object.fromEntries(
    Object.entries(first).map(([field, fact]) => [
      field,
      others.reduce((union, other) => either(union, other[field] ?? union), fact),
    ]),
  );
}

/** How many of the wanted fields are otherwise. */
function differences(now: Facts, wanted: Facts): number {
  let count = 0;
  for (const field in wanted) {
    const [is, was] = [now[field], wanted[field]];
    if (is !== was && is !== undefined && was !== undefined && !fits(is, was)) count++;
  }
  return count;
}

/** The setting and the roles in which the pair was found, and to which it must come back. */
export class StartState<S> {
  readonly state: S;
  private readonly setting: Facts;
  private readonly roles: Facts;
  private readonly mirrored: Facts;
  private readonly wasHome: boolean;

  constructor(
    private readonly model: Model<S>,
    readonly states: readonly S[],
  ) {
    this.state = at(states, 0);
    this.setting = unionOf(states.map((state) => model.setting(state)));
    this.roles = unionOf(states.map((state) => rolesOf(model, state)));
    this.mirrored = { 'A.role': this.roles['B.role'] ?? [], 'B.role': this.roles['A.role'] ?? [] };
    this.wasHome = states.every((state) => model.isHome(state));
  }

  settingDistance(state: S): number {
    return differences(this.model.setting(state), this.setting);
  }

  /** The names of the setting that are not as they were found, with their values. */
  departures(state: S): [string, Value][] {
    return Object.entries(this.model.setting(state)).filter(([name, is]) => !fits(is, this.setting[name] ?? is));
  }

  /** 0 for a pair that is as it was found. */
  distance(state: S): number {
    const unsound = this.wasHome && !this.model.isHome(state) ? 1 : 0;
    return this.settingDistance(state) + differences(rolesOf(this.model, state), this.roles) + unsound;
  }

  /** 0 too for a pair whose controllers have changed places, or that is sound with the setting found. */
  looseDistance(state: S): number {
    const setting = this.settingDistance(state);
    if (this.model.isHome(state)) return setting;
    const roles = rolesOf(this.model, state);
    const nearer = Math.min(differences(roles, this.roles), differences(roles, this.mirrored));
    return setting + nearer + (this.wasHome ? 1 : 0);
  }

  /** One sentence for each thing that is not, or may not be, as it was found. */
  changes(states: readonly S[], seenRoles: Facts, then = 'was found'): string[] {
    const { model } = this;
    const now = unionOf(states.map((state) => ({ ...model.setting(state), ...rolesOf(model, state) })));
    const changes = Object.entries({ ...this.setting, ...this.roles }).flatMap(([field, was]) => {
      // A silent controller is seen only as one of several roles, and the steps that led here tell which.
      const [seen, judged] = [seenRoles[field], now[field]];
      const is = seen === undefined || (judged !== undefined && proves(judged, seen)) ? judged : seen;
      if (is === undefined || formatFact(either(was, is)) === formatFact(was)) return [];
      return [`${field} is ${formatFact(is)}, and ${then} ${formatFact(was)}.`];
    });
    if (changes.length > 0 || !this.wasHome || states.some((state) => model.isHome(state))) return changes;
    return ['The pair has the roles that it was found with, but not everything else is at its default.'];
  }
}
