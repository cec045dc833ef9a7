import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { EXIT_STATUS } from './exit-status';

async function main(argv: readonly string[]): Promise<void> {
  const program = new Command('hsby').description('Conformance tests for Modicon hot-standby pairs').exitOverride();
  const files = readdirSync(join(__dirname, 'commands')).filter((file) => /^[a-z-]+\.[jt]s$/.test(file));
  const named = files.filter((file) => file.slice(0, -3) === argv[2]);
  for (const file of named.length > 0 ? named : files) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    (require(join(__dirname, 'commands', file)) as { register(program: Command): void }).register(program);
  }
  await program.parseAsync(argv);
}

main(process.argv).catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_STATUS.refused;
  if (error instanceof CommanderError) return;
  const message = error instanceof Error ? error.message : String(error);
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: message }));
  console.error(`hsby: ${message}`);
  if (process.env.HSBY_DEBUG) console.error(error);
});
