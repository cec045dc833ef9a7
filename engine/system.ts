import type { Facts, Hazard } from '../models/contract';
import type { Project } from '../models/vocabulary/project';
import type { Operator } from './contracts/operator';
import type { Plant } from './contracts/plant';
import type { Identities } from './contracts/record';
import type { Transient } from './result';

/** What the model expects of the step in hand. An adapter may wait longer for it, but must never report it unseen. */
export interface Expectation {
  /** Whether the judge would accept this observation. */
  fits(observed: Facts): boolean;
  /** What the model predicts of the state before the event, where all candidate states agree. */
  readonly before: Facts;
  /** The state before the event is not known, as after a failure. The step is not judged, and `fits` is only a guess. */
  readonly isUnjudged?: boolean;
  readonly signal?: AbortSignal;
}

/** The event happened, and the pair settled like this. */
interface Settled {
  readonly kind: 'settled';
  readonly facts: Facts;
  /** Each change of role that was seen on the way. */
  readonly transients?: readonly Transient[];
  /** Only somebody's word says that the event happened: neither the pair nor an instrument showed it. */
  readonly unconfirmed?: true;
  /** What the bench's instruments say of `Model.setting`. It rules out mishaps that would have changed it. */
  readonly setting?: Facts;
  /** The only events that another hand could have applied without a trace on the bench. Omitted: any. */
  readonly unguarded?: readonly string[];
}

/** The event cannot be shown to have happened, or its result could not be read. This is never a failure. */
export interface Inconclusive {
  readonly kind: 'inconclusive';
  readonly reason: string;
  /** The event was surely not applied. */
  readonly withheld?: true;
  /** The bench's own instruments recorded that somebody else acted on it, or the operator owned to a slip. */
  readonly otherHand?: true;
  /** The event was withheld because a role has changed since the last step, if only for a moment. */
  readonly unprompted?: true;
  /** What must not be tried again: this event, or anything at all on this rig. */
  readonly giveUp?: 'event' | 'rig';
}

export type Applied = Settled | Inconclusive;

/** The adapter interface: a hot-standby pair as the engine sees it. */
export interface System {
  /** Shown in reports. It may be a user's text. */
  readonly name: string;
  readonly kind: 'reference' | 'emulator' | 'rig';
  /** The project settings that the pair itself showed when it was opened. They stand in for those not stated. */
  readonly project?: Project;
  /** The hazards that may be risked on this system. */
  readonly permits: readonly Hazard[];
  /** Why the event cannot be applied in a state of which the model predicts `before`. Omitted: every event can. */
  cannot?(event: string, before: Facts): string | undefined;
  /** Why a field cannot be seen in a state of which the model predicts `state`. Omitted: every field can. */
  blindTo?(field: string, state: Facts): string | undefined;
  /** Seconds that the event takes, given the model's typical figure. Omitted: every event costs 1. */
  cost?(event: string, typical: number): number;
  /** Seconds that the event takes beyond its `cost` in this state, as where a person must stand in for Modbus. */
  extraCost?(event: string, before: Facts): number;
  /** For an event that must wait for some time after the last of its kind: how many other steps outlast that time. */
  stepsApart?(event: string): number | undefined;
  /** The pair as it is now, without acting on it. */
  observe(): Promise<Facts>;
  /** What the adapter knows of `Model.setting`, such as the position of its relays. It narrows the starting state. */
  setting?(): Promise<Facts>;
  /** Applies one event, waits until the pair has settled, and observes it. */
  apply(event: string, expectation: Expectation): Promise<Applied>;
  /**
   * Leaves the pair alone for so many of its seconds, or until it has changed, and observes it. The counts of what
   * happened on the way begin at the end of the last step. Omitted: nothing is judged between steps.
   */
  hold?(seconds: number, expectation: Expectation): Promise<Applied>;
  /** Puts a simulated pair back into the model's initial state. A rig has no such thing. */
  restart?(): Promise<void>;
  /** What it has read so far of each controller's identity. It sends nothing, and may be asked after `close`. */
  identity?(): Identities;
  /** The application's own variables, and a client of the main address. Only a rig has them. */
  readonly plant?: Plant;
  /** The person at the bench, if there is one. */
  readonly operator?: Operator;
  /** Tells whoever is at the bench what the harness is about, when that is not the plan. */
  announce?(text: string): void;
  /** Releases everything, and returns one sentence for each thing that it had to leave changed. */
  close(): Promise<readonly string[]>;
}
