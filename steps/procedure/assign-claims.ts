import { isLed } from '../../adapters/operator/by-hand';
import { predictionsOf } from '../../engine/model/predictions';
import type { Claim, Requirement } from '../../models/contract';
import { groupsOf } from '../../models/vocabulary/groups';
import { secondsOfHold } from '../../models/vocabulary/holds';
import { movesOf } from './candidates';
import type { Chosen } from './choose-tests';
import { nameOf, type Evidence, type Shown } from './evidence';
import type { Move, Moves } from './moves';
import { isSwitchover } from './targets';

export interface ClaimingStep {
  readonly move: Move;
  /** What the step spells out and answers for. The judge sees the rest as well. */
  readonly claims: Shown[];
}

export interface ClaimingTest {
  readonly test: Chosen;
  /** The rule that the test is there for. */
  readonly main: Requirement;
  readonly steps: readonly ClaimingStep[];
}

function least<T>(items: readonly T[], rank: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || rank(item) < rank(best) ? item : best),
    undefined,
  );
}

/** Gives each rule to the step that shows it best, so that the procedure says each thing once. */
export class Claims {
  /** What holds of a sound pair, whichever controller is primary or not. */
  private readonly usual: ReadonlySet<string>;

  constructor(
    private readonly moves: Moves,
    private readonly evidence: Evidence,
    private readonly wanted: ReadonlySet<string>,
    /** In how many moves each rule is shown. One that is shown in few says more of a test. */
    private readonly frequency: ReadonlyMap<string, number>,
  ) {
    const claims = moves.homes.flatMap(({ states }) => predictionsOf(moves.model).of(states[0]).claims);
    this.usual = new Set(claims.flatMap((claim) => this.demandsOf(claim)));
  }

  /** The fields in which a claim departs from a sound pair. */
  unusualIn(claim: Claim): string[] {
    const demands = this.demandsOf(claim);
    return Object.keys(claim.facts).filter((_, at) => !this.usual.has(demands[at] ?? ''));
  }

  assign(tests: readonly Chosen[]): ClaimingTest[] {
    const said = new Set<string>();
    const assigned = tests.flatMap((test) => {
      const steps = movesOf(test).map((move): ClaimingStep => ({ move, claims: [] }));
      const main = this.mainOf(test, steps);
      if (!main) return [];
      main.step.claims.push(main.shown);
      for (const { move, claims } of steps) {
        // A cause of a switchover is claimed even if a sound pair may avoid it, but then only for the case that it arises.
        const causes = this.evidence
          .of(move)
          .filter(
            ({ isSure, claim: { rule } }) =>
              !isSure && isSwitchover(rule) && this.wanted.has(rule.id) && !this.frequency.has(rule.id),
          );
        for (const shown of [...this.sure(move), ...causes].filter(({ hasFired }) => hasFired)) {
          const name = isSwitchover(shown.claim.rule) ? nameOf(shown.claim) : shown.claim.rule.id;
          if (!said.has(name) && !claims.includes(shown)) claims.push(shown);
          said.add(name);
        }
      }
      return [{ test, main: main.shown.claim.rule, steps }];
    });
    this.assignStanding(assigned.flatMap(({ steps }) => steps));
    return assigned;
  }

  /** The ids of the rules on a settled pair that these tests see only as a sound pair shows them. */
  soundOnlyIn(tests: readonly ClaimingTest[]): string[] {
    const steps = tests.flatMap((test) => test.steps);
    // The judge sees every rule after every step, but the operator is asked only for the LEDs that a step lists.
    const judged = steps.flatMap(({ move }) => this.sure(move).map(({ claim }) => claim));
    const varies = (id: string): boolean => {
      const demands = judged.filter(({ rule }) => rule.id === id).flatMap(({ facts }) => Object.entries(facts));
      return groupsOf(demands, ([field]) => field).some(
        (same) => !isLed(same[0]?.[0] ?? '') && new Set(same.map(([, fact]) => JSON.stringify(fact))).size > 1,
      );
    };
    const isPlain = ({ hasFired, claim }: Shown): boolean =>
      !hasFired && this.unusualIn(claim).length === 0 && !varies(claim.rule.id);
    return steps.flatMap(({ claims }) => claims.filter(isPlain).map(({ claim }) => claim.rule.id));
  }

  /** The first rule that the model demonstrates by this hold. */
  private shownBy(event: string): string | undefined {
    const { model } = this.moves;
    if (secondsOfHold(model, event) === undefined) return undefined;
    return Object.entries(model.demonstrations ?? {}).find(
      ([, events]) => secondsOfHold(model, events.at(-1) ?? '') !== undefined,
    )?.[0];
  }

  private demandsOf({ rule, facts }: Claim): string[] {
    return Object.entries(facts).map((demand) => `${rule.id} ${JSON.stringify(demand)}`);
  }

  private sure(move: Move): Shown[] {
    return this.evidence.of(move).filter(({ isSure, claim }) => isSure && this.wanted.has(claim.rule.id));
  }

  private mainOf(
    { causes, firsts }: Chosen,
    steps: readonly ClaimingStep[],
  ): { step: ClaimingStep; shown: Shown } | undefined {
    const options = steps.flatMap((step) => this.sure(step.move).map((shown) => ({ step, shown })));
    const isNew = ({ rule }: Claim): boolean => firsts.some((first) => first.rule === rule.id);
    return least(options, ({ step, shown: { claim, hasFired } }) => {
      const isAtCause = step === steps[causes.length - 1];
      // A pair that is left alone is there to show that it stays as it is.
      const isDemonstrated = claim.rule.id === this.shownBy(step.move.event);
      const merits = [
        isDemonstrated,
        causes.length > 1 && isNew(claim),
        hasFired && isSwitchover(claim.rule),
        hasFired,
        isAtCause,
      ];
      const merit = merits.reduce((sum, has) => sum * 2 + Number(has), 0);
      return (this.frequency.get(claim.rule.id) ?? 0) - merit * 1e7;
    });
  }

  /** A rule about a settled pair goes where it has most to say and least else happens, or else where it first holds. */
  private assignStanding(steps: readonly ClaimingStep[]): void {
    const claimed = new Set(steps.flatMap(({ claims }) => claims.map(({ claim }) => claim.rule.id)));
    const options = steps.flatMap((step, at) => {
      const standing = this.sure(step.move).filter(({ hasFired }) => !hasFired);
      const unusual = standing.filter(({ claim }) => this.unusualIn(claim).length > 0);
      const vagueness = step.move.to.states.length > 1 ? 100 : 0;
      return standing.map((shown) => ({
        step,
        shown,
        rank: vagueness + (unusual.includes(shown) ? unusual.length : 1000 + at),
      }));
    });
    for (const id of this.wanted) {
      const own = claimed.has(id) ? [] : options.filter(({ shown }) => shown.claim.rule.id === id);
      const best = least(own, ({ rank }) => rank);
      best?.step.claims.push(best.shown);
    }
  }
}
