import type { Claim } from '../../models/contract';
import type { Readings } from '../result';
import { openChoices } from './match-claims';

/** Why a claim cannot be checked: one of its own fields cannot be seen, or one of each allowed reading's. */
export function whyUnseen(
  claim: Claim,
  blindTo: (field: string) => string | undefined,
  pinned: Readings = {},
): string | undefined {
  const firstReason = ({ facts }: Pick<Claim, 'facts'>): string | undefined => {
    for (const field in facts) {
      const reason = blindTo(field);
      if (reason !== undefined) return reason;
    }
    return undefined;
  };
  const readings = openChoices(claim, pinned).map(firstReason);
  return firstReason(claim) ?? (readings.includes(undefined) ? undefined : readings[0]);
}
