import type { Facts, Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { at, int } from '../../collections/at';
import { MOST_DEGRADING_EVENTS } from '../../explore/degraded-takeovers';
import type { Graph } from '../../explore/graph';
import { isRedundant } from '../../model/redundancy';

/**
 * What the contract tells of each state: its roles, its setting, and its depth, which is the least number of events
 * between a sound pair and it. A shallow state is a simple one.
 */
export class Situations<S> {
  readonly depths: Int32Array;
  /** The states, the shallowest first. */
  readonly order: readonly number[];
  private readonly roleNames: readonly (readonly string[])[];
  private readonly settings: (Facts | undefined)[] = [];
  private readonly conditionNames: (readonly string[] | undefined)[] = [];

  constructor(readonly graph: Graph<S>) {
    const { model, states, firstTransition, firstOutcome, target } = graph;
    this.roleNames = states.map((state) => SIDES.map((side) => `${side}.role=${model.roleOf(state, side)}`));
    const depths = (this.depths = new Int32Array(states.length).fill(-1));
    const order = [...states.keys()].filter((id) => model.isHome(at(states, id)));
    for (const id of order) depths[id] = 0;
    for (let next = 0, root = 0; next < states.length; next++) {
      // What no events lead to from a sound pair comes last.
      if (next === order.length) {
        while (int(depths, root) >= 0) root++;
        depths[root] = next === 0 ? 0 : int(depths, at(order, next - 1)) + 1;
        order.push(root);
      }
      const state = at(order, next);
      const end = int(firstOutcome, int(firstTransition, state + 1));
      for (let outcome = int(firstOutcome, int(firstTransition, state)); outcome < end; outcome++) {
        if (int(depths, int(target, outcome)) >= 0) continue;
        depths[int(target, outcome)] = int(depths, state) + 1;
        order.push(int(target, outcome));
      }
    }
    this.order = order;
  }

  depthOf(state: number): number {
    return int(this.depths, state);
  }

  /** The nearer states with a primary and a standby in which something is amiss. A plant may stay in one for days. */
  get degraded(): number[] {
    const { model, states } = this.graph;
    const isNear = (state: number): boolean => this.depthOf(state) > 0 && this.depthOf(state) <= MOST_DEGRADING_EVENTS;
    return this.order.filter((state) => isNear(state) && isRedundant(model, at(states, state)));
  }

  /** Such as `A.role=primary` and `B.role=standby`. */
  rolesOf(state: number): readonly string[] {
    return at(this.roleNames, state);
  }

  roleOf(state: number, side: Side): string {
    return this.graph.model.roleOf(at(this.graph.states, state), side);
  }

  haveSameRoles(one: number, other: number): boolean {
    return this.rolesOf(one).every((role, place) => role === this.rolesOf(other)[place]);
  }

  settingOf(state: number): Facts {
    return (this.settings[state] ??= this.graph.model.setting(at(this.graph.states, state)));
  }

  /** Where the setting departs from that of a sound pair, such as `link=down`. */
  conditionsOf(state: number): readonly string[] {
    return (this.conditionNames[state] ??= this.departures(state, at(this.order, 0)));
  }

  /** What sets a state apart from another: its setting, or else its roles. */
  changes(from: number, to: number): string[] {
    const settings = this.departures(to, from);
    return settings.length > 0 ? settings : this.rolesOf(to).filter((role) => !this.rolesOf(from).includes(role));
  }

  /** A controller's power is left out, since its role says the same. */
  private departures(state: number, other: number): string[] {
    const usual = this.settingOf(other);
    return Object.entries(this.settingOf(state)).flatMap(([name, is]) =>
      is === usual[name] || /^[AB]\.power$/.test(name) ? [] : [`${name}=${String(is)}`],
    );
  }

  /** The transitions of a state. */
  transitionsOf(state: number): number[] {
    const first = int(this.graph.firstTransition, state);
    return Array.from({ length: int(this.graph.firstTransition, state + 1) - first }, (_, place) => first + place);
  }
}
