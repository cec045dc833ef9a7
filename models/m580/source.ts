import type { Source } from '../contract';

export function guide(heading: string): Source {
  return { document: 'Modicon M580 Hot Standby System Guide (NHA58880.09)', heading };
}

export const MATRIX = guide('Hot Standby State Assignments');
export const TRANSITIONS = guide('Hot Standby Controller State Transitions During Operations');
export const DDT = guide('T_M_ECPU_HSBY DDT');
export const COMMANDS = guide('Hot Standby Commands');
