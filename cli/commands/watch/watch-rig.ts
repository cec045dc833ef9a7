import { readRig } from '../../../adapters/rig/file/read-rig';
import { openObserver } from '../../../adapters/rig/observer';
import { timingOf } from '../../../adapters/rig/timing';
import type { RunResult } from '../../../engine/result';
import { watch } from '../../../engine/watch/watch';
import type { LogEntry } from '../../../engine/watch/watched';
import { modelOf } from '../../../models/families';
import { plain } from '../../../models/vocabulary/text';
import { chooseModel } from '../../flags/names';
import { notice } from '../../output/notice';

/** Watches the pair of a rig file, and prints the log as it grows: on standard error if JSON is to follow. */
export async function watchRig(
  path: string,
  { forMs, signal, json }: { readonly forMs?: number; readonly signal: AbortSignal; readonly json?: boolean },
): Promise<RunResult> {
  const rig = readRig(path, chooseModel);
  const pair = await openObserver(rig);
  const print = json ? console.error : console.log;
  const onLog = ({ at, level, text }: LogEntry): void => print(plain(`${at} ${level.padEnd(7)} ${text}`));
  try {
    notice(`Watching ${pair.name}, read only. Ctrl-C ends the watch and writes its record.`);
    const timing = timingOf(rig, pair.speed);
    const model = modelOf(pair.family);
    return await watch({ model, pair, pinned: pair.pinned, ...timing, forMs, signal, onLog });
  } finally {
    await pair.close();
  }
}
