import { APPLICATION_FAULTS } from './application';
import { DATA_FAULTS } from './data';
import type { Fault } from './fault';
import { OUTPUT_FAULTS, TIME_FAULTS } from './outputs';
import { ROLE_FAULTS } from './roles';
import { STARTUP_FAULTS } from './startup';
import { LED_FAULTS, STATUS_FAULTS } from './status';

export { SAFETY_FAULTS } from './safety';

/** The faults that need no SAFE task. */
export const PLAIN_FAULTS: readonly Fault[] = [
  ...STARTUP_FAULTS,
  ...ROLE_FAULTS,
  ...STATUS_FAULTS,
  ...APPLICATION_FAULTS,
  ...DATA_FAULTS,
  ...OUTPUT_FAULTS,
  ...TIME_FAULTS,
  ...LED_FAULTS,
];
