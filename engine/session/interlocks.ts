import type { EventInfo, Hazard, Model } from '../../models/contract';
import { eventsAndHolds, secondsOfHold } from '../../models/vocabulary/holds';
import { allowedOutcomes } from '../model/pins';
import { predictionsOf } from '../model/predictions';
import type { Readings } from '../result';
import type { System } from '../system';
import { SafeReturn, type Exit } from './safe-return';
import type { StartState } from './start-state';

/** Why a step is not taken, or a target not reached. */
export interface Blocker {
  readonly kind: 'impossible' | 'rig' | 'trouble' | 'budget';
  readonly reason: string;
}

const HAZARD_MEANS: Readonly<Record<Hazard, string>> = {
  'no-primary': 'may leave no primary',
  'two-primaries': 'may make two primaries',
  load: 'clears or loads an application or firmware',
  'broadcast-storm': 'makes a broadcast storm',
};

export const HAZARDS = Object.keys(HAZARD_MEANS) as readonly Hazard[];

const NO_WAY_BACK: Blocker = {
  kind: 'rig',
  reason: 'It may lead to a state from which this rig cannot surely come back.',
};

const CANNOT_HOLD: Blocker = { kind: 'rig', reason: 'The adapter has no hold(), so it cannot leave the pair alone.' };

/** 0 with no primary, 1 with a primary, and 2 with a primary and a standby. */
export function availabilityOf<S>(model: Model<S>, state: S): number {
  const roles = [model.roleOf(state, 'A'), model.roleOf(state, 'B')];
  return roles.includes('primary') ? 1 + Number(roles.includes('standby')) : 0;
}

/** What may be done to this system in a state of the model, and at what cost. */
export class Interlocks<S> {
  /** Raised whenever an earlier answer may have changed. */
  version = 0;
  /** A restart is one step, as dear as the dearest event. */
  readonly restartCost: number;
  private readonly events: ReadonlyMap<string, EventInfo>;
  private readonly givenUp = new Map<string, Blocker>();
  private readonly permitsAll: boolean;
  private loose: SafeReturn<S>;
  private exact: SafeReturn<S>;

  constructor(
    private readonly model: Model<S>,
    private readonly system: System,
    private readonly pinned: Readings,
    private readonly asFound: StartState<S>,
  ) {
    this.events = new Map(
      eventsAndHolds(model).map((info) => [info.name, { ...info, cost: system.cost?.(info.name, info.cost) ?? 1 }]),
    );
    this.restartCost = Math.max(...model.events.map(({ name }) => this.infoOf(name).cost));
    this.permitsAll = HAZARDS.every((hazard) => system.permits.includes(hazard));
    [this.exact, this.loose] = this.freshWays();
  }

  infoOf(event: string): EventInfo {
    const info = this.events.get(event);
    if (!info) throw new Error(`The family ${this.model.family} has no event "${event}".`);
    return info;
  }

  /** Why a possible event may not be applied in this state. */
  blocker(state: S, event: string): Blocker | undefined {
    const own = this.ownBlocker(state, event);
    if (own || this.system.restart) return own;
    if (this.statesAfter(state, event).every((next) => this.loose.from(next))) return undefined;
    const [trouble] = this.givenUp.values();
    return trouble ? { kind: 'trouble', reason: `There is no sure way back. ${trouble.reason}` } : NO_WAY_BACK;
  }

  /** The same, but for the way back. */
  ownBlocker(state: S, event: string): Blocker | undefined {
    const trouble = this.givenUp.get(event);
    if (trouble) return trouble;
    if (secondsOfHold(this.model, event) !== undefined) return this.system.hold ? undefined : CANNOT_HOLD;
    const reason = this.system.cannot?.(event, predictionsOf(this.model).of(state).facts);
    if (reason !== undefined) return { kind: 'rig', reason };
    return this.hazardBlocker(state, event);
  }

  /** Why the event's hazards forbid it. */
  hazardBlocker(state: S, event: string): Blocker | undefined {
    const { model, asFound, system } = this;
    // A bench that could not apply one event may fail at the one that is to bring a primary back.
    const [trouble] = availabilityOf(model, asFound.state) > 0 ? this.givenUp.values() : [];
    if (this.permitsAll && !trouble) return undefined;
    const hazards = this.hazardsOf(state, event);
    const hazard = hazards.find((each) => !system.permits.includes(each));
    if (hazard)
      return { kind: 'rig', reason: `It ${HAZARD_MEANS[hazard]}, and the hazard ${hazard} is not permitted.` };
    if (!trouble || system.restart || !hazards.includes('no-primary')) return undefined;
    return { kind: 'trouble', reason: `It may leave no primary, on a bench that is not sound. ${trouble.reason}` };
  }

