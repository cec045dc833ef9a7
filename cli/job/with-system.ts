import { resolve } from 'node:path';
import type { Parameters } from '../../adapters/files/journal/format';
import type { Journal } from '../../adapters/files/journal/journal';
import { lastUnsettled } from '../../adapters/files/journal/last-unsettled';
import { Lock } from '../../adapters/files/lock/lock';
import type { Places } from '../../adapters/files/lock/places';
import {
  earlierJournal,
  entriesToResume,
  journalToResume,
  openJournal,
} from '../../adapters/files/out-folder/keep-journal';
import { folderKey, startIn } from '../../adapters/files/out-folder/start';
import { isOfRig, unfinishedRuns } from '../../adapters/files/out-folder/unfinished-runs';
import type { RunSource } from '../../adapters/panel/run-source';
import type { RunOptions } from '../../engine/options';
import type { RunResult } from '../../engine/result';
import { pairDetailsOf } from '../../engine/results/pair-details';
import type { System } from '../../engine/system';
import { messageOf } from '../../models/vocabulary/errors';
import { type SystemFlags } from '../flags/system-flags';
import { notice } from '../output/notice';
import { leftBy } from './left-before';
import { chooseSystem, type ChosenSystem, type OpenedSystem, type OpenOptions } from './open-system';
import { orClearOut, outFolder } from './out-folder';

type Flags = SystemFlags & { readonly out: string; readonly resume?: boolean };

/** What the engine needs beside the system. */
export type RunControl = Pick<RunOptions, 'onEntry' | 'resume'> & {
  readonly signal: AbortSignal;
  /** The command's own lines of the journal: those of earlier sittings, and the way to add one. */
  readonly notes?: readonly object[];
  onNote?(note: object): void;
  /** With `--panel`. */
  readonly shown?: RunSource;
};

/** A command that acts on a system. */
export interface Job {
  readonly command: 'run' | 'replay' | 'features';
  /** The family that its file asks for. */
  readonly family?: string;
  /** It runs what `hsby procedure` wrote. */
  readonly isProcedure?: boolean;
  /** For a rig that is shown on the live page. */
  readonly hooks?: Pick<OpenOptions, 'page' | 'onPoll'>;
  /** What a later sitting must repeat. It may throw, to refuse the job. Without it the job cannot be resumed. */
  parameters?(opened: OpenedSystem): Parameters | Promise<Parameters>;
  /** It closes the system. */
  perform(opened: OpenedSystem, control: RunControl): Promise<RunResult>;
  report(result: RunResult, opened: OpenedSystem): Promise<void>;
}

/** For the checks between opening a system and handing it to the engine, which closes it from then on. */
export async function orClose<T>({ system }: OpenedSystem, prepare: () => T | Promise<T>): Promise<T> {
  try {
    return await prepare();
  } catch (error) {
    for (const sentence of await system.close()) notice(`Left changed: ${sentence}`);
    throw error;
  }
}

/** The reference dies with the process and does the same for the same seed, so it needs neither lock nor journal. */
async function onReference(chosen: ChosenSystem, flags: Flags, job: Job, signal: AbortSignal): Promise<void> {
  startIn(outFolder(flags.out));
  const opened = await chosen.open();
  const parameters = (await job.parameters?.(opened)) ?? {};
  if (flags.resume) {
    const earlier = earlierJournal(flags.out, true);
    // Most likely --rig was forgotten, and a pass of the reference must not be taken for that of the rig.
    if (earlier) entriesToResume(outFolder(flags.out), earlier, parameters, undefined);
    notice('The reference keeps no journal. It runs again from the start, with the same result.');
  }
  await job.report(await job.perform(opened, { signal }), opened);
}

