import { resolve } from 'node:path';
import type { RunOptions } from '../engine/options';
import type { Cover } from '../engine/result';
import { choose } from './choose';
import type { ReportFlags } from './conclude';
import type { Parameters } from './journal/format';
import type { OpenedSystem, SystemFlags } from './open-system';
import { UsageError } from './usage-error';

export interface RunFlags extends SystemFlags, ReportFlags {
  readonly out: string;
  readonly seed: number;
  readonly suite?: string;
  readonly cover?: string;
  readonly depth?: number;
  readonly steps?: number;
  readonly budget?: number;
  readonly shard?: RunOptions['shard'];
  readonly shrinkSteps?: number;
  readonly maxFailures?: number;
  readonly dryRun?: boolean;
  readonly resume?: boolean;
}

export const COVERS: readonly Cover[] = ['requirements', 'transitions', 'pairs', 'paths', 'random'];

function isOutside({ rig, adapter }: SystemFlags): boolean {
  return (rig ?? adapter) !== undefined;
}

export function coverOf(flags: RunFlags): Cover {
  const usual = isOutside(flags) ? 'requirements' : 'transitions';
  const cover = choose('cover', flags.cover ?? usual, COVERS);
  if (flags.depth !== undefined && cover !== 'paths') throw new UsageError('--depth goes with --cover paths.');
  if (flags.steps !== undefined && cover !== 'random') {
    throw new UsageError('--steps goes with --cover random. To limit another cover, give --budget.');
  }
  return cover;
}

export function runOptionsOf(flags: RunFlags, { model, system, pinned, waivers }: OpenedSystem): RunOptions {
  const cover = coverOf(flags);
  const suites = model.suites.map(({ name }) => name);
  const suite = choose(
    `${model.family} suite`,
    flags.suite ?? (cover === 'random' ? 'all' : model.defaultSuite),
    suites,
  );
  const { seed, depth, steps, budget, shard, shrinkSteps, maxFailures } = flags;
  return { model, system, pinned, waivers, suite, cover, seed, depth, steps, budget, shard, shrinkSteps, maxFailures };
}

/** What decides the targets and the judging. A budget or a waiver may change between one sitting and the next. */
export function parametersOf({ rig, adapter }: RunFlags, options: RunOptions): Parameters {
  const { model, system, suite, cover, seed, depth, steps, shard, pinned = {} } = options;
  const file = rig ?? adapter;
  const pins = Object.entries(pinned).map(([point, readings]) => `${point}=${[...readings].sort().join(',')}`);
  const parameters = {
    system: `${system.name} (${system.kind})`,
    file: file && resolve(file),
    family: model.family,
    'model version': model.version,
    '--suite': suite,
    '--cover': cover,
    '--seed': seed,
    '--depth': depth,
    '--steps': steps,
    '--shard': shard && `${shard.index}/${shard.of}`,
    pinning: pins.sort().join(' ') || undefined,
  };
  return Object.fromEntries(
    Object.entries(parameters).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}
