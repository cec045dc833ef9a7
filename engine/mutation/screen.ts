import type { RunOptions } from '../options';
import type { Failure } from '../result';
import { run } from '../run/run';
import type { Applied, Expectation, System } from '../system';
import { Follower } from './follower';

/** One `hsby run`. */
export type Trial = Pick<RunOptions, 'model' | 'cover' | 'suite' | 'seed' | 'steps'>;

const PATH_DEPTH = 4;

/** The first failure of a run, shrunk. */
export async function firstFailure(trial: Trial, system: System, signal?: AbortSignal): Promise<Failure | undefined> {
  return (await run({ ...trial, system, depth: PATH_DEPTH, maxFailures: 1, signal })).failures[0];
}

export interface Screening {
  readonly caught: ReadonlySet<string>;
  /** Set if the sound reference failed. The trial ended there, and nothing counts as caught by that step. */
  readonly falseAlarm?: Failure;
}

/**
 * Which faults a trial catches. Planning costs more than executing, so the trial is planned once, on the sound
 * reference, and each faulty one is given the same events under a judge of its own until it fails.
 */
export async function screen(
  trial: Trial,
  faults: readonly string[],
  open: (fault?: string) => System,
): Promise<Screening> {
  const sound = open();
  const followers = new Map(faults.map((name) => [name, new Follower(trial.model, open(name))]));
  const caught = new Set<string>();
  const diverged: string[] = [];
  const allDone = new AbortController();

  async function apply(event: string, expectation: Expectation): Promise<Applied> {
    const applied = await sound.apply(event, expectation);
    if (applied.kind !== 'settled' || !expectation.fits(applied.facts)) return applied;
    for (const [name, follower] of followers) {
      const result = await follower.follow(event);
      if (result === 'fits') continue;
      followers.delete(name);
      if (result === 'fails') caught.add(name);
      else diverged.push(name);
    }
    if (followers.size === 0) allDone.abort();
    return applied;
  }

  async function restart(): Promise<void> {
    await sound.restart?.();
    for (const follower of followers.values()) await follower.restart();
  }

  const falseAlarm = await firstFailure(trial, { ...sound, apply, restart }, allDone.signal);
  if (falseAlarm !== undefined) return { caught, falseAlarm };
  for (const name of diverged) if (await firstFailure(trial, open(name))) caught.add(name);
  return { caught };
}
