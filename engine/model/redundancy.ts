import type { Model } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';

/** Whether the pair has a primary and a standby, sound or not. */
export function isRedundant<S>(model: Model<S>, state: S): boolean {
  return (
    SIDES.map((side) => model.roleOf(state, side))
      .sort()
      .join() === 'primary,standby'
  );
}

export function isTakeover<S>(model: Model<S>, from: S, to: S): boolean {
  return SIDES.some((side) => model.roleOf(from, side) === 'standby' && model.roleOf(to, side) === 'primary');
}
