/** The score of one run as a user would make it: through a driver, on an emulated rig. */
import type { Facts, Model } from '../../models/contract';
import { at } from '../collections/at';
import type { Plan } from '../cover/plan';
import type { JournalEntry } from '../journal-entry';
import { isRole } from '../judge/blame';
import type { RunOptions } from '../options';
import type { Failure, RunResult } from '../result';
import { execute } from '../run/execute';
import { run } from '../run/run';
import { stepWithRetries } from '../session/retry';
import type { Session } from '../session/session';
import type { System } from '../system';
import { exampleOf, type FalseAlarm, type FaultScore, type Score, type ScoreOptions } from './score';

/** Random steps on the reference, to tell a fault that the run missed from one that the rig cannot show. */
const STEPS_TO_SHOW = 20_000;

const UNTIL_A_FAILURE = { shrinkSteps: 0, maxFailures: 1 };

type Trial = Pick<RunOptions, 'model' | 'suite' | 'cover' | 'seed' | 'budget'>;

export interface RigScoreOptions extends Omit<ScoreOptions, 'full'>, Pick<Trial, 'suite' | 'cover' | 'budget'> {
  /** The model for the project of a correct variant. */
  modelFor(variant: string): Model;
  openRig(options: { fault?: string; variant?: string }): Promise<System>;
}

export interface RigScore extends Score {
  readonly modbus: Pick<Trial, 'suite' | 'cover' | 'budget'> & {
    /** Of the whole run on the sound pair. */
    readonly steps: number;
    readonly rigSeconds: number;
    /** The faults that show only in what this rig cannot see or do. They are not among `missed`. */
    readonly unseen: readonly string[];
    /** The rig time at which each fault that was caught first failed a step. */
    readonly caughtAfter: Readonly<Record<string, number>>;
  };
}

/** The steps of another run, for as long as the pair takes the same branches. */
class SameSteps implements Plan {
  private done = 0;
  hasDiverged = false;
  /** The rig time of the steps taken, without the way back. */
  seconds = 0;

  constructor(
    private readonly session: Session<unknown>,
    private readonly events: readonly string[],
  ) {}

  progress(): ReturnType<Plan['progress']> {
    return { covered: this.done, total: this.events.length };
  }

  async execute(): Promise<void> {
    while (this.done < this.events.length && !this.hasDiverged && !this.session.stopped) {
      const { kind } = await stepWithRetries(this.session, at(this.events, this.done++));
      this.seconds = this.session.cost;
      this.hasDiverged = kind === 'refused' || kind === 'inconclusive';
    }
  }

  findings(): ReturnType<Plan['findings']> {
    return { coverage: { ...this.progress(), unreached: [] }, asked: new Map() };
  }
}

/** The reference, with no more to be seen or done than on the rig. */
function maskedBy(rig: System, reference: System): System {
  const seen = (facts: Facts): Facts =>
    Object.fromEntries(Object.entries(facts).filter(([field]) => isRole(field) || !rig.blindTo?.(field, facts)));
  return {
    ...reference,
    cannot: rig.cannot,
    observe: async () => seen(await reference.observe()),
    async apply(event, expectation) {
      const applied = await reference.apply(event, expectation);
      return applied.kind === 'settled' ? { ...applied, facts: seen(applied.facts) } : applied;
    },
  };
}

interface Catch {
  readonly failure: Failure;
  readonly seconds: number;
}

class RigScorer {
  private readonly trial: Trial & typeof UNTIL_A_FAILURE;
  private readonly events: string[] = [];

  constructor(private readonly options: RigScoreOptions) {
    const { model, suite, cover, seed, budget } = options;
    this.trial = { model, suite, cover, seed, budget, ...UNTIL_A_FAILURE };
  }

  async score(): Promise<RigScore> {
    const { options, trial } = this;
    const { model, suite, cover, seed, budget, faults, variants } = options;
    const [results, unseen, falseAlarms] = [[] as FaultScore[], [] as string[], [] as FalseAlarm[]];
    const caughtAfter: Record<string, number> = {};
    const report = (note: string): void => options.onProgress?.(Object.keys(caughtAfter).length, faults.length, note);
    const noteAlarm = (reference: string, { failures: [failure] }: RunResult): unknown =>
      failure && falseAlarms.push({ reference, ...exampleOf(failure) });

    report('the sound pair');
    const onEntry = (entry: JournalEntry): unknown => entry.kind === 'intent' && this.events.push(entry.event);
    const sound = await run({ ...trial, system: await options.openRig({}), onEntry });
    noteAlarm('default', sound);
    // A failure of the sound pair would count as a catch of every fault.
    for (const { name, says } of falseAlarms.length > 0 ? [] : faults) {
      report(name);
      const caught = await this.tryFault(name);
      if (caught === 'unseen') unseen.push(name);
      else if (caught) caughtAfter[name] = caught.seconds;
      const cheapest = typeof caught === 'object' ? { cover, suite, ...exampleOf(caught.failure) } : null;
      results.push({ name, says, cheapest, caughtBy: cheapest ? [cover] : [] });
    }
    for (const variant of variants) {
      report(`the variant ${variant}`);
      noteAlarm(
        variant,
        await run({ ...trial, model: options.modelFor(variant), system: await options.openRig({ variant }) }),
      );
    }
    const names = faults.map(({ name }) => name);
    return {
      family: model.family,
      seed,
      full: false,
      faults: names,
      missed: names.filter((name) => !(name in caughtAfter) && !unseen.includes(name)),
      covers: [{ cover, caught: Object.keys(caughtAfter).length, tried: names.length }],
      medianEvents: null,
      references: ['default', ...variants],
      falseAlarms,
      results,
      modbus: { suite, cover, budget, steps: sound.steps, rigSeconds: sound.cost, unseen, caughtAfter },
    };
  }

  /** Planning costs more than executing, so a fault gets a plan of its own only if it could not follow the sound pair's steps. */
  private async tryFault(fault: string): Promise<Catch | 'unseen' | undefined> {
    const { options, trial } = this;
    const system = await options.openRig({ fault });
    let plan: SameSteps | undefined;
    const planOn = (session: Session<unknown>): Plan => (plan = new SameSteps(session, this.events));
    const [repeated] = (await execute({ ...trial, system }, { rules: [], planOn })).failures;
    if (repeated && plan) return { failure: repeated, seconds: plan.seconds };
    if (await this.isUnseen(fault, system)) return 'unseen';
    if (!plan?.hasDiverged) return undefined;
    const {
      failures: [failure],
      cost,
    } = await run({ ...trial, system: await options.openRig({ fault }) });
    return failure && { failure, seconds: cost };
  }

  /** A long random walk finds it on the reference, and not with the rig's eyes and hands. */
  private async isUnseen(fault: string, rig: System): Promise<boolean> {
    const { model, seed, open } = this.options;
    const walk = { model, seed, suite: 'all', cover: 'random', steps: STEPS_TO_SHOW, ...UNTIL_A_FAILURE } as const;
    const fails = async (system: System): Promise<boolean> => (await run({ ...walk, system })).verdict === 'fail';
    return (await fails(open({ fault }))) && !(await fails(maskedBy(rig, open({ fault }))));
  }
}

export function scoreOnRig(options: RigScoreOptions): Promise<RigScore> {
  return new RigScorer(options).score();
}
