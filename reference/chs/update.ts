export type Key = 'run' | 'offline' | 'xfer';

const PROGRAM_BYTES = 12 * 1024;

/** The update-button procedure, as the module that is being updated follows it. */
export class Update {
  phase: 'idle' | 'prepared' | 'requested' | 'copying' = 'idle';
  bytes = 0;

  follow(key: Key, buttonDown: boolean): void {
    if (this.phase === 'idle' && buttonDown && key === 'xfer') this.phase = 'prepared';
    else if (this.phase === 'prepared' && !buttonDown) this.phase = 'idle';
    else if (this.phase === 'prepared' && key !== 'xfer') this.phase = 'requested';
    else if (this.phase === 'requested' && !buttonDown) this.phase = 'copying';
  }

  /** Counts one block, and tells whether the program is now whole. */
  receive(bytes: number): boolean {
    this.bytes += bytes;
    return this.bytes >= PROGRAM_BYTES;
  }

  end(): void {
    this.phase = 'idle';
    this.bytes = 0;
  }
}
