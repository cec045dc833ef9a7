import type { EventInfo } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Derivation } from '../cases/rule-cases';
import { holdStep, type Detector, type Hit, type Step } from '../walk/detector';
import type { Target } from '../walk/targets';
import { decay, WEIGHTS } from './weights';

const MOST_DEPTH = 2;
const MOST_WAYS = 8;

/** Faults in which the pair changes by itself after some time in a state. A hold of that length or more exposes them. */
export class LateChanges<S> implements Detector<undefined> {
  readonly fresh = undefined;
  /** By state, and then by the place of the shortest hold that exposes them. */
  private readonly faults = new Map<number, Target[][]>();
  /** The outcomes that lead to those states. */
  private readonly arrivals: (readonly [outcome: number, state: number])[] = [];

  constructor(
    private readonly derivation: Derivation<S>,
    private readonly holds: readonly EventInfo[],
  ) {
    const { situations, targets } = derivation;
    const near = situations.order.filter((state) => situations.depthOf(state) === 1);
    for (const state of holds.length > 0 ? situations.order : []) {
      const depth = situations.depthOf(state);
      if (depth > MOST_DEPTH) break;
      if (!SIDES.some((side) => situations.roleOf(state, side) === 'primary')) continue;
      const roles = situations.rolesOf(state);
      const conditions = depth === 0 ? ['sound pair'] : situations.conditionsOf(state);
      const weights = depth === 0 ? WEIGHTS.soundPair : WEIGHTS.otherState;
      // Roles that many events lead to are likelier to have a fault of their own.
      const ways = depth === 1 ? near.filter((other) => situations.haveSameRoles(state, other)).length : 1;
      const faultsOf = ({ name }: EventInfo, place: number): Target[] => {
        const weight =
          (place === 0 ? weights.soon : weights.later / (holds.length - 1)) * decay(Math.max(0, depth - 1));
        const both = (parts: readonly string[], times: number): Target[] =>
          targets.both('late change', [...roles, ...parts, `within ${name}`], weight * times);
        return [...both([], Math.min(ways, MOST_WAYS)), ...conditions.flatMap((condition) => both([condition], 1))];
      };
      this.faults.set(state, holds.map(faultsOf));
    }
    for (const state of holds.length > 0 ? situations.degraded : []) this.addForDegraded(state);
    situations.graph.target.forEach((state, outcome) => this.faults.has(state) && this.arrivals.push([outcome, state]));
  }

  /** Each condition counts in full, however many events it takes to bring it about. */
  private addForDegraded(state: number): void {
    const { situations, targets } = this.derivation;
    const { soon, later } = WEIGHTS.degradedPair;
    const faultsOf = ({ name }: EventInfo, place: number): Target[] => [
      ...(this.faults.get(state)?.[place] ?? []),
      ...situations.conditionsOf(state).map((condition) => {
        const weight = place === 0 ? soon : later / (this.holds.length - 1);
        return targets.either('late change', ['with a standby', condition, `within ${name}`], weight);
      }),
    ];
    this.faults.set(state, this.holds.map(faultsOf));
  }

  after(_: undefined, state: number, step: Step, hit: Hit): undefined {
    if (step >= 0) return;
    for (const faults of this.faults.get(state)?.slice(0, holdStep(step) + 1) ?? [])
      for (const each of faults) hit(each);
  }

  /** What the shortest hold would expose, or a longer one in as much time. */
  offer(offer: (outcome: number, weight: number) => void): void {
    const { holds, derivation } = this;
    const weights = new Map<number, number>();
    for (const [state, faults] of this.faults) {
      let [sum, best] = [0, 0];
      holds.forEach(({ cost }, place) => {
        sum += derivation.targets.weightOf(faults[place]);
        best = Math.max(best, (sum * (holds[0]?.cost ?? cost)) / cost);
      });
      if (best > 0) weights.set(state, best);
    }
    for (const [outcome, state] of this.arrivals) if (weights.has(state)) offer(outcome, weights.get(state) ?? 0);
  }

  hosts(host: (target: Target, outcome: number) => void): void {
    for (const [outcome, state] of this.arrivals)
      for (const target of this.faults.get(state)?.flat() ?? []) host(target, outcome);
  }
}
