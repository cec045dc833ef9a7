import type { Command } from 'commander';
import { adaptersOf } from '../../adapters/families';
import { choose } from '../../adapters/files/text/choose';
import { referenceName, type ReferenceOptions } from '../../adapters/simulation/reference-family';
import { blindFaultsOf, faultsOf, openReference, variantsOf } from '../../adapters/simulation/references';
import type { RigScore, RigScoreOptions } from '../../engine/mutation/rig-score';
import type { ScoreOptions } from '../../engine/mutation/score';
import { COVERS } from '../../engine/result';
import type { Model } from '../../models/contract';
import { DEFAULT_FAMILY, modelOf } from '../../models/families';
import { UsageError } from '../../models/vocabulary/errors';
import { chooseModel, chooseSuite } from '../flags/names';
import { DEFAULT_SEED } from '../flags/system-flags';
import { duration, wholeNumber } from '../flags/values';
import { EXIT_STATUS } from '../output/exit-status';
import { progressBar } from '../output/progress-bar';
import { applyFirstEvents } from './serve/first-events';

interface MutateFlags {
  readonly family: string;
  readonly fault?: readonly string[];
  readonly blind?: true | number;
  readonly seed: number;
  readonly full?: boolean;
  readonly modbus?: boolean;
  readonly suite?: string;
  readonly cover?: string;
  readonly budget?: number;
  readonly list?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Exit status: 0 if every fault is caught and no correct reference fails, 1 if not, 2 bad arguments.

Examples:
  hsby mutate                                 the cheapest cover that catches each M580 fault
  hsby mutate --family quantum --full         every cover against every fault
  hsby mutate --fault second-swap-ignored
  hsby mutate --modbus --budget 2h            what two hours of --suite all --cover faults catch
  hsby mutate --list`;

async function scoreOverModbus(options: Omit<ScoreOptions, 'full'>, flags: MutateFlags): Promise<RigScore> {
  const { family } = options.model;
  const { canBeServed, reference, rig } = adaptersOf(family);
  if (!canBeServed)
    throw new UsageError(`The ${family} has no known registers, and so no emulator. Leave out --modbus.`);
  if (flags.full)
    throw new UsageError('--modbus scores one run. Leave out --full, and choose it with --suite and --cover.');
  const suite = chooseSuite(options.model, flags.suite ?? 'all');
  const cover = choose('cover', flags.cover ?? 'faults', COVERS);
  const { openEmulatedRig } = await import('../../adapters/virtual/emulated-rig.js');
  const { scoreOnRig } = await import('../../engine/mutation/rig-score.js');
  const modelFor = (variant?: string): Model => modelOf(family, reference.projectOf?.({ variant }));

  function openRig(choice: ReferenceOptions): ReturnType<RigScoreOptions['openRig']> {
    const model = modelFor(choice.variant);
    const emulation = rig().emulate({ ...choice, seed: options.seed, project: model.project });
    applyFirstEvents(model, emulation, ['power-on:both']);
    return openEmulatedRig(model, emulation, referenceName(family, choice));
  }

  return scoreOnRig({ ...options, model: modelFor(), modelFor, suite, cover, budget: flags.budget, openRig });
}

/** `--fault` may name a fault of either set, unless `--blind` has chosen one. */
function chooseFaults(family: string, flags: MutateFlags): ReturnType<typeof faultsOf> {
  const isChosen = ({ set = 1 }: { set?: number }): boolean => typeof flags.blind !== 'number' || flags.blind === set;
  const blind = blindFaultsOf(family)
    .filter(isChosen)
    .map(({ name, says }) => ({ name, says }));
  if (flags.blind && blind.length === 0) throw new UsageError(`The ${family} has no blind faults. Leave out --blind.`);
  if (flags.fault === undefined) return flags.blind ? blind : faultsOf(family);
  const all = flags.blind ? blind : [...faultsOf(family), ...blind];
  const names = all.map(({ name }) => name);
  const chosen = flags.fault.map((typed) => choose('fault', typed, names));
  return all.filter(({ name }) => chosen.includes(name));
}

async function mutate(flags: MutateFlags): Promise<void> {
  const { score } = await import('../../engine/mutation/score.js');
  const { scoreText } = await import('../output/score-text.js');
  const { seed, full = false } = flags;
  const model = chooseModel(flags.family);
  const { family } = model;
  const stray = (['suite', 'cover', 'budget'] as const).find((name) => flags[name] !== undefined && !flags.modbus);
  if (stray) throw new UsageError(`--${stray} goes with --modbus.`);
  const faults = chooseFaults(family, flags);
  const variants = flags.blind ? [] : variantsOf(family);
  if (flags.list) {
    const lines = [
      ...faults.map(({ name, says }) => `${name}: ${says}`),
      ...(flags.blind ? [] : ['', `Correct variants: ${variants.join(', ')}`]),
    ];
    console.log(
      flags.json
        ? JSON.stringify({ family, faults: faults.map(({ name }) => name), results: faults, variants })
        : lines.join('\n'),
    );
    return;
  }
  const bar = progressBar();
  const options = {
    model,
    faults,
    variants: flags.fault ? [] : variants,
    open: (choice: ReferenceOptions) => openReference(family, { ...choice, seed }),
    seed,
    onProgress: bar.update,
  };
  const result = await (flags.modbus ? scoreOverModbus(options, flags) : score({ ...options, full })).finally(
    bar.clear,
  );
  console.log(flags.json ? JSON.stringify(result) : scoreText(result));
  process.exitCode = EXIT_STATUS[result.missed.length + result.falseAlarms.length > 0 ? 'fail' : 'pass'];
}

export function register(program: Command): void {
  program
    .command('mutate')
    .description('Score the tests against the seeded faults of the reference')
    .option('--family <name>', 'the controller family', DEFAULT_FAMILY)
    .option('--fault <name...>', 'these faults only, and of the correct references only the default one')
    .option(
      '--blind [set]',
      'the faults written from the manuals alone, or set 1 or 2 of them, in place of the seeded ones, and no variants',
      wholeNumber(1, 2),
    )
    .option('--full', 'try every cover on every fault, and transitions on each correct reference; this takes long')
    .option('--modbus', 'score one run through the emulator and the driver, in virtual time')
    .option('--suite <name>', 'with --modbus: the suite of that run (default: all)')
    .option('--cover <what>', 'with --modbus: its cover (default: faults)')
    .option('--budget <duration>', 'with --modbus: its most rig time, such as 2h', duration)
    .option('--list', 'list the faults and the correct variants, and run nothing')
    .option('--seed <n>', 'the seed of every random choice', wholeNumber(-(2 ** 31), 2 ** 32 - 1), DEFAULT_SEED)
    .option('--json', 'print only JSON')
    .addHelpText('after', EXAMPLES)
    .action(mutate);
}
