import type { Configuration } from './configuration';
import { Controller } from './controller';
import type { Firmware } from './firmware';
import { hasPowerAnd, soundRack } from './rack';
import { RemoteIo } from './remote-io';

export type Side = 'A' | 'B';

/** A deaf module has lost the strand on which it receives. With the fibre uncrossed, transmit is joined to transmit. */
export type Link = 'up' | 'down' | 'a-deaf' | 'b-deaf' | 'uncrossed';

/** Two controllers with lock-stepped scans, their link and their remote I/O. */
export class Pair {
  readonly A: Controller;
  readonly B: Controller;
  readonly remoteIo = new RemoteIo();
  link: Link = 'up';

  constructor(firmware: Readonly<Record<Side, Firmware>>, configuration: Configuration) {
    this.A = new Controller(soundRack('A'), firmware.A, configuration);
    this.B = new Controller(soundRack('B'), firmware.B, configuration);
  }

  scan(): void {
    const { A, B, remoteIo } = this;
    // A frame counts once it is acknowledged, so an exchange takes both modules and both strands.
    const joined = this.link === 'up' && hasPowerAnd('module', A.rack) && hasPowerAnd('module', B.rack);
    const fromA = joined ? A.transmit() : undefined;
    const fromB = joined ? B.transmit() : undefined;
    remoteIo.beginScan();
    // Two controllers never reach the trunk at quite the same instant, and the second hears the first.
    A.scan(fromB, remoteIo);
    B.scan(fromA, remoteIo);
  }
}
