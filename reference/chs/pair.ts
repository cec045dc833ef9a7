import type { Configuration } from './configuration';
import { Controller } from './controller';
import type { Firmware } from './firmware';
import { soundRack } from './rack';
import { RemoteIo } from './remote-io';

export type Side = 'A' | 'B';

/** With the fibre uncrossed, transmit is joined to transmit and neither module receives anything. */
export type Link = 'up' | 'down' | 'a-deaf' | 'b-deaf' | 'uncrossed';

export const SCAN_MS = 20;

/** Longer than a question and its answer take to cross the link, or a cycle of additional data to come round. */
const IDLE_SCANS = 4;

/** Two controllers with lock-stepped scans, their link and their remote I/O, on a clock that skips idle time. */
export class Pair {
  readonly A: Controller;
  readonly B: Controller;
  readonly remoteIo = new RemoteIo();
  link: Link = 'up';
  /** The number of the last scan. Scan n takes place at n times `SCAN_MS`. */
  scans = 0;
  /** Called after every scan that is not skipped. */
  onScan: (() => void) | undefined;
  private idleScans = 0;
  private progress = [0, 0];

  constructor(firmware: Readonly<Record<Side, Firmware>>, configuration: Configuration) {
    this.A = new Controller(soundRack('A'), firmware.A, configuration);
    this.B = new Controller(soundRack('B'), firmware.B, configuration);
  }

  get now(): number {
    return this.scans * SCAN_MS;
  }

  scan(): void {
    const { A, B, link } = this;
    this.scans++;
    const fromA = A.transmit();
    const fromB = B.transmit();
    A.receive(link === 'up' || link === 'b-deaf' ? fromB : undefined);
    B.receive(link === 'up' || link === 'a-deaf' ? fromA : undefined);
    // Two controllers never reach the trunk at quite the same instant, and the second hears the first.
    A.scan(this.scans, this.now, this.remoteIo);
    B.scan(this.scans, this.now, this.remoteIo);
    const idle = A.progress === this.progress[0] && B.progress === this.progress[1];
    this.idleScans = idle ? this.idleScans + 1 : 0;
    this.progress = [A.progress, B.progress];
    this.onScan?.();
  }

  /** Runs this many scans. Whatever was changed from outside beforehand is taken in, and the idle ones are skipped. */
  advance(scans: number): void {
    const end = this.scans + scans;
    this.idleScans = 0;
    while (this.scans < end) {
      if (this.idleScans >= IDLE_SCANS) this.skipTo(Math.min(end, this.nextDeadline()) - 1);
      this.scan();
    }
  }

  /** Runs until nothing more would happen, or for `limit` scans if the pair never comes to rest. */
  settle(limit = 2000): void {
    this.idleScans = 0;
    for (let left = limit; left > 0; left--) {
      if (this.idleScans >= IDLE_SCANS) {
        if (this.nextDeadline() === Infinity) return;
        this.skipTo(this.nextDeadline() - 1);
      }
      this.scan();
    }
  }

  private nextDeadline(): number {
    return Math.ceil(Math.min(this.A.addresses.ipDueAt, this.B.addresses.ipDueAt) / SCAN_MS);
  }

  private skipTo(scan: number): void {
    if (scan <= this.scans) return;
    this.remoteIo.skip(this.scans, scan);
    this.scans = scan;
  }
}