  hasGivenUp(event: string): boolean {
    return this.givenUp.has(event);
  }

  /** The most that it may cost to put the pair back from here. */
  costOfWayBack(state: S): number {
    return (this.exact.from(state) ?? this.loose.from(state))?.cost ?? 0;
  }

  /**
   * The next event on the way back: to the pair as it was found or, failing that, as near as will do. Only the first of
   * these may lower the pair's availability, and only if `mayLower`.
   */
  wayBack(mayLower = true): (state: S) => string | undefined {
    const { asFound } = this;
    const exact = this.towards(asFound, 'distance', (state) =>
      mayLower ? this.exits(state) : this.gentleExits(state),
    );
    const loose = this.towards(asFound, 'looseDistance', (state) => this.gentleExits(state));
    return (state) => {
      // The ways that were learnt during the run are sure but may be roundabout, so a fresh search competes with them.
      const [fresh, known] = [exact.from(state), mayLower ? this.exact.from(state) : undefined];
      const best = fresh && known && known.cost < fresh.cost ? known : (fresh ?? known);
      return (best ?? loose.from(state))?.event;
    };
  }

  /** Ways to another state. They count on the pair to take these readings, and any one outcome under them. */
  hopefulWays(target: StartState<S>, readings: Readings): SafeReturn<S> {
    return this.towards(target, 'distance', (state) =>
      this.exits(state).flatMap((exit) =>
        allowedOutcomes(this.model, state, exit.event, readings).map((outcome) => ({
          ...exit,
          states: [outcome.state],
        })),
      ),
    );
  }

  giveUp(event: string, reason: string): void {
    this.givenUp.set(event, { kind: 'trouble', reason });
    [this.exact, this.loose] = this.freshWays();
    this.version++;
  }

  forgive(): void {
    this.givenUp.clear();
    [this.exact, this.loose] = this.freshWays();
    this.version++;
  }

  exits(state: S): Exit<S>[] {
    const exits: Exit<S>[] = [];
    for (const { name } of this.model.events) {
      if (this.model.refusal(state, name) !== undefined || this.ownBlocker(state, name)) continue;
      const extra = this.system.extraCost?.(name, predictionsOf(this.model).of(state).facts) ?? 0;
      exits.push({ event: name, cost: this.infoOf(name).cost + extra, states: this.statesAfter(state, name) });
    }
    return exits;
  }

  /** The exits that cannot lower the pair's availability. */
  gentleExits(state: S): Exit<S>[] {
    const now = availabilityOf(this.model, state);
    return this.exits(state).filter(({ states }) => states.every((next) => availabilityOf(this.model, next) >= now));
  }

  private freshWays(): [SafeReturn<S>, SafeReturn<S>] {
    const exits = (state: S): Exit<S>[] => this.exits(state);
    return [this.towards(this.asFound, 'distance', exits), this.towards(this.asFound, 'looseDistance', exits)];
  }

  private towards(
    target: StartState<S>,
    measure: 'distance' | 'looseDistance',
    exits: (state: S) => Exit<S>[],
  ): SafeReturn<S> {
    return new SafeReturn(
      {
        key: (state) => this.model.key(state),
        exits,
        distance: (state) => target[measure](state),
        departures: (state) => target.departures(state),
      },
      target === this.asFound && this.givenUp.size === 0 ? 'sound' : 'troubled',
    );
  }

  private statesAfter(state: S, event: string): S[] {
    return allowedOutcomes(this.model, state, event, this.pinned).map((outcome) => outcome.state);
  }

  private hazardsOf(state: S, event: string): Hazard[] {
    const { model } = this;
    const primaries = (each: S): number =>
      Number(model.roleOf(each, 'A') === 'primary') + Number(model.roleOf(each, 'B') === 'primary');
    const before = primaries(state);
    // A pin says what should happen, and the run is there to find out whether it does. So every outcome counts.
    const after = model.step(state, event).map((outcome) => primaries(outcome.state));
    const hazards = [this.infoOf(event).hazard];
    if (before > 0 && after.includes(0)) hazards.push('no-primary');
    if (before < 2 && after.includes(2)) hazards.push('two-primaries');
    return hazards.filter((hazard) => hazard !== undefined);
  }
}
