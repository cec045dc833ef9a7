import type { Command } from 'commander';
import { choose } from '../../adapters/files/text/choose';
import { faultsOf, openReference, variantsOf } from '../../adapters/simulation/references';
import { DEFAULT_FAMILY } from '../../models/families';
import { chooseModel } from '../flags/names';
import { DEFAULT_SEED } from '../flags/system-flags';
import { wholeNumber } from '../flags/values';
import { EXIT_STATUS } from '../output/exit-status';
import { progressBar } from '../output/progress-bar';

interface MutateFlags {
  readonly family: string;
  readonly fault?: readonly string[];
  readonly seed: number;
  readonly full?: boolean;
  readonly list?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Exit status: 0 if every fault is caught and no correct reference fails, 1 if not, 2 bad arguments.

Examples:
  hsby mutate                                 the cheapest cover that catches each M580 fault
  hsby mutate --family quantum --full         every cover against every fault
  hsby mutate --fault second-swap-ignored
  hsby mutate --list`;

async function mutate(flags: MutateFlags): Promise<void> {
  const { score } = await import('../../engine/mutation/score.js');
  const { scoreText } = await import('../output/score-text.js');
  const { seed, full = false } = flags;
  const model = chooseModel(flags.family);
  const { family } = model;
  const all = faultsOf(family);
  const names = all.map(({ name }) => name);
  const chosen = flags.fault?.map((typed) => choose('fault', typed, names)) ?? names;
  const faults = all.filter(({ name }) => chosen.includes(name));
  const variants = variantsOf(family);
  if (flags.list) {
    const lines = [
      ...faults.map(({ name, says }) => `${name}: ${says}`),
      '',
      `Correct variants: ${variants.join(', ')}`,
    ];
    console.log(
      flags.json
        ? JSON.stringify({ family, faults: faults.map(({ name }) => name), results: faults, variants })
        : lines.join('\n'),
    );
    return;
  }
  const bar = progressBar();
  const result = await score({
    model,
    faults,
    variants: flags.fault ? [] : variants,
    open: (options) => openReference(family, { ...options, seed }),
    seed,
    full,
    onProgress: bar.update,
  }).finally(bar.clear);
  console.log(flags.json ? JSON.stringify(result) : scoreText(result));
  process.exitCode = EXIT_STATUS[result.missed.length + result.falseAlarms.length > 0 ? 'fail' : 'pass'];
}

export function register(program: Command): void {
  program
    .command('mutate')
    .description('Score the tests against the seeded faults of the reference')
    .option('--family <name>', 'the controller family', DEFAULT_FAMILY)
    .option('--fault <name...>', 'these faults only, and of the correct references only the default one')
    .option('--full', 'try every cover on every fault, and transitions on each correct reference; this takes long')
    .option('--list', 'list the faults and the correct variants, and run nothing')
    .option('--seed <n>', 'the seed of every random choice', wholeNumber(-(2 ** 31), 2 ** 32 - 1), DEFAULT_SEED)
    .option('--json', 'print only JSON')
    .addHelpText('after', EXAMPLES)
    .action(mutate);
}
