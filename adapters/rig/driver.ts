/** What a family supplies so that it can be tested over Modbus. */
import type { Identities } from '../../engine/contracts/record';
import type { Facts, Side } from '../../models/contract';
import type { Project } from '../../models/vocabulary/project';
import type { Endpoint } from '../modbus/endpoint';
import type { Readers } from '../modbus/reader';
import type { Writers } from '../modbus/writer';
import type { Emulation, EmulationOptions } from '../serve/emulation';
import type { Rig, Signal } from './file/rig';

/** `stale`: it answers, with words that are not its own of now. `unsure`: line noise, or too early to tell. */
export type Contact = 'live' | 'stale' | 'silent' | 'unsure';

/** One poll of both controllers. */
export interface Snapshot {
  /** Read from live words. Nothing here may change while the pair is at rest, so counters and clocks stay out. */
  readonly facts: Facts;
  /** Concluded from silence or from stale words. A pulled cable looks the same, so these alone never fail a step. */
  readonly inferred: Facts;
  readonly contact: Readonly<Record<Side, Contact>>;
  /** Milliseconds that each live controller has run at least, from any origin, if it counts its scans. */
  readonly clock: Readonly<Partial<Record<Side, number>>>;
  /** What keeps something from being judged though the roles are, as sentences with their cure. */
  readonly doubts?: readonly string[];
}

/** One result of `probe`. After an `error` nothing is written. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'error';
  /** What was seen and, unless all is well, the cure. */
  readonly says: string;
  /** It shows that the two addresses lead to one pair. */
  readonly isOnePair?: true;
  /** It shows that they do not, or noise kept it from telling. */
  readonly pairDoubt?: 'two pairs' | 'noise';
  /** Settings that the pair shows and the rig file does not state. */
  readonly unstated?: Project;
}

/** One event, from just before it until the pair has settled. A reason that is returned makes it inconclusive. */
export interface Step<S extends Snapshot = Snapshot> {
  /** An interlock: why the event must not be applied to the pair as it is now. */
  readonly refusal?: string;
  /** Set for a commanded switchover: device milliseconds since the last one, if the pair knows, else Infinity. */
  readonly sinceSwapMs?: number;
  /** The event may set off a swap that the pair has kept, so the next swap keeps its distance from it. */
  readonly maySwap?: boolean;
  /** Runs before the event, whoever performs it. */
  setUp?(): Promise<string | undefined>;
  /** Performs the event over Modbus, once. It is called only if `Driver.cannot` had no objection. */
  command?(): Promise<string | undefined>;
  /** Whether the pair shows that the event happened. Once true is enough. A fixture's own proof replaces it. */
  confirmed(now: S): boolean;
  /** A sound pair may show nothing of the event, so somebody's word for it will do if the pair looks as it should. */
  readonly mayNotShow?: boolean;
  /** What the pair shows for as long as the event is not confirmed, such as "the link still looks up". */
  readonly unchanged?: string;
  /** Why the event plainly did not happen, whatever the fixture says: a controller still answers without power. */
  refuted?(now: S): string | undefined;
  /** Called once, as soon as the event is confirmed, by the pair or by its fixture. */
  happened?(): void;
  /** Device milliseconds from the event for which a pair that looks like this may still be on its way (a start-up). */
  pendingMs?(now: S): number;
  /** The step's measurements so far. It is called on every poll of a quiet pair. */
  measure?(now: S): Facts | Promise<Facts>;
  /** Runs last, whatever came of the step: clears what the command left set. */
  cleanUp?(): Promise<void>;
}

/** Words that no variable of the plant may be written to. */
export interface Reserved {
  readonly at: Signal;
  /** What they are. It follows "overlaps". */
  readonly says: string;
  readonly cure?: string;
}

