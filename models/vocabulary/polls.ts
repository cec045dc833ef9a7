/** What polls prove of the roles, for a run and a watch alike. */
import type { Fact, Facts, Side } from '../contract';

/** One poll of both controllers, which are never read at the same instant. */
interface Polled {
  readonly facts: Facts;
  readonly contact: Readonly<Record<Side, string>>;
}

/**
 * So many polls in a row prove two primaries. The first may straddle a switchover, and the second may still have the
 * old primary's last words. By the third both have written theirs anew.
 */
export const POLLS_OF_AN_OVERLAP = 3;

/** The one role that a controller's words show, or its partner's words for it. */
export function shownRole(side: Side, { facts }: Polled): Fact | undefined {
  const role = facts[`${side}.role`];
  return typeof role === 'string' ? role : undefined;
}

/** The one role that a controller's live words show. */
export function ownRole(side: Side, poll: Polled): Fact | undefined {
  return poll.contact[side] === 'live' ? shownRole(side, poll) : undefined;
}
