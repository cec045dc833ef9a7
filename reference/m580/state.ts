import type { Application, Words } from './application';
import type { Mismatch } from './mismatch';
import { NO_MISMATCH } from './mismatch';
import type { Side } from './settings';

export type Designation = Side | 'clear';
export type Role = 'off' | 'no-conf' | 'stop' | 'halt' | 'error' | 'wait' | 'standby' | 'primary';
/** `starting` is in RUN, and has not taken a role yet. */
export type Phase = Role | 'booting' | 'starting';
export type TaskState = 'absent' | 'stop' | 'run' | 'halt';
export type TaskName = 'mast' | 'fast' | 'safe';
export type Trouble = 'modbus-break' | 'broadcast-storm' | 'noc-stop';

/** What a controller tells its partner, every 5 ms over the Hot Standby link and every 10 ms over the ring. */
export interface Report {
  /** Stands for the MAC address: the last way to tell two controllers apart. */
  serial: number;
  designation: Designation;
  firmware: number;
  phase: Phase;
  /** MAST and FAST. */
  process: TaskState;
  safe: TaskState;
  online: boolean;
  maintenance: boolean;
  sdCard: boolean;
  application: Application | undefined;
  backup: Application | undefined;
  hearsLink: boolean;
  hearsRing: boolean;
  /** Whether a drop answers at this moment. */
  reachesDrop: boolean;
  /** Whether no drop has answered for so long that they count as lost. */
  dropsLost: boolean;
  /** A standby that has been one long enough to hold the primary's data. */
  ready: boolean;
  logicAllowed: boolean;
  firmwareAllowed: boolean;
  swap: boolean;
  transfer: boolean;
  runRemote: boolean;
  stopRemote: boolean;
  register: Words;
}

export type Heartbeat = Readonly<Report> & { readonly sequence: number };

/** Everything that one controller knows. Of its partner, that is only what has reached it. */
export interface Knowledge extends Report {
  /** The newest heartbeat of a configured partner, for as long as either link carries them. */
  partner: Heartbeat | undefined;
  /** The same of a partner without an application, which exchanges no DDT. */
  blankPartner: Heartbeat | undefined;
  lastHeard: Heartbeat | undefined;
  /** The application that the partner is last known to hold. It outlasts a power cut. */
  counterpart: Application;
  /** Whether the partner was primary at the previous look. */
  sawPrimary: boolean;
  linkTimedOut: boolean;
  dropsMissing: number;
  trouble: Trouble | undefined;
  mismatch: Mismatch;
  runAfterTransfer: boolean;
  compare: boolean;
  initialValuesDiffer: boolean;
  synchronized: Record<TaskName, boolean>;
}

export type Self = Readonly<Knowledge>;

export const EMPTY_REGISTER: Words = new Array<number>(64).fill(0);

export function isRunning(phase: Phase): boolean {
  return phase === 'primary' || phase === 'standby' || phase === 'wait' || phase === 'starting';
}

/** Powered, sound and configured: such a controller has a DDT and an IP address. */
export function isConfigured(phase: Phase): boolean {
  return phase === 'stop' || phase === 'halt' || isRunning(phase);
}

/** The application of a configured controller. */
export function applicationOf({ application }: Readonly<Report>): Application {
  if (application === undefined) throw new Error('This controller holds no application.');
  return application;
}

export function isPartlyHalted(report: Readonly<Report>): boolean {
  return report.process === 'halt' || report.safe === 'halt';
}

export function linkWorksBothWays(self: Self): boolean {
  return self.hearsLink && self.partner?.hearsLink === true;
}

export function hasConflict(self: Self): boolean {
  return self.partner?.designation === self.designation;
}

/** Whether the two are primary and standby, whichever is which. */
export function isPaired({ phase, partner }: Self): boolean {
  return phase === 'primary' ? partner?.phase === 'standby' : phase === 'standby' && partner?.phase === 'primary';
}

export function atDelivery(side: Side, application: Application, safety: boolean): Knowledge {
  return {
    serial: side === 'A' ? 1 : 2,
    designation: side,
    firmware: 0,
    phase: 'off',
    process: 'stop',
    safe: safety ? 'stop' : 'absent',
    online: true,
    maintenance: false,
    sdCard: true,
    application,
    backup: application,
    hearsLink: false,
    hearsRing: false,
    reachesDrop: false,
    dropsLost: true,
    ready: false,
    logicAllowed: false,
    firmwareAllowed: false,
    swap: false,
    transfer: false,
    runRemote: false,
    stopRemote: false,
    register: EMPTY_REGISTER,
    partner: undefined,
    blankPartner: undefined,
    lastHeard: undefined,
    counterpart: application,
    sawPrimary: false,
    linkTimedOut: false,
    dropsMissing: 0,
    trouble: undefined,
    mismatch: NO_MISMATCH,
    runAfterTransfer: false,
    compare: false,
    initialValuesDiffer: false,
    synchronized: { mast: false, fast: false, safe: false },
  };
}