export interface Driver<S extends Snapshot = Snapshot> {
  /** Beside the signals that the rig file itself maps. */
  readonly reserved?: readonly Reserved[];
  /** Where the controller answers now. Omitted: at the address in the rig file. */
  endpointOf?(side: Side): Promise<Endpoint | undefined>;
  /** Never throws for trouble on the line. */
  read(): Promise<S>;
  /** Reads only. It is run again when a controller that was silent first answers, before anything is written to it. */
  probe(): Promise<readonly Finding[]>;
  /** Why Modbus to the controllers cannot perform the event. A fixture is then asked. Pure, as are the next three. */
  cannot(event: string, before: Facts): string | undefined;
  /** Why the event must not be applied on this rig by any means. */
  forbids?(event: string, before: Facts): string | undefined;
  /** Why the pair could not confirm the event. Asked only if the event's fixture has no proof of its own. */
  unconfirmable?(event: string, before: Facts): string | undefined;
  blindTo(field: string, state: Facts): string | undefined;
  /** Plans one event, without acting. */
  prepare(event: string, before: S): Step<S>;
  /** As `Step.pendingMs`, for a pair that is found: a controller that has power and is silent may be starting. */
  pendingMs?(now: S): number;
  /** What happened between two polls, by the pair's own counters. */
  measure?(from: S, to: S): Facts;
  /** Takes in what the fixtures know: their setting, and the events whose relay coils are in effect. */
  learn?(setting: Facts, inEffect: readonly string[]): void;
  /** What the harness expects of a controller that it cannot see. It helps to find the pair, and proves no rule. */
  remembered?(now: S): Facts;
  /** A controller fell silent, and no event accounts for it. What was known of its power is no longer sure. */
  lostContact?(side: Side): void;
  /** Takes in the events of an earlier run, and what was seen after each. Somebody may have undone any since. */
  recall?(events: readonly string[], seen: readonly Facts[]): void;
  /** What is known, or has to be taken as sound, of `Model.setting`. */
  setting?(now: S): Facts;
  /** Says so if the pair shows that another harness has commanded it since this one opened it. The run then stops. */
  otherHarness?(now: S): string | undefined;
  /** The project settings that the pair itself has shown so far. */
  project?(): Project;
  /** What has been read so far of each controller's identity. */
  identity?(): Identities;
  /** One sentence for each thing that the driver wrote and could not take back. */
  leftChanged?(): readonly string[];
}

/** Device milliseconds, but for `pollMs`. */
export interface Timing {
  /** How many times faster than the wall clock the device runs: 1, unless it says that it is an emulator. */
  readonly speed: number;
  /** Wall-clock milliseconds between polls. */
  readonly pollMs: number;
  /** How long the pair must stay unchanged to count as settled. */
  readonly holdMs: number;
  /** How long the pair is given to show what the model expects. */
  readonly settleMs: number;
  /** From power-on until a controller has taken its role. */
  readonly startMs: number;
  /** From a command until its acknowledgement. */
  readonly commandMs: number;
}

export interface DriverContext {
  readonly rig: Rig;
  readonly readers: Readers;
  /** Absent unless writing is allowed. */
  readonly writers?: Writers;
  /** Whether the device says that it is an emulator. The rig file has no say in it. */
  readonly emulator: boolean;
  readonly timing: Timing;
}

/** How the controller-side code is fitted to a project. Addresses are holding registers, counted from 0. */
export interface ShimPlacement {
  readonly base?: number;
  /** Where it writes the serial number and the firmware version. Omitted: nowhere. */
  readonly identity?: number;
  /** The type that CMD_RUN_AFTER_TRANSFER has in the project. */
  readonly runAfterTransfer?: 'bool' | 'array';
}

export interface RigFamily {
  /** Sends nothing. Throws if the rig file's map does not suit the family. */
  open(context: DriverContext): Driver;
  /** What `hsby init` writes, by file name: `rig.yaml` and any controller-side code. */
  initFiles(options?: ShimPlacement): Readonly<Record<string, string>>;
  /**
   * By event, what the operator of a procedure is told to do where neither Modbus nor the rig file's fixtures can undo
   * a test. The procedure names each among its conditions, so they are agreed beforehand.
   */
  readonly lastResorts?: Readonly<Record<string, string>>;
  /** Throws on an unknown fault. */
  emulate(options: EmulationOptions): Emulation;
  /** Why even the best-equipped rig cannot see a field in a state. Omitted: that is up to the plant. */
  readonly blindSpot?: (
    field: string,
    state: Facts,
    pair?: Pick<EmulationOptions, 'project' | 'standbyWords'>,
  ) => string | undefined;
}
