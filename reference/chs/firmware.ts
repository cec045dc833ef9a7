import type { Configuration } from './configuration';
import type { Controller } from './controller';
import type { Frame } from './link';
import type { Leds } from './indicators';
import type { Role } from './registers';
import type { Layout } from './state-ram';
import type { Schedule } from './transfer-area';

/** Why a controller cannot back up the primary that it is in contact with. The first is a start-up error. */
export type Objection = 'configuration' | 'mismatch';

export type Solved = 'all' | 'segment-1' | 'none';

/** Every decision that a controller makes. The families differ in a few of them, and each can be replaced. */
export interface Firmware {
  accepts(configuration: Configuration): boolean;
  schedule(layout: Layout, configuration: Configuration): Schedule;
  /** The command register after a start. */
  commandAtStart(self: Controller): number;
  /** Whether the rack is in a condition to run the process. */
  isFit(self: Controller): boolean;
  /** What the key or the command register asks for. */
  isSetToRun(self: Controller, command: number): boolean;
  /** Whether the sender is a partner at all. */
  recognises(self: Controller, frame: Frame): boolean;
  programsDiffer(self: Controller, partner: Frame): boolean;
  objection(self: Controller, primary: Frame, command: number): Objection | undefined;
  /** Whether an offline controller takes the primary's command register for its own. */
  copiesCommand(self: Controller): boolean;
  /** Whether an offline controller that has no objection becomes standby. */
  mayJoin(self: Controller): boolean;
  /** For how many scans the remote I/O must be silent before it takes control. Infinity: it does not. */
  patience(self: Controller): number;
  /** Whether a primary that is fit and set to run stays primary. */
  keepsControl(self: Controller): boolean;
  /** After how many scans without a frame the partner counts as lost. */
  linkTimeOut(self: Controller): number;
  /** Takes a standby's share of the primary's state RAM. */
  store(self: Controller, primary: Frame): void;
  storeReverse(self: Controller, standby: Frame): void;
  /** Takes the program that an update has brought. */
  install(self: Controller, primary: Frame): void;
  solves(self: Controller): Solved;
  /** Whether the Modbus port that has this bit of the command register answers at n + 128, given whether it did. */
  isPortOffset(self: Controller, fixedBit: number, before?: boolean): boolean;
  isModbusPlusOffset(self: Controller): boolean;
  /** For how long the Ethernet module is away while it changes its address. */
  ethernetSwapMs(self: Controller): number;
  /** What the status register says of the partner. */
  otherRole(self: Controller): Role | undefined;
  status(self: Controller): number;
  /** The top and the middle output of the CHS or HSBY block. */
  blockOutputs(self: Controller): { readonly running: boolean; readonly fault: boolean };
  leds(self: Controller): Leds;
}
