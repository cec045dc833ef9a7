import type { Requirement, Source } from '../contract';
import type { Check, Rule } from '../rules/rule';

export type Family = 'quantum' | 'quantum-iec' | '984';

export const QUANTUM: readonly Family[] = ['quantum'];
export const IEC: readonly Family[] = ['quantum-iec'];
export const S911: readonly Family[] = ['984'];
/** The families with a CHS 110 module. */
export const CHS: readonly Family[] = ['quantum', 'quantum-iec'];
/** The families programmed in 984 ladder logic. */
export const LADDER: readonly Family[] = ['quantum', '984'];

export interface Shared {
  /** The families that have it. Omitted: all three. */
  readonly only?: readonly Family[];
}

interface SharedRequirement extends Requirement, Shared {
  /** Where the 984 part of the lesson says the same. Without it, the rule is only assumed of the 984. */
  readonly source984?: Source;
}

export type SharedRule<View> = Rule<View> & SharedRequirement;
export type SharedCheck<View> = Check<View> & SharedRequirement;

export function belongsTo(family: Family, { only }: Shared): boolean {
  return only?.includes(family) ?? true;
}

export function rulesOf<R extends SharedRequirement>(family: Family, rules: readonly R[]): R[] {
  return rules
    .filter((rule) => belongsTo(family, rule))
    .map((rule) => {
      if (family !== '984' || rule.only === S911) return rule;
      if (rule.source984) return { ...rule, source: rule.source984 };
      return { ...rule, says: rule.says.replace(/\.$/, ' (assumed of the 984, as on Quantum).') };
    });
}
