import type { Family } from '../../../reference/chs/families';
import type { Replacement } from '../simulation/bench';

export interface Fault {
  readonly name: string;
  readonly says: string;
  readonly families: readonly Family[];
  readonly replace: Replacement;
}

export const ALL = ['quantum', 'quantum-iec', '984'] as const;
export const CHS = ['quantum', 'quantum-iec'] as const;
export const LADDER = ['quantum', '984'] as const;

export function fault(name: string, families: readonly Family[], says: string, replace: Replacement): Fault {
  return { name, says, families, replace };
}
