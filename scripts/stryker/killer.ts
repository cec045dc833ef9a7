import { parentPort, workerData } from 'node:worker_threads';
import { Follower } from '../../engine/mutation/follower';
import type { System } from '../../engine/system';
import type { Facts } from '../../models/contract';
import { modelOf } from '../../models/families';
import { messageOf } from '../../models/vocabulary/errors';
import { load, type Loaded } from './load';
import type { Instrumented } from './mutants';
import { enter, leave, type Pulse, type Watched } from './pulse';
import { digestOf, nameOf, perform, RESTART, SEED, type Recording } from './recording';

export interface Fate {
  /**
   * Killed: `failed` by the judge's verdict, `crashed` by an exception, `hung` in a step that never ended.
   * Survived: `allowed` was seen to differ within the model, `same` was never seen to differ, `unreached` never ran.
   */
  readonly status: 'failed' | 'crashed' | 'hung' | 'allowed' | 'same' | 'unreached';
  /** The test that killed it, the error, or the fields that were seen to differ. */
  readonly detail: string;
}

export interface KillerData {
  /** The shortest first. */
  readonly recordings: readonly Recording[];
  readonly pulse: Pulse;
}

export type Task = Instrumented & { readonly name: string };

const { recordings, pulse } = workerData as KillerData;
const sound = load({});
const ANYTHING = { before: {}, fits: () => true };

/** Applies the events without a judge, which costs more than the pair does, up to the first step that is `wanted`. */
async function seek(
  system: System,
  { events }: Recording,
  wanted: (step: number, facts: Facts) => boolean,
): Promise<{ step: number; facts: Facts } | undefined> {
  for (const [step, event] of events.entries()) {
    enter(pulse);
    if (event === RESTART) {
      await system.restart?.();
      continue;
    }
    const applied = await system.apply(event, ANYTHING);
    if (applied.kind !== 'settled') throw new Error(applied.reason);
    if (wanted(step, applied.facts)) return { step, facts: applied.facts };
  }
  return undefined;
}

/** The first step that the judge fails, with the readings of the correct reference pinned. */
async function failingStep(system: System, recording: Recording, last = Infinity): Promise<number | undefined> {
  const follower = new Follower(modelOf(recording.family), system, recording.readings);
  let astray = false;
  for (const [step, event] of recording.events.slice(0, last + 1).entries()) {
    enter(pulse);
    if (event === RESTART) {
      await follower.restart();
      astray = false;
    } else if (!astray) {
      const followed = await follower.follow(event);
      if (followed === 'fails') return step;
      astray = followed === 'diverged';
    }
  }
  return undefined;
}

const watched: Watched = (act) => {
  enter(pulse);
  try {
    return act();
  } finally {
    leave(pulse);
  }
};

class MutantCrashed extends Error {}

async function asMutant<T>(act: () => T | Promise<T>): Promise<T> {
  try {
    return await act();
  } catch (error) {
    throw new MutantCrashed(messageOf(error));
  }
}

/** The driver's requests depend on the answers, so a served test cannot be played back. It is run afresh. */
async function servedFate(test: Recording, mutated: Loaded): Promise<Fate | undefined> {
  const { family, variant, cover, suite, served } = test;
  leave(pulse);
  const { result, verified } = await asMutant(() =>
    perform({ family, variant, cover, suite, served }, mutated, watched),
  );
  if (result.verdict === 'fail') return { status: 'failed', detail: nameOf(test) };
  return verified < test.verified ? { status: 'crashed', detail: `${nameOf(test)}: ${result.summary}` } : undefined;
}

async function fateOf({ name, code, switches }: Task): Promise<Fate> {
  const tests = recordings.filter(({ reaches }) => reaches.has(name));
  if (tests.length === 0) return { status: 'unreached', detail: '' };
  const mutated = await asMutant(() => watched(() => load(code, switches[name])));
  const fields = new Set<string>();
  for (const test of tests.filter(({ served }) => !served)) {
    const open = ({ openReference } = mutated): System =>
      watched(() => openReference(test.family, { variant: test.variant, seed: SEED }));
    const other = await asMutant(() => seek(open(), test, (step, facts) => digestOf(facts) !== test.digests[step]));
    if (other === undefined) continue;
    // A reading that the test took but never made certain is not among the pins, which may then fail any pair.
    for (const judged of [test, { ...test, readings: {} }]) {
      const failed = await asMutant(() => failingStep(open(), judged));
      if (failed === undefined) break;
      const isMutantsDoing = (await failingStep(open(sound), judged, failed)) === undefined;
      if (isMutantsDoing) return { status: 'failed', detail: nameOf(test) };
    }
    const { facts = {} } = (await seek(open(sound), test, (step) => step === other.step)) ?? {};
    for (const field in { ...facts, ...other.facts }) {
      if (JSON.stringify(facts[field]) !== JSON.stringify(other.facts[field])) fields.add(field.replace(/^[AB]\./, ''));
    }
  }
  for (const test of tests.filter(({ served }) => served)) {
    const fate = await servedFate(test, mutated);
    if (fate) return fate;
  }
  return { status: fields.size > 0 ? 'allowed' : 'same', detail: [...fields].join(' ') };
}

parentPort?.on('message', async (task: Task) => {
  const fate = await fateOf(task).catch((error: unknown): Fate => {
    if (error instanceof MutantCrashed) return { status: 'crashed', detail: error.message };
    throw error;
  });
  leave(pulse);
  parentPort?.postMessage(fate);
});
