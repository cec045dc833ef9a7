import type { RunResult } from '../engine/result';
import { run } from '../engine/run';
import type { RunOptions } from '../engine/run-options';
import { formatCount } from '../reports/wording';
import { conclude } from './conclude';
import type { Journal } from './journal/journal';
import { earlierJournal, entriesToResume, openJournal } from './journal/keep-journal';
import { lockJournal } from './journal/lock';
import { notice } from './notice';
import { openSystem, type OpenedSystem } from './open-system';
import { prepareOut } from './out-folder';
import { progressBar } from './progress-bar';
import { isOutside, parametersOf, runOptionsOf, type RunFlags } from './run-flags';
import { saveFailures } from './stored/save-failures';

/** For the checks between opening a system and handing it to the engine, which closes it from then on. */
export async function orClose<T>({ system }: OpenedSystem, prepare: () => T): Promise<T> {
  try {
    return prepare();
  } catch (error) {
    await system.close();
    throw error;
  }
}

async function runWithBar(options: RunOptions): Promise<RunResult> {
  const bar = progressBar();
  try {
    return await run({
      ...options,
      onProgress: ({ covered, total, steps, event }) =>
        bar.update(covered, total, `step ${formatCount(steps)}: ${event}`),
    });
  } finally {
    bar.clear();
  }
}

async function report(result: RunResult, flags: RunFlags, { model, args }: OpenedSystem): Promise<void> {
  await conclude(
    saveFailures(result, model, flags.out, () => args),
    flags,
  );
}

/** The reference dies with the process and does the same for the same seed, so a journal would have nothing to add. */
async function testReference(flags: RunFlags, signal: AbortSignal): Promise<void> {
  const opened = await openSystem(flags);
  const options = runOptionsOf(flags, opened);
  prepareOut(flags.out);
  if (flags.resume) {
    const earlier = earlierJournal(flags.out, true);
    // Most likely --rig was forgotten, and a pass of the reference must not be taken for that of the rig.
    if (earlier && !earlier.finished) entriesToResume(flags.out, earlier, parametersOf(flags, options));
    notice('The reference keeps no journal. It runs again from the start, with the same result.');
  }
  await report(await runWithBar({ ...options, signal }), flags, opened);
}

/** A journal that cannot be written ends the run, but must not stand in the way of restoring the pair. */
async function runWithJournal(options: RunOptions, journal: Journal, interrupt: AbortSignal): Promise<RunResult> {
  const broken = new AbortController();
  const onEntry: RunOptions['onEntry'] = (entry) => {
    try {
      if (!broken.signal.aborted) journal.append(entry);
    } catch (error) {
      notice(`Stopping, because the journal cannot be written: ${(error as Error).message}`);
      broken.abort();
    }
  };
  const signal = AbortSignal.any([interrupt, broken.signal]);
  try {
    const result = await runWithBar({ ...options, signal, onEntry });
    if (signal.aborted) notice('To carry this run on, give the same command with --resume.');
    else journal.finish();
    return result;
  } finally {
    journal.close();
  }
}

async function testOutside(flags: RunFlags, signal: AbortSignal): Promise<void> {
  const { out, resume = false } = flags;
  prepareOut(out);
  const unlock = lockJournal(out);
  try {
    const earlier = earlierJournal(out, resume);
    const opened = await openSystem(flags, { past: earlier?.entries });
    const { options, journal } = await orClose(opened, () => {
      const asked = runOptionsOf(flags, opened);
      const parameters = parametersOf(flags, asked);
      const options = { ...asked, resume: resume ? entriesToResume(out, earlier, parameters) : undefined };
      return { options, journal: openJournal(out, earlier, { resume, parameters, kind: opened.system.kind }) };
    });
    await report(await runWithJournal(options, journal, signal), flags, opened);
  } finally {
    unlock();
  }
}

export function runTest(flags: RunFlags, signal: AbortSignal): Promise<void> {
  return isOutside(flags) ? testOutside(flags, signal) : testReference(flags, signal);
}
