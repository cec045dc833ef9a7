import type { Designation, Role } from './registers';
import type { Run } from './transfer-area';

export interface Program {
  /** Stands for the content of the user logic. */
  readonly logic: number;
  /** Stands for what surrounds the logic: the configuration and the I/O map, or the name of the IEC project. */
  readonly project: number;
  /** Tells one load from a PC from another. A copy over the link keeps it. */
  readonly load: number;
}

/** These runs of the sender's state RAM. */
export interface Image {
  readonly words: Uint16Array;
  readonly runs: readonly Run[];
}

/** What a module sends to its partner at the start of every scan. */
export interface Frame {
  readonly designation: Designation;
  readonly role: Role;
  readonly program: Program;
  readonly exec: number;
  readonly command: number;
  /** Whether the sender received a frame in the scan before. */
  readonly acknowledged: boolean;
  readonly asksFor: 'nothing' | 'state-ram' | 'program';
  readonly reverse: readonly number[];
  /** State RAM for a standby, or all of it with a block of the program. */
  readonly image: Image | undefined;
  readonly programBytes: number;
}

const SCANS_TO_TRUST = 2;

/** What a module knows of its partner. Contact takes both strands: frames arrive, and they acknowledge its own. */
export class Contact {
  /** The frame of this scan. */
  received: Frame | undefined;
  /** The last good frame, for as long as the contact lasts. */
  partner: Frame | undefined;
  /** How many scans in a row have spoken against `partner` being what it is, defined or not. */
  doubt = 0;

  take(frame: Frame | undefined, scansToGiveUp: number): void {
    this.received = frame;
    const good = frame?.acknowledged ? frame : undefined;
    const agrees = (good === undefined) === (this.partner === undefined);
    this.doubt = agrees ? 0 : this.doubt + 1;
    if (agrees || this.doubt >= (good ? SCANS_TO_TRUST : scansToGiveUp)) {
      this.partner = good;
      this.doubt = 0;
    }
  }
}
