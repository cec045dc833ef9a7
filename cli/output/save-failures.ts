import { join } from 'node:path';
import { replayName, replayText } from '../../adapters/files/stored/replay-file';
import { entryOf } from '../../engine/judge/symptoms';
import type { Failure, RunResult } from '../../engine/result';
import type { Model } from '../../models/contract';
import { messageOf } from '../../models/vocabulary/errors';
import { partsOf } from '../../models/vocabulary/symptoms';
import { writeWhole } from '../../reports/own-files';
import { failureScenario } from '../../steps/generate/failure-scenario';
import { notice } from './notice';

/** A file that cannot be written does not cost the verdict. */
function saved(path: string, text: () => string): string | undefined {
  try {
    return writeWhole(path, text());
  } catch (error) {
    notice(`${path} was not written: ${messageOf(error)}`);
    return undefined;
  }
}

/** Saves each symptom as a replay file and a scenario. `args` open the system again: by default, as its command did. */
export function saveFailures(result: RunResult, model: Model, out: string, args?: readonly string[]): RunResult {
  const save = (failure: Failure): Failure => {
    const stem = join(out, 'replays', replayName(result, failure));
    const replay = saved(`${stem}.json`, () => replayText(result, failure));
    const scenario = saved(`${stem}.feature`, () => failureScenario(model, failure));
    return {
      ...failure,
      replay,
      scenario,
      command: replay === undefined ? undefined : ['replay', replay, ...(args ?? failure.command?.slice(2) ?? [])],
    };
  };
  return { ...result, failures: result.failures.map((failure) => entryOf(partsOf(failure).map(save))) };
}
