import type { Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Fixtures } from '../fixtures/open-fixtures';
import { type Snapshot } from './driver';

/** Whether two polls are both free of noise, and show the same: of one controller, or of the whole pair. */
export function looksTheSame(one: Snapshot, other: Snapshot, only?: Side): boolean {
  const shown = ({ facts, contact }: Snapshot): string =>
    JSON.stringify(
      only
        ? [Object.entries(facts).filter(([field]) => field.startsWith(`${only}.`)), contact[only]]
        : [facts, contact],
    );
  return SIDES.every((side) => one.contact[side] !== 'unsure') && shown(one) === shown(other);
}

/**
 * Puts back the coils of an event that left the pair as it was. A relay that is stuck may come free at any time, and
 * must not then cut the power of a controller that has become the only primary.
 */
export async function putCoilsBack(fixtures: Fixtures, wereInEffect: readonly string[]): Promise<void> {
  for (const event of wereInEffect) {
    if (!(await fixtures.inEffect()).includes(event)) await fixtures.act(event);
  }
}
