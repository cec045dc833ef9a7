import type { RunOptions } from '../../../engine/options';
import type { RunResult } from '../../../engine/result';
import { run } from '../../../engine/run/run';
import { formatCount } from '../../../models/vocabulary/counts';
import { coverOf, parametersOf, runOptionsOf, type RunFlags } from '../../flags/run-flags';
import { orClearOut } from '../../job/out-folder';
import { withSystem, type Job } from '../../job/with-system';
import { conclude } from '../../output/conclude';
import { progressBar } from '../../output/progress-bar';
import { saveFailures } from '../../output/save-failures';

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
    perform: (opened, control) => runWithBar({ ...runOptionsOf(flags, opened), ...control }),
    report: (result, { model, args }) =>
      conclude(
        saveFailures(result, model, flags.out, () => args),
        flags,
      ),
  };
  await withSystem(flags, job, signal);
}
