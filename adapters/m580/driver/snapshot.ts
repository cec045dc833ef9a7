import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import type { Snapshot } from '../../rig/driver';
import type { Answer, Words } from './station';

export type BySide<T> = Readonly<Partial<Record<Side, T>>>;

export interface PairSnapshot extends Snapshot {
  readonly facts: Readonly<M580Facts>;
  readonly inferred: Readonly<M580Facts>;
  /** `performance.now()` before the first request. */
  readonly at: number;
  /** What answered at the address of each controller. */
  readonly answers: BySide<Answer>;
  readonly live: BySide<Words>;
  /** The last words that each controller was seen to have written itself, however long ago. */
  readonly latest: BySide<Words>;
  /** Each controller answered at the other's address. */
  readonly crossed: boolean;
}
