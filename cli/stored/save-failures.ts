import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { entryOf } from '../../engine/judge/symptoms';
import type { Failure, RunResult } from '../../engine/result';
import type { Model } from '../../models/contract';
import { partsOf } from '../../models/vocabulary/symptoms';
import { writeWhole } from '../../reports/own-files';
import { failureScenario } from '../../steps/generate/failure-scenario';
import { notice } from '../notice';
import { REPLAY_FORMAT, REPLAY_VERSION, type ReplayFile } from './replay-file';

/** The same failure gets the same name in every run, and another failure never replaces it. */
function stemOf({ family }: RunResult, { requirements, from, events }: Failure): string {
  const digest = createHash('sha256')
    .update(JSON.stringify([family, from, events]))
    .digest('hex');
  return `${(requirements[0] ?? 'failure').replace(/[^\w-]/g, '-').slice(0, 40)}-${digest.slice(0, 8)}`;
}

/** A file that cannot be written does not cost the verdict. */
function saved(path: string, text: () => string): string | undefined {
  try {
    return writeWhole(path, text());
  } catch (error) {
    notice(`${path} was not written: ${(error as Error).message}`);
    return undefined;
  }
}

/** Saves each symptom of each failure as a replay file and as a scenario. `argsOf` gives the flags that open the system again. */
export function saveFailures(
  result: RunResult,
  model: Model,
  out: string,
  argsOf: (failure: Failure) => readonly string[],
): RunResult {
  const save = (failure: Failure): Failure => {
    const stem = join(out, 'replays', stemOf(result, failure));
    const file: ReplayFile = {
      format: REPLAY_FORMAT,
      version: REPLAY_VERSION,
      family: result.family,
      modelVersion: result.modelVersion,
      foundOn: result.system.name,
      seed: result.seed,
      pinned: result.pinned,
      requirements: failure.requirements,
      from: failure.from,
      events: failure.events,
    };
    const replay = saved(`${stem}.json`, () => `${JSON.stringify(file, null, 2)}\n`);
    const scenario = saved(`${stem}.feature`, () => failureScenario(model, failure));
    return {
      ...failure,
      replay,
      scenario,
      command: replay === undefined ? undefined : ['replay', replay, ...argsOf(failure)],
    };
  };
  return { ...result, failures: result.failures.map((failure) => entryOf(partsOf(failure).map(save))) };
}
