import { WORDED_FIELDS as CHS_FIELDS } from '../../models/chs/fields';
import { WORDED_FIELDS as M580_FIELDS } from '../../models/m580/fields';
import type { Wording } from '../../models/vocabulary/fields';

export interface Sentence extends Wording {
  /** `X.` stands for either controller. */
  readonly field: string;
}

/** The first that fits is taken, so the Quantum's "the switchover takes … scans" must precede the M580's "takes …". */
export const SENTENCES: readonly Sentence[] = Object.entries({ ...CHS_FIELDS, ...M580_FIELDS }).map(
  ([field, wording]) => ({ field, ...wording }),
);
