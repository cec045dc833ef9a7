import type { Configuration } from './configuration';
import type { Contact, Frame, Program } from './link';
import type { Rack } from './rack';
import type { Role } from './registers';
import type { Layout, StateRam } from './state-ram';
import type { Schedule } from './transfer-area';
import type { Update } from './update';

/** Why a controller cannot back up the primary that it is in contact with. The first is a start-up error. */
export type Objection = 'configuration' | 'mismatch';

export type Solved = 'all' | 'segment-1' | 'none';

export type Led = 'on' | 'off' | 'flashing';

export type Leds = Readonly<Record<'READY' | 'COM_ACT' | 'PRIMARY' | 'COM_ERR' | 'STANDBY', Led>>;

/** A controller, as its firmware sees it. */
export interface Self {
  readonly rack: Rack;
  readonly firmware: Firmware;
  readonly configuration: Configuration;
  readonly ram: StateRam;
  readonly update: Update;
  readonly contact: Contact;
  readonly partner: Frame | undefined;
  readonly exec: number;
  readonly role: Role;
  readonly readyScans: number;
  readonly objection: Objection | undefined;
  command: number;
  program: Program;
}

/** Every decision that a controller makes. The families differ in a few of them, and each can be replaced. */
export interface Firmware {
  accepts(configuration: Configuration): boolean;
  schedule(layout: Layout, configuration: Configuration): Schedule;
  /** The command register after a start. */
  commandAtStart(self: Self): number;
  /** Whether the rack is in a condition to run the process. */
  isFit(self: Self): boolean;
  /** What the key or the command register asks for. */
  isSetToRun(self: Self, command: number): boolean;
  /** Whether the sender is a partner at all. */
  recognises(self: Self, frame: Frame): boolean;
  programsDiffer(self: Self, partner: Frame): boolean;
  objection(self: Self, primary: Frame, command: number): Objection | undefined;
  /** Whether an offline controller takes the primary's command register for its own. */
  copiesCommand(self: Self): boolean;
  /** Whether an offline controller that has no objection becomes standby. */
  mayJoin(self: Self): boolean;
  /** For how many scans the remote I/O must be silent before it takes control. Infinity: it does not. */
  patience(self: Self): number;
  /** Whether a primary that is fit and set to run stays primary. */
  keepsControl(self: Self): boolean;
  /** After how many scans without a frame the partner counts as lost. */
  linkTimeOut(self: Self): number;
  /** Takes a standby's share of the primary's state RAM. */
  store(self: Self, primary: Frame): void;
  storeReverse(self: Self, standby: Frame): void;
  /** Takes the program that an update has brought. */
  install(self: Self, primary: Frame): void;
  solves(self: Self): Solved;
  /** Whether the Modbus port that has this bit of the command register answers at n + 128, given whether it did. */
  isPortOffset(self: Self, fixedBit: number, before?: boolean): boolean;
  isModbusPlusOffset(self: Self): boolean;
  /** For how long the Ethernet module is away while it changes its address. */
  ethernetSwapMs(self: Self): number;
  /** What the status register says of the partner. */
  otherRole(self: Self): Role | undefined;
  status(self: Self): number;
  /** The top and the middle output of the CHS or HSBY block. */
  blockOutputs(self: Self): { readonly running: boolean; readonly fault: boolean };
  leds(self: Self): Leds;
}
