import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { JournalEntry } from '../../engine/journal-entry';
import { Judge } from '../../engine/judge/judge';
import { locateAgain, locateAtStart, look, PairNotFound, rolesIn } from '../../engine/session/locate';
import { StartState } from '../../engine/session/start-state';
import { formatDate } from '../../reports/wording';
import { notice } from '../notice';
import type { OpenedSystem } from '../open-system';
import { earlierJournal } from './keep-journal';
import type { Holder } from './lock';
import type { StoredJournal } from './read-journal';

/** A run on this rig that did not come to its end. */
export interface Unfinished {
  readonly startedAt: string;
  /** Undefined if it is gone, cannot be read, or tells of the rig in other terms. */
  readonly journal?: StoredJournal;
}

/** A journal of version 1 has only the path of its file to show. */
export function isOfRig({ rig, header }: StoredJournal, identity: string, file: string): boolean {
  return rig === undefined ? header.parameters.file === resolve(file) : rig === identity;
}

/** A later run in its folder, on another rig, may have moved it to `earlier/`. */
function journalOf({ out, journal: startedAt }: Holder): StoredJournal | undefined {
  const earlier = join(out, 'earlier');
  let moved: string[] = [];
  try {
    if (statSync(earlier).isDirectory()) moved = readdirSync(earlier).sort().reverse();
  } catch {
    // There is none, or it is another user's.
  }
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

/** The states in which the journal leaves the pair. */
function statesAtEnd({ model }: OpenedSystem, start: readonly unknown[], entries: readonly JournalEntry[]): unknown[] {
  const judge = new Judge(model, { states: start });
  for (const [place, entry] of entries.entries()) {
    const found = entry.kind === 'found' ? locateAgain(model, entry, { states: judge.states, after: 'resume' }) : [];
    if (found.length > 0) judge.assume(found);
    if (entry.kind !== 'intent') continue;
    const next = entries[place + 1];
    const facts = next?.kind === 'step' && next.applied.kind === 'settled' ? next.applied.facts : undefined;
    if (facts && judge.fits(entry.event, facts)) judge.step(entry.event, facts);
    else judge.assume([...judge.states, ...judge.statesAfter(entry.event)]);
  }
  return [...judge.states];
}

/** Undefined if the journal cannot tell. */
async function changesBy({ header, entries }: StoredJournal, opened: OpenedSystem): Promise<string[] | undefined> {
  const { model, system } = opened;
  const [first, ...rest] = entries;
  if (!rest.some(({ kind }) => kind === 'intent')) return [];
  if (first?.kind !== 'found' || header.parameters.family !== model.family) return undefined;
  const start = locateAtStart(model, system, first);
  if (start.length === 0) return undefined;
  const [asFound, end] = [new StartState(model, start), statesAtEnd(opened, start, rest)];
  // What differs after a run that had put everything back is somebody's own doing.
  if (rest.at(-1)?.kind !== 'intent' && asFound.changes(end, {}).length === 0) return [];
  const now = await look(system).catch((error: unknown) => {
    if (error instanceof PairNotFound) return undefined;
    throw error;
  });
  const states = now ? locateAgain(model, now, { states: end, after: 'resume' }) : [];
  return now && states.length > 0 ? asFound.changes(states, rolesIn(now.facts)) : undefined;
}

/** One sentence for each thing that these runs changed, and that is not seen to be back. It only reads. */
export async function leftBy(runs: readonly Unfinished[], opened: OpenedSystem): Promise<string[]> {
  // A simulated pair is started afresh.
  if (opened.system.restart) return [];
  const left: string[] = [];
  for (const { startedAt, journal } of runs) {
    const run = `the unfinished run of ${formatDate(startedAt)}`;
    const changes = journal && (await changesBy(journal, opened));
    const unknown = `What ${run} left changed is unknown. Check the rig's power, links and flags.`;
    // Without a journal, an emulator is as likely to be a new one at the same address.
    if (!journal && opened.system.kind !== 'rig') notice(unknown);
    else
      left.push(...(journal?.header.leftBefore ?? []), ...(changes?.map((is) => `Since ${run}, ${is}`) ?? [unknown]));
  }
  return [...new Set(left)];
}
