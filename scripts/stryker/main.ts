// Scores the generated tests against Stryker's mutants of reference/. The method is in docs/internals/faults.md.
import { Command } from 'commander';
import { join, sep } from 'node:path';
import { wholeNumber } from '../../cli/flags/values';
import { messageOf } from '../../models/vocabulary/errors';
import type { Fate } from './killer';
import { allMutants, instrument, sample, type Mutant } from './mutants';
import { record, testsOf, type Recording } from './recording';
import { Supervisor } from './supervisor';

interface Flags {
  readonly seed: number;
  readonly size: number;
  readonly quick?: boolean;
}

const KILLED: readonly Fate['status'][] = ['failed', 'crashed', 'hung'];
const SURVIVED: readonly Fate['status'][] = ['allowed', 'same', 'unreached'];

const brief = (code: string): string => code.replace(/\s+/g, ' ').replace(/^(.{100}).+/, '$1…');

function lineOf({ name, file, location, original, replacement }: Mutant, { status, detail }: Fate): string {
  const place = `${file}:${location.start.line + 1}`;
  return [status, name, place, `${brief(original)} → ${brief(replacement)}`, detail].join('\t');
}

function summaryOf(fates: readonly Fate[]): string {
  const among = (statuses: readonly string[]): number => fates.filter(({ status }) => statuses.includes(status)).length;
  const each = (statuses: readonly string[]): string => statuses.map((one) => `${among([one])} ${one}`).join(', ');
  const share = ((100 * among(KILLED)) / fates.length).toFixed(1);
  return `Killed ${among(KILLED)} of ${fates.length} (${share}%): ${each(KILLED)}. Survived: ${each(SURVIVED)}.`;
}

function named(all: readonly Mutant[], wanted: string): Mutant[] {
  const found = all.filter(({ name, file }) => name === wanted || join(file, sep).startsWith(join(wanted, sep)));
  if (found.length === 0)
    throw new Error(
      `${wanted} is neither a mutant's name, nor a folder or a file with mutants such as ${all[0]?.file}.`,
    );
  return found;
}

async function main(names: readonly string[], { seed, size, quick = false }: Flags): Promise<void> {
  const all = await allMutants();
  const mutants = names.length > 0 ? names.flatMap((name) => named(all, name)) : sample(all, size, seed);
  console.log(`${mutants.length} of ${all.length} mutants.`);
  const everySwitch = await instrument(mutants);
  const recordings: Recording[] = [];
  const files = mutants.map(({ file }) => file);
  for (const test of testsOf(files, quick)) recordings.push(await record(test, everySwitch));
  console.log(`${recordings.length} tests, ${recordings.reduce((sum, { events }) => sum + events.length, 0)} steps.`);
  const supervisor = new Supervisor(recordings.toSorted((one, other) => one.events.length - other.events.length));
  const fates: Fate[] = [];
  for (const mutant of mutants) {
    const fate = await supervisor.fateOf({ name: mutant.name, ...(await instrument([mutant])) });
    fates.push(fate);
    console.log(lineOf(mutant, fate));
  }
  await supervisor.close();
  console.log(summaryOf(fates));
}

new Command('npm run stryker --')
  .argument('[mutant...]', 'the names of mutants, or of files or folders with mutants, in place of a sample')
  .option('--seed <n>', 'the seed of the sample', wholeNumber(0, 2 ** 32 - 1), 1)
  .option('--size <n>', 'the size of the sample', wholeNumber(1, 100_000), 300)
  .option('--quick', 'leave out --cover transitions')
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 2;
  });
