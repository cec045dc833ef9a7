import { Command } from 'commander';
import { choose } from './choose';
import { packageVersion } from './version';

/** In the order of the help. Each is a file in commands/ that exports `register`. */
export const COMMANDS = [
  'run',
  'features',
  'generate',
  'ask',
  'check',
  'replay',
  'merge',
  'mutate',
  'serve',
  'init',
  'probe',
  'watch',
  'sizing',
] as const;

interface CommandModule {
  register(program: Command): void;
}

/** The command line for these arguments. Only the command that they name is loaded, so that each starts quickly. */
export function programFor(args: readonly string[]): { program: Command; args: string[] } {
  const program = new Command('hsby')
    .description('Conformance tests for Modicon hot-standby pairs.')
    .version(packageVersion())
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .addHelpText('after', '\nExit status: 0 pass, 1 fail, 2 bad arguments or files, 3 inconclusive.');
  const [first, ...rest] = args;
  const namesOne = first !== undefined && first !== 'help' && !first.startsWith('-');
  const named = namesOne ? choose('command', first, COMMANDS) : undefined;
  for (const name of named ? [named] : COMMANDS) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    (require(`./commands/${name}`) as CommandModule).register(program);
  }
  return { program, args: named ? [named, ...rest] : [...args] };
}
