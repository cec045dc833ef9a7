import { packageVersion } from '../../../adapters/files/package-root';
import { resultText } from '../../../adapters/files/stored/saved-result';
import { WarningCommand } from '../../../adapters/fixtures/warning-command';
import { readRig } from '../../../adapters/rig/file/read-rig';
import { openObserver } from '../../../adapters/rig/observer';
import { timingOf } from '../../../adapters/rig/timing';
import type { ShownPair } from '../../../engine/contracts/panel-state';
import type { RunResult } from '../../../engine/result';
import { pairDetailsOf } from '../../../engine/results/pair-details';
import { watch } from '../../../engine/watch/watch';
import type { LogEntry, Note, Watched, WatchListener } from '../../../engine/watch/watched';
import { messageOf } from '../../../models/vocabulary/errors';
import { writeOwn } from '../../../reports/own-files';
import { recordHtml } from '../../../reports/record/record';
import { chooseModel, modelOfFlags, withShown } from '../../flags/names';
import { interruptible } from '../../job/interrupt';
import { notice } from '../../output/notice';
import type { WatchFlags } from './flags';
import { LogOutput } from './log-output';
import { Renewal } from './renewal';

async function saveRecord(result: RunResult, out: string): Promise<void> {
  try {
    writeOwn(out, 'result.json', resultText(result, packageVersion()));
    writeOwn(out, 'record.html', await recordHtml(result, packageVersion()));
  } catch (error) {
    notice(`The watch goes on, but its record could not be renewed: ${messageOf(error)}`);
  }
}

/** They tell of the rig file and the shim. What they mean for the pair gets its own warning. */
async function probeNotes(pair: Watched): Promise<Note[]> {
  const findings = await pair.probe();
  return findings.flatMap(({ level, says }) => (level === 'ok' ? [] : [{ level: 'info', text: `Probe: ${says}` }]));
}

/** `listener` is told of each poll and each line, after the log and the record have been. */
export async function watchRig(
  file: string,
  flags: WatchFlags,
  args: readonly string[],
  listener: WatchListener & { onOpen?(pair: ShownPair): void } = {},
): Promise<RunResult> {
  const read = readRig(file, chooseModel);
  const model = modelOfFlags(read.family, flags, { file, project: read.project });
  const rig = { ...read, project: model.project };
  const command =
    flags.onWarning === undefined ? undefined : new WarningCommand([flags.onWarning, ...args], rig.name, notice);
  const output = new LogOutput(flags, rig.name);
  const pair = await openObserver(rig);
  const complete = (result: RunResult): RunResult => ({ ...result, ...pairDetailsOf(rig.record, pair.identity?.()) });
  const renewal = new Renewal((result) => saveRecord(complete(result), flags.out));
  function onLog(entry: LogEntry): void {
    output.add(entry);
    renewal.noteNews();
    if (entry.level !== 'info') command?.tell(entry);
    listener.onLog?.(entry);
  }
  function onProgress(resultSoFar: () => RunResult): void {
    renewal.renewIfDue(resultSoFar);
    listener.onProgress?.(resultSoFar);
  }
  try {
    return await interruptible(async (signal) => {
      notice(`Watching ${pair.name}, read only. Its log and its record are in ${flags.out}. Ctrl-C ends the watch.`);
      const times = { ...timingOf(rig, pair.speed), forMs: flags.for && flags.for * 1000 };
      const [notes, pinned] = [await probeNotes(pair), rig.readings];
      const shown = withShown(model, pair.project?.());
      listener.onOpen?.({
        name: pair.name,
        kind: pair.kind,
        family: model.family,
        project: shown.project,
        cableNames: rig.cables,
      });
      const result = await watch({
        ...listener,
        model: shown,
        pair,
        pinned,
        notes,
        ...times,
        signal,
        onLog,
        onProgress,
      });
      await Promise.all([renewal.finish(), command?.finish()]);
      return complete(result);
    });
  } finally {
    pair.close();
    output.close();
  }
}
