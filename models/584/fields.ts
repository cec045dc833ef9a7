/** Every field of the 584, with the type of its values. */
import type { Side } from '../contract';
import {
  prefixed,
  type CheckedFacts,
  type DRIVES_OUTPUTS,
  type FactsOf,
  type FactsUnder,
  type Field,
  type SpeltOut,
} from '../vocabulary/fields';

export type Role = 'off' | 'error' | 'standby' | 'primary';

interface Fields {
  'X.role': Field<Role | 'starting'>;
  'X.drivesOutputs': typeof DRIVES_OUTPUTS;
}

export type Facts584 = FactsOf<Fields>;

/** The same facts, as fields of this controller. */
export function own(side: Side, facts: SpeltOut<FactsUnder<Fields, 'X'>>): CheckedFacts {
  return prefixed(side, facts);
}
