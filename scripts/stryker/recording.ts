import { posix } from 'node:path';
import { variantsOf } from '../../adapters/simulation/references';
import type { JournalEntry } from '../../engine/journal-entry';
import { wholeSuites } from '../../engine/model/suites';
import type { Cover, Readings, RunResult } from '../../engine/result';
import { run } from '../../engine/run/run';
import type { Facts } from '../../models/contract';
import { FAMILIES, modelOf } from '../../models/families';
import { load, type Loaded } from './load';
import type { Instrumented } from './mutants';
import type { Watched } from './pulse';
import { openServed } from './served';

/** One `hsby run` on a correct reference. */
export interface Test {
  readonly family: string;
  readonly variant?: string;
  readonly cover: Cover;
  readonly suite: string;
  readonly steps?: number;
  /** Through the emulator, the shim and the Modbus driver, as `run --rig` on a served pair. */
  readonly served?: boolean;
}

/** A test as it went without any mutant. */
export interface Recording extends Test {
  /** With `RESTART` where the run went back to the initial state. */
  readonly events: readonly string[];
  /** The digest of what was seen after each. */
  readonly digests: readonly number[];
  readonly readings: Readings;
  readonly verified: number;
  /** The names of the mutants whose code it executed. */
  readonly reaches: ReadonlySet<string>;
}

export const RESTART = '';
export const SEED = 1;
const RANDOM_STEPS_ON_A_VARIANT = 1000;

/** These have the variants of m580 and quantum, which execute the same code there. */
const TWINS = ['m580-safety', 'quantum-iec'];

/** Served runs are ten times as dear, so they are few. They alone execute the code that only the emulator needs. */
const SERVED: Readonly<Record<string, readonly string[]>> = { m580: ['timing', 'data'], '984': ['all'] };

export function nameOf({ family, variant, cover, suite, served }: Test): string {
  return `${family} ${cover} on ${suite}${variant ? `, variant ${variant}` : ''}${served ? ', served' : ''}`;
}

export function digestOf(facts: Facts): number {
  let digest = 0;
  for (const field in facts) {
    const fact = facts[field];
    digest = (Math.imul(digest, 31) + field.length + (fact === true ? 64 : 0)) | 0;
    if (typeof fact === 'boolean') continue;
    const text = typeof fact === 'string' ? fact : JSON.stringify(fact);
    for (let at = 0; at < text.length; at++) digest = (Math.imul(digest, 31) + text.charCodeAt(at)) | 0;
  }
  return digest;
}

function serves(file: string, family: string): boolean {
  const folder = family.startsWith('m580') ? 'm580' : family === '584' ? '584' : 'chs';
  return [`reference/${folder}`, `adapters/${folder}/simulation`, 'reference'].includes(posix.dirname(file));
}

/** The generated tests of the families that these files serve. `quick` leaves out `transitions`, most of the steps. */
export function testsOf(files: readonly string[], quick: boolean): Test[] {
  return FAMILIES.filter((family) => files.some((file) => serves(file, family))).flatMap((family): Test[] => [
    { family, cover: 'requirements', suite: 'all' },
    { family, cover: 'random', suite: 'all' },
    ...(TWINS.includes(family) ? [] : variantsOf(family)).flatMap((variant): Test[] => [
      { family, variant, cover: 'requirements', suite: 'all' },
      { family, variant, cover: 'random', suite: 'all', steps: RANDOM_STEPS_ON_A_VARIANT },
    ]),
    ...(SERVED[family] ?? []).map((suite): Test => ({ family, cover: 'requirements', suite, served: true })),
    ...wholeSuites(modelOf(family))
      // The other suites of m580-safety are those of m580.
      .filter(({ name }) => !quick && (family !== 'm580-safety' || name === 'safety'))
      .map(({ name }): Test => ({ family, cover: 'transitions', suite: name })),
  ]);
}

export interface Performance extends Pick<Recording, 'events' | 'digests' | 'verified'> {
  readonly result: RunResult;
}

/** Runs the test as `hsby run` does, up to its first failure. A served test calls the pair through `watched`. */
export async function perform(test: Test, loaded: Loaded, watched: Watched = (act) => act()): Promise<Performance> {
  const { family, variant } = test;
  const system = test.served
    ? await openServed(
        family,
        watched(() => loaded.emulate(family, { variant, seed: SEED })),
        watched,
      )
    : loaded.openReference(family, { variant, seed: SEED });
  const events: string[] = [];
  const digests: number[] = [];
  const onEntry = (entry: JournalEntry): void => {
    if (entry.kind !== 'step' && entry.kind !== 'restarted') return;
    events.push(entry.kind === 'step' ? entry.event : RESTART);
    digests.push(entry.kind === 'step' && entry.applied.kind === 'settled' ? digestOf(entry.applied.facts) : 0);
  };
  const model = modelOf(family);
  const result = await run({ ...test, model, system, seed: SEED, maxFailures: 1, shrinkSteps: 0, onEntry });
  const verified = result.requirements.filter(({ status }) => status === 'verified').length;
  return { events, digests, verified, result };
}

export async function record(test: Test, { code, switches }: Instrumented): Promise<Recording> {
  const sound = load(code);
  const { result, ...performed } = await perform(test, sound);
  if (result.failures.length + result.troubles.length > 0) {
    throw new Error(`${nameOf(test)} does not pass without any mutant: ${result.summary}`);
  }
  const reaches = new Set(Object.keys(switches).filter((name) => sound.reached[switches[name] ?? '']));
  return { ...test, ...performed, readings: result.readings, reaches };
}
