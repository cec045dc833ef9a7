import { join } from 'node:path';
import type { JournalEntry } from '../../engine/run-options';
import type { System } from '../../engine/system';
import { ownerOf } from '../../reports/own-files';
import { counted, formatCommand, formatDate } from '../../reports/wording';
import { notice } from '../notice';
import { setAside } from '../out-folder';
import { UsageError } from '../usage-error';
import type { Parameters } from './format';
import { Journal, refuseOtherParameters } from './journal';
import { readJournal, type StoredJournal } from './read-journal';

const NAME = 'journal.jsonl';

/** The journal that an earlier run left in the folder. Only a run that resumes it needs it to be sound. */
export function earlierJournal(out: string, resume: boolean): StoredJournal | undefined {
  try {
    return readJournal(join(out, NAME));
  } catch (error) {
    if (resume) throw error;
    return undefined;
  }
}

export function entriesToResume(
  out: string,
  earlier: StoredJournal | undefined,
  now: Parameters,
): readonly JournalEntry[] {
  const path = join(out, NAME);
  if (earlier === undefined) {
    throw new UsageError(`There is no journal to resume at ${path}. Give that run's --out, or leave out --resume.`);
  }
  refuseOtherParameters(path, earlier.header, now);
  const steps = counted(earlier.entries.filter(({ kind }) => kind === 'step').length, 'step');
  const which = earlier.finished ? 'the finished run' : 'the run';
  notice(`Resuming ${which} of ${formatDate(earlier.header.startedAt)}, after its ${steps}.`);
  return earlier.entries;
}

/** Only the journal of a finished run on an emulator is written over. */
function makeRoom(out: string, earlier: StoredJournal | undefined): void {
  if (ownerOf(out, NAME) !== 'hsby') return;
  if (earlier?.finished && !earlier.header.parameters.system?.endsWith('(rig)')) return;
  const folder = setAside(out, [NAME], earlier?.header.startedAt ?? new Date().toISOString());
  if (earlier?.finished) return;
  const flags = formatCommand(['--resume', '--out', folder]);
  notice(`The journal of an unfinished run was moved to ${folder}. To carry that run on instead, give ${flags}.`);
}

export function openJournal(
  out: string,
  earlier: StoredJournal | undefined,
  run: { readonly resume: boolean; readonly parameters: Parameters; readonly kind: System['kind'] },
): Journal {
  const durable = run.kind === 'rig';
  if (run.resume && earlier) return Journal.carryOn(join(out, NAME), earlier, durable);
  makeRoom(out, earlier);
  return Journal.begin(join(out, NAME), run.parameters, durable);
}
