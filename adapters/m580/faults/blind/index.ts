import { inSecondSet } from '../../../simulation/blind-fault';
import type { M580BlindFault } from './blind-fault';
import { COMMAND_FAULTS } from './commands';
import { DATA_FAULTS } from './data';
import { ROLE_FAULTS } from './roles';
import { SECOND_COMMAND_FAULTS } from './second-commands';
import { SECOND_DATA_FAULTS } from './second-data';
import { SECOND_ROLE_FAULTS } from './second-roles';
import { SECOND_STATUS_FAULTS } from './second-status';
import { STATUS_FAULTS } from './status';

/** Written from the guide alone, for the family `m580`. */
export const BLIND_FAULTS: readonly M580BlindFault[] = [
  ...ROLE_FAULTS,
  ...COMMAND_FAULTS,
  ...STATUS_FAULTS,
  ...DATA_FAULTS,
  ...inSecondSet([...SECOND_ROLE_FAULTS, ...SECOND_COMMAND_FAULTS, ...SECOND_STATUS_FAULTS, ...SECOND_DATA_FAULTS]),
];
