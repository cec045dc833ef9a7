import type { Model } from '../../models/contract';
import type { JournalEntry } from '../journal-entry';
import { Judge } from '../judge/judge';
import { locateAgain, locateAtStart, look, notFound, PairNotFound, rolesIn } from '../session/locate';
import { StartState } from '../session/start-state';
import type { System } from '../system';

/** The states in which the journal leaves the pair. */
function statesAtEnd(model: Model, start: readonly unknown[], entries: readonly JournalEntry[]): unknown[] {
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

/** What the run of this journal changed and the pair still shows. Undefined if the journal cannot tell. It only reads. */
export async function changesBy(
  { family, entries }: { readonly family?: string; readonly entries: readonly JournalEntry[] },
  model: Model,
  system: System,
): Promise<string[] | undefined> {
  const [first, ...rest] = entries;
  if (!rest.some(({ kind }) => kind === 'intent')) return [];
  if (first?.kind !== 'found' || family !== model.family) return undefined;
  const start = locateAtStart(model, system, first);
  if (start.length === 0) return undefined;
  const [asFound, end] = [new StartState(model, start), statesAtEnd(model, start, rest)];
  // What differs after a run that had put everything back is somebody's own doing.
  if (rest.at(-1)?.kind !== 'intent' && asFound.changes(end, {}).length === 0) return [];
  const now = await look(system).catch(notFound);
  if (now instanceof PairNotFound) return undefined;
  const states = locateAgain(model, now, { states: end, after: 'resume' });
  return states.length > 0 ? asFound.changes(states, rolesIn(now.facts)) : undefined;
}
