import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt } from '../attempt';
import type { StoredJournal } from '../journal/read-journal';
import type { Holder } from '../lock/lock';
import { earlierJournal } from './keep-journal';

/** A run on this rig that did not come to its end. */
export interface Unfinished {
  readonly startedAt: string;
  /** Undefined if it is gone, cannot be read, or records other addresses for the rig. */
  readonly journal?: StoredJournal;
}

/** A journal of version 1 records only the path of its rig file. */
export function isOfRig({ rig, header }: StoredJournal, identity: string, file: string): boolean {
  return rig === undefined ? header.parameters.file === resolve(file) : rig === identity;
}

/** A later run in its folder, on another rig, may have moved it to `earlier/`. */
function journalOf({ out, journal: startedAt }: Holder): StoredJournal | undefined {
  const earlier = join(out, 'earlier');
  // There may be none, or it may be another user's.
  const moved = attempt(() => readdirSync(earlier).sort().reverse()) ?? [];
  for (const folder of [out, ...moved.map((name) => join(earlier, name))]) {
    const journal = earlierJournal(folder, false);
    if (journal && journal.header.startedAt === startedAt) return journal;
  }
  return undefined;
}

/** The run of the journal in this run's own folder, and those of dead holders of the lock. */
export function unfinishedRuns(
  own: StoredJournal | undefined,
  dead: readonly Holder[],
  identity: string,
): Unfinished[] {
  const runs = new Map<string, StoredJournal | undefined>(own ? [[own.header.startedAt, own]] : []);
  for (const holder of dead) {
    if (holder.journal === undefined || runs.has(holder.journal)) continue;
    const journal = journalOf(holder);
    runs.set(holder.journal, journal?.finished || journal?.rig === identity ? journal : undefined);
  }
  return [...runs].flatMap(([startedAt, journal]) => (journal?.finished ? [] : [{ startedAt, journal }]));
}
