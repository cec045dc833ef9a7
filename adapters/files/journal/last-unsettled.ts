import type { JournalEntry } from '../../../engine/journal-entry';

/** A journal's last event, unless the pair was seen to settle after it: the run may have died in the middle of it. */
export function lastUnsettled(entries: readonly JournalEntry[]): string[] {
  const last = entries.findLast((entry) => entry.kind === 'intent' || entry.kind === 'step');
  return last === undefined || (last.kind === 'step' && last.applied.kind === 'settled') ? [] : [last.event];
}
