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

/** What a module offers its partner at the start of every scan. The two roles decide what is taken. */
export interface Frame {
  readonly designation: Designation;
  readonly role: Role;
  readonly program: Program;
  readonly exec: number;
  readonly command: number;
  readonly reverse: readonly number[];
  /** The sender's state RAM, and the parts of it that a standby gets in this scan. */
  readonly words: Uint16Array;
  readonly runs: readonly Run[];
  readonly asksForProgram: boolean;
  /** How much of the program comes with this frame. */
  readonly programBytes: number;
}

/** What a module knows of the other. It outlasts a few lost frames, so that a standby can wait for the remote I/O. */
export class Contact {
  /** The last frame, for as long as the contact lasts. */
  heard: Frame | undefined;
  private lostFrames = 0;

  take(frame: Frame | undefined, scansToGiveUp: number): void {
    this.lostFrames = frame ? 0 : this.lostFrames + 1;
    if (frame || this.lostFrames >= scansToGiveUp) this.heard = frame;
  }
}
