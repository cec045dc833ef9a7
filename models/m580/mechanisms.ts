import type { FieldName } from './fields';

/** See `Model.mechanisms`. */
export const MECHANISMS: Readonly<Record<string, readonly (FieldName | `M580-${string}`)[]>> = {
  'data transfer': [
    'exchanged',
    'exchange.scansBehind',
    'switchover.valuesKept',
    'switchover.scansBehind',
    'switchover.torn',
    'switchover.countersCarriedOn',
  ],
  'synchronisation bits': ['MAST_SYNCHRONIZED', 'FAST_SYNCHRONIZED', 'SAFE_SYNCHRONIZED', 'overrun.fell'],
  'count of changes': ['APP_BUILDCHANGE_DIFF', 'modifications.left', 'modify.accepted'],
  'mismatch flags': ['LOGIC_MISMATCH_ALLOWED', 'FW_MISMATCH_ALLOWED', 'M580-MIS-12', 'M580-MIS-13'],
  'link time-out': ['M580-LOS-03', 'M580-OUT-14', 'M580-OUT-15'],
  'logic mismatch': ['M580-MIS-01', 'M580-CHG-03'],
};
