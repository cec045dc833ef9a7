import type { Port } from '../../../models/chs/fields';
import type { DriverContext } from '../../rig/driver';
import type { CommandCheck } from './command-check';
import type { KnownState } from './known-state';
import type { ChsMap } from './map';
import type { Finder } from './read-pair';
import type { Registers } from './registers';

/** The parts of one driver. */
export interface DriverParts extends Omit<DriverContext, 'writers'> {
  readonly map: ChsMap;
  readonly finder: Finder;
  readonly registers: Registers;
  readonly known: KnownState;
  readonly commandCheck: CommandCheck;
  /** The Modbus port whose address the unit id shows, if it shows one. */
  readonly port: Port | undefined;
}
