import type { Timing } from '../../rig/driver';
import type { Rig } from '../../rig/file/rig';
import type { KnownState } from './known-state';
import type { Mailbox } from './mailbox';
import type { SignalMap } from './map';
import type { PairReader } from './read-pair';

/** The parts of one driver. */
export interface Tools {
  readonly rig: Rig;
  readonly map: SignalMap;
  readonly timing: Timing;
  readonly pair: PairReader;
  readonly mailbox: Mailbox;
  readonly known: KnownState;
}
