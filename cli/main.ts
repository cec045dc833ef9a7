import { CommanderError } from 'commander';
import { InternalError, messageOf, withLeftChanged } from '../models/vocabulary/errors';
import { EXIT_STATUS } from './output/exit-status';
import { programFor } from './program';

const typed = process.argv.slice(2);

function refuse(thrown: unknown): void {
  const error = withLeftChanged(thrown, []);
  const isCommander = error instanceof CommanderError;
  process.exitCode =
    isCommander && error.exitCode === 0 ? 0 : EXIT_STATUS[error instanceof InternalError ? 'inconclusive' : 'refused'];
  // Commander has printed the help or the version by now.
  if (isCommander && (error.exitCode === 0 || error.code === 'commander.help')) return;
  const text = messageOf(error);
  const message = isCommander ? `${text.replace(/^error: /, '').replaceAll('\n', ' ')}; see --help.` : text;
  if (typed.includes('--json')) console.log(JSON.stringify({ error: message }));
  console.error(`hsby: ${message}`);
  if (process.env.HSBY_DEBUG) console.error(error);
}

async function main(): Promise<void> {
  const { program, args } = programFor(typed);
  await program.parseAsync(args, { from: 'user' });
}

// A reader that leaves early, such as `head`, must not end a run before it has put the pair back.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

// Node's own status for a crash is 1, which here would say that the pair failed.
process.on('uncaughtException', (error) => {
  refuse(error);
  console.error('hsby: that ended the command at once. If it acted on a rig, check its power, links and flags.');
  process.exit(EXIT_STATUS.inconclusive);
});

main().catch(refuse);
