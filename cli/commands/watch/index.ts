import type { Command } from 'commander';
import { startIn } from '../../../adapters/files/out-folder/start';
import { addReportOptions, DEFAULT_OUT, type ReportFlags } from '../../flags/report-flags';
import { duration } from '../../flags/values';
import { interruptible } from '../../job/interrupt';
import { outFolder } from '../../job/out-folder';
import { conclude } from '../../output/conclude';
import type * as WatchRig from './watch-rig';

interface WatchFlags extends ReportFlags {
  readonly out: string;
  readonly rig: string;
  readonly for?: number;
}

const HELP = `
It writes nothing to the controllers and works no fixture. Without --for it runs
until Ctrl-C, and then writes its record.

Example:
  hsby watch --rig plant.yaml --for 8h`;

async function watchAction(flags: WatchFlags): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { watchRig } = require('./watch-rig') as typeof WatchRig;
  startIn(outFolder(flags.out));
  const forMs = flags.for === undefined ? undefined : flags.for * 1000;
  await conclude(await interruptible((signal) => watchRig(flags.rig, { forMs, signal, json: flags.json })), flags);
}

export function register(program: Command): void {
  const command = program
    .command('watch')
    .description('Read only: judge a running pair, and log its switchovers')
    .requiredOption('--rig <file>', 'the rig file that says where the pair is')
    .option('--for <duration>', 'how long to watch, such as 90s, 8h or 7d', duration);
  addReportOptions(command, `${DEFAULT_OUT}/watch`).addHelpText('after', HELP).action(watchAction);
}
