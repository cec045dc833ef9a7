import type { Value } from '../../models/contract';
import type { ProjectKey } from '../../models/vocabulary/project';

/** What the steps of a run showed of one stated setting, taking the others as they are stated. */
export interface SettingCheck {
  readonly key: ProjectKey;
  /** `in doubt`: a step failed that a sound pair with another value would have shown, as it would all the rest. */
  readonly status: 'confirmed' | 'in doubt' | 'partly checked' | 'not checked';
  /** The other values with which a sound pair would have shown the same. Of a count, only the nearest and 0. */
  readonly alsoFits: readonly Value[];
  /** Why the steps that would have shown it were not taken. */
  readonly reason?: string;
}
