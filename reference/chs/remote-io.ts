/** The coaxial trunk with one drop. Both heads can listen to it, which is how a controller knows of a primary. */
export class RemoteIo {
  /** The drop's output word, which it holds from one poll to the next. */
  output = 0;
  scansSincePoll = Infinity;

  /** The whole scans before this one in which nobody polled the drop. */
  get silence(): number {
    return Math.max(0, this.scansSincePoll - 1);
  }

  beginScan(): void {
    this.scansSincePoll++;
  }

  poll(output: number): void {
    this.scansSincePoll = 0;
    this.output = output;
  }
}
