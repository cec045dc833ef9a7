import { posix } from 'node:path';
import { variantsOf } from '../../adapters/reference/catalogue';
import type { Cover, Readings } from '../../engine/result';
import { run } from '../../engine/run';
import { wholeSuites } from '../../engine/suites';
import type { System } from '../../engine/system';
import type { Facts } from '../../models/contract';
import { FAMILIES, modelOf } from '../../models/families';
import { load } from './load';
import type { Instrumented } from './mutants';

/** One `hsby run` on a correct reference. */
export interface Test {
  readonly family: string;
  readonly variant?: string;
  readonly cover: Cover;
  readonly suite: string;
  readonly steps?: number;
}

/** A test as it went without any mutant. */
export interface Recording extends Test {
  /** With `RESTART` where the run went back to the initial state. */
  readonly events: readonly string[];
  /** The digest of what was seen after each. */
  readonly digests: readonly number[];
  readonly readings: Readings;
  /** The names of the mutants whose code it executed. */
  readonly reaches: ReadonlySet<string>;
}

export const RESTART = '';
export const SEED = 1;
const RANDOM_STEPS_ON_A_VARIANT = 1000;

/** These have the variants of m580 and quantum, which execute the same code there. */
const TWINS = ['m580-safety', 'quantum-iec'];

export function nameOf({ family, variant, cover, suite }: Test): string {
  return `${family} ${cover} on ${suite}${variant ? `, variant ${variant}` : ''}`;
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
  return [`reference/${folder}`, 'reference'].includes(posix.dirname(file));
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
    ...wholeSuites(modelOf(family))
      // The other suites of m580-safety are those of m580.
      .filter(({ name }) => !quick && (family !== 'm580-safety' || name === 'safety'))
      .map(({ name }): Test => ({ family, cover: 'transitions', suite: name })),
  ]);
}

export async function record(test: Test, { code, switches }: Instrumented): Promise<Recording> {
  const { openReference, reached } = load(code);
  const sound = openReference(test.family, { variant: test.variant, seed: SEED });
  const events: string[] = [];
  const digests: number[] = [];
  const system: System = {
    ...sound,
    async apply(event, expectation) {
      const applied = await sound.apply(event, expectation);
      if (applied.kind !== 'settled') throw new Error(applied.reason);
      events.push(event);
      digests.push(digestOf(applied.facts));
      return applied;
    },
    async restart() {
      await sound.restart?.();
      events.push(RESTART);
      digests.push(0);
    },
  };
  const result = await run({ ...test, model: modelOf(test.family), system, seed: SEED, maxFailures: 1 });
  if (result.failures.length + result.troubles.length > 0) {
    throw new Error(`${nameOf(test)} does not pass without any mutant: ${result.summary}`);
  }
  const reaches = new Set(Object.keys(switches).filter((name) => reached[switches[name] ?? '']));
  return { ...test, events, digests, readings: result.readings, reaches };
}
