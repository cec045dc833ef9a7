import type { RunOptions } from '../engine/options';
import type { RunResult } from '../engine/result';
import { run } from '../engine/run/run';
import { formatCount } from '../models/vocabulary/counts';
import { conclude } from './conclude';
import { orClearOut } from './out-folder';
import { progressBar } from './progress-bar';
import { coverOf, parametersOf, runOptionsOf, type RunFlags } from './run-flags';
import { saveFailures } from './stored/save-failures';
import { withSystem, type Job } from './with-system';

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

export async function runTest(flags: RunFlags, signal: AbortSignal): Promise<void> {
  // Checked first, so that a slip is named before a rig is contacted.
  await orClearOut(flags.out, () => coverOf(flags));
  const job: Job = {
    command: 'run',
    parameters: (opened) => parametersOf(flags, runOptionsOf(flags, opened)),
    perform: (opened, conduct) => runWithBar({ ...runOptionsOf(flags, opened), ...conduct }),
    report: (result, { model, args }) =>
      conclude(
        saveFailures(result, model, flags.out, () => args),
        flags,
      ),
  };
  await withSystem(flags, job, signal);
}
