import type { Rack } from './rack';

const PROGRAM_BYTES = 12 * 1024;

/** How much of its program the primary sends in one scan. */
export const BLOCK_BYTES = 3 * 1024;

/** The update-button procedure, as the module that is being updated follows it. */
export class Update {
  bytesToCome = 0;

  constructor(private readonly rack: Rack) {}

  /** From the turn of the key to Xfer, with the button down, until the program is whole. */
  get pending(): boolean {
    return this.bytesToCome > 0;
  }

  /** The key has gone on to the mode that is wanted afterwards. */
  get requested(): boolean {
    return this.pending && this.rack.key !== 'xfer';
  }

  get copying(): boolean {
    return this.pending && !this.rack.buttonDown;
  }

  followSwitches(): void {
    if (this.rack.buttonDown && this.rack.key === 'xfer') this.bytesToCome = PROGRAM_BYTES;
  }
}
