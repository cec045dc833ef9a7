const HOLD_UP_SCANS = 15;

/** The coaxial trunk with one drop. Both heads can listen to it, which is how a controller knows of a primary. */
export class RemoteIo {
  private lastPoll = -Infinity;
  private value = 0;

  poll(scan: number, output: number): void {
    this.lastPoll = scan;
    this.value = output;
  }

  /** Scans that are skipped are like the one before them, polled or not. */
  skip(from: number, to: number): void {
    if (this.lastPoll === from) this.lastPoll = to;
  }

  /** The whole scans before this one in which nobody polled the drop. */
  silence(scan: number): number {
    return Math.max(0, scan - this.lastPoll - 1);
  }

  /** The drop's output word. It falls back to zero once its hold-up time has passed. */
  output(scan: number): number {
    return this.silence(scan) > HOLD_UP_SCANS ? 0 : this.value;
  }
}
