import type { DriverContext } from '../../rig/driver';
import type { KnownState } from './known-state';
import type { Mailbox } from './mailbox';
import type { SignalMap } from './map';
import type { PairReader } from './read-pair';

/** The parts of one driver. */
export interface DriverParts extends Omit<DriverContext, 'writers'> {
  readonly map: SignalMap;
  readonly pair: PairReader;
  readonly mailbox: Mailbox;
  readonly known: KnownState;
}
