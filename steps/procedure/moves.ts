import type { Bench } from '../../adapters/rig/describe-bench';
import { predictionsOf } from '../../engine/model/predictions';
import type { Readings } from '../../engine/result';
import { Interlocks } from '../../engine/session/interlocks';
import { StartState } from '../../engine/session/start-state';
import type { Model, Side } from '../../models/contract';
import { eventsAndHolds } from '../../models/vocabulary/holds';
import { SIDES } from '../../models/vocabulary/sides';
import { after, statesOf, type Branch } from '../vocabulary/branches';
import { homesOf } from '../vocabulary/given-state';

/** Where the pair may be after some events: in any of these states, since the manuals may allow several. */
export interface Position {
  readonly states: readonly unknown[];
  /** The most that stand at once in any of them. */
  readonly faults: number;
  readonly isSound: boolean;
}

/** An event that is possible and permitted in every state of a position. */
export interface Move {
  readonly event: string;
  readonly from: Position;
  readonly to: Position;
  readonly branches: readonly Branch[];
  readonly seconds: number;
  /** In some state of `from`. */
  readonly isByHand: boolean;
  /** The states in which it is. */
  readonly byHandIn: readonly unknown[];
}

export const MOST_FAULTS = 2;

/** Names of the setting that are choices, and break nothing. */
const NO_FAULT = /_ALLOWED$|\.CMD_|^backups$/;
const NOT_RUNNING = ['stop', 'halt', 'error', 'no-conf'];

/** What a procedure can do on one bench. Its steps are fixed on paper, so each must suit every allowed reading. */
export class Moves {
  /** A sound pair, with A as primary first. */
  readonly homes: readonly Position[];
  readonly interlocks: Interlocks<unknown>;
  private readonly sound: StartState<unknown>;
  private readonly positions = new Map<string, Position>();
  private readonly known = new Map<Position, readonly Move[]>();

  constructor(
    readonly model: Model,
    readonly bench: Bench,
    readonly pinned: Readings,
  ) {
    const homes = homesOf(model).map(({ state }) => state);
    homes.sort((one, other) => this.primaryIn(one).localeCompare(this.primaryIn(other)));
    if (homes.length === 0)
      throw new Error('With these project settings the pair never becomes a primary and a standby.');
    this.sound = new StartState(model, homes.slice(0, 1));
    this.interlocks = new Interlocks(model, bench.system, pinned, this.sound);
    this.homes = homes.map((state) => this.positionOf([state]));
  }

  primaryIn(state: unknown): Side {
    return this.model.roleOf(state, 'A') === 'primary' ? 'A' : 'B';
  }

  /** Each thing that is out of order counts as one, the ring too. A dead ring takes three cables, and counts as three. */
  faultsIn(state: unknown): number {
    const departures = this.sound.departures(state).filter(([name]) => !NO_FAULT.test(name));
    const resting = SIDES.filter((side) => NOT_RUNNING.includes(this.model.roleOf(state, side)));
    return departures.length + resting.length + 2 * Number(departures.some(([, value]) => value === 'dead'));
  }

  from(position: Position): readonly Move[] {
    let moves = this.known.get(position);
    if (!moves) {
      const isOpen = (event: string): boolean =>
        position.states.every(
          (state) => this.model.refusal(state, event) === undefined && !this.interlocks.ownBlocker(state, event),
        );
      const all = this.model.events.flatMap(({ name }) => (isOpen(name) ? [this.move(position, name)] : []));
      this.known.set(position, (moves = all.filter(({ to }) => to.faults <= MOST_FAULTS)));
    }
    return moves;
  }

  holdsAt(position: Position): Move[] {
    return (this.model.holds ?? []).map(({ name }) => this.move(position, name));
  }

  private move(from: Position, event: string): Move {
    const { states } = from;
    const { model, bench } = this;
    const before = states.map((state) => ({ state, fired: [] }));
    const branches = after(model, before, event, this.pinned);
    const byHandIn = states.filter((state) => bench.isByHand(event, predictionsOf(model).of(state).facts));
    const isByHand = byHandIn.length > 0;
    const typical = eventsAndHolds(model).find(({ name }) => name === event)?.cost ?? 0;
    return {
      event,
      from,
      branches,
      to: this.positionOf(statesOf(model, branches)),
      seconds: bench.secondsFor(event, typical, isByHand),
      isByHand,
      byHandIn,
    };
  }

  private positionOf(states: readonly unknown[]): Position {
    const key = states
      .map((state) => this.model.key(state))
      .sort()
      .join(' ');
    let position = this.positions.get(key);
    if (!position) {
      const faults = Math.max(...states.map((state) => this.faultsIn(state)));
      position = { states, faults, isSound: states.every((state) => this.model.isHome(state)) };
      this.positions.set(key, position);
    }
    return position;
  }
}
