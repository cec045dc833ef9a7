import type { Command } from 'commander';
import { join } from 'node:path';
import { replay } from '../../engine/run/replay';
import { addReportOptions, conclude, DEFAULT_OUT, type ReportFlags } from '../conclude';
import { interruptible } from '../interrupt';
import { notice } from '../notice';
import { addSystemOptions, DEFAULT_SEED, type SystemFlags } from '../open-system';
import { orClearOut } from '../out-folder';
import { readReplay } from '../stored/read-replay';
import { saveFailures } from '../stored/save-failures';
import { withSystem, type Job } from '../with-system';

type Flags = SystemFlags & ReportFlags & { readonly out: string };

const EXAMPLES = `
Without --rig, --adapter or --fault, the events run on the sound reference.

Example:
  hsby replay reports/out/replays/NAME.json --rig rig.yaml --allow-writes`;

async function replayFile(path: string, flags: Flags, signal: AbortSignal): Promise<void> {
  const file = await orClearOut(flags.out, () => readReplay(path));
  const { family, from, events, requirements, seed = DEFAULT_SEED, pinned: pinnedThen = {} } = file;
  const job: Job = {
    command: 'replay',
    family,
    perform({ model, system, pinned, waivers }, conduct) {
      // Pins describe one device, so those of the file would fail another that is just as sound.
      const unpinned = Object.keys(pinnedThen).filter((point) => pinned[point] === undefined);
      if (unpinned.length > 0) notice(`Pinned when this failed, but not now: ${unpinned.join(', ')}. See --pin.`);
      return replay({ model, system, from, events, requirements, pinned, waivers, ...conduct });
    },
    report: (result, { model, args }) =>
      conclude(
        saveFailures({ ...result, seed }, model, flags.out, () => args),
        flags,
      ),
  };
  await withSystem({ ...flags, seed }, job, signal);
}

export function register(program: Command): void {
  const command = program
    .command('replay')
    .description('Run a saved failure again')
    .argument('<file>', 'a replay file, as a run saves it under replays/');
  addReportOptions(addSystemOptions(command), join(DEFAULT_OUT, 'replay'))
    .addHelpText('after', EXAMPLES)
    .action((path: string, flags: Flags) => interruptible((signal) => replayFile(path, flags, signal)));
}