/** A journal that cannot be written ends the run, but must not stand in the way of restoring the pair. */
async function journalled(job: Job, opened: OpenedSystem, journal: Journal, control: RunControl): Promise<RunResult> {
  const broken = new AbortController();
  const write = (line: () => void): void => {
    try {
      if (!broken.signal.aborted) line();
    } catch (error) {
      notice(`Stopping, because the journal cannot be written: ${messageOf(error)}`);
      broken.abort();
    }
  };
  const signal = AbortSignal.any([control.signal, broken.signal]);
  try {
    const onEntry: RunControl['onEntry'] = (entry) => write(() => journal.append(entry));
    const onNote: RunControl['onNote'] = (note) => write(() => journal.note(note));
    const result = await job.perform(opened, { ...control, signal, onEntry, onNote });
    if (!signal.aborted) write(() => journal.finish());
    else if (job.parameters) notice('To carry this run on, give the same command with --resume.');
    const { sittings } = journal;
    return { ...result, startedAt: sittings[0], ...(sittings.length > 1 && { sittings }) };
  } finally {
    journal.close();
  }
}

/** Adds to what the system reports when it is closed. It must be a plain object, as a rig and a user's adapter are. */
function alsoLeaving(system: System, left: readonly string[]): System {
  return { ...system, close: async () => [...left, ...(await system.close())] };
}

async function underLock(
  chosen: ChosenSystem,
  { identity: rig, pair, lock }: Places & { readonly lock: Lock },
  flags: Flags,
  job: Job,
  signal: AbortSignal,
): Promise<void> {
  const { out, resume = false } = flags;
  const file = flags.rig ?? flags.adapter ?? '';
  startIn(outFolder(out));
  const earlier = resume ? journalToResume(out, rig) : earlierJournal(out, false);
  const own = earlier && isOfRig(earlier, rig, file) ? earlier : undefined;
  const unfinished = unfinishedRuns(own, lock.deadHolders(pair), rig);
  const opened = await chosen.open({
    past: (resume ? own : (unfinished.at(-1)?.journal ?? own))?.entries,
    isNewRun: !resume,
    isProcedure: job.isProcedure,
    ...job.hooks,
    cutOff: unfinished.flatMap(({ journal }) => lastUnsettled(journal?.entries ?? [])),
  });
  const { system, model } = opened;
  const { journal, entries, leftBefore } = await orClose(opened, async () => {
    const parameters = (await job.parameters?.(opened)) ?? {
      command: job.command,
      system: `${system.name} (${system.kind})`,
      family: model.family,
    };
    const entries = resume && earlier ? entriesToResume(outFolder(out), earlier, parameters, rig) : undefined;
    // The run that is resumed puts back its own changes.
    const others = unfinished.filter(({ journal }) => !resume || journal !== earlier);
    const leftBefore = [...((resume && earlier?.header.leftBefore) || []), ...(await leftBy(others, opened))];
    for (const sentence of leftBefore) notice(`Left changed: ${sentence}`);
    const journal = openJournal(outFolder(out), earlier, { resume, parameters, kind: system.kind, rig, leftBefore });
    lock.takeOver(pair, journal.sittings[0]);
    return { journal, entries, leftBefore };
  });
  const result = await journalled(job, { ...opened, system: alsoLeaving(system, leftBefore) }, journal, {
    signal,
    resume: entries,
    notes: entries && earlier?.notes,
  });
  const place = flags.rig !== undefined && { address: rig };
  const details = pairDetailsOf(opened.record, system.identity?.());
  await job.report({ ...result, ...details, system: { ...result.system, ...place } }, opened);
}

/**
 * The one way in which a command gets a system to act on. It locks the rig and the folder, moves the last reports
 * away, deals with what an unfinished run left, and keeps the journal. If the lock refuses it, nothing is touched.
 */
export async function withSystem(flags: Flags, job: Job, signal: AbortSignal): Promise<void> {
  const chosen = await orClearOut(flags.out, () => chooseSystem(flags, job.family));
  const { places } = chosen;
  if (places === undefined) return onReference(chosen, flags, job, signal);
  // Without --allow-writes a rig file is refused, and that must not keep another run off the rig.
  const keys = flags.rig === undefined || flags.allowWrites ? places.all : [];
  const lock = await Lock.take([...keys, folderKey(flags.out)], { command: job.command, out: resolve(flags.out) });
  try {
    await underLock(chosen, { ...places, lock }, flags, job, signal);
  } finally {
    lock.release();
  }
}
