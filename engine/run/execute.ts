import type { Suite } from '../../models/contract';
import { messageOf, withLeftChanged } from '../../models/vocabulary/errors';
import type { Bound } from '../cover/postman/lower-bound';
import type { Shortfall } from '../cover/requirements';
import { Defects } from '../failures/defects';
import { Shrinker } from '../failures/shrink';
import type { RunOptions } from '../options';
import type { RunResult } from '../result';
import type { Coverage } from '../results/coverage';
import { requirementResults } from '../results/requirements';
import { RuleScores } from '../results/rule-scores';
import { withVerdict, type Unjudged } from '../results/verdict';
import { History } from '../session/history';
import { PairNotFound } from '../session/locate';
import { recoverLostPair, restore, unconfirmedIn } from '../session/restore';
import { resume } from '../session/resume';
import { Session } from '../session/session';

export type CampaignOptions<S> = Omit<RunOptions<S>, 'cover' | 'suite'> & Pick<RunResult, 'cover' | 'suite'>;

export interface Findings {
  readonly account: Coverage;
  /** The rules that are asked for. */
  readonly asked: ReadonlyMap<string, Shortfall>;
  readonly bound?: Bound;
  /** The changes of role that the model has, as `from to`, beside those that were seen. */
  readonly roleChanges?: readonly string[];
  readonly incomplete?: string;
}

/** What a run sets out to do. It listens to the session from its making on, so that it learns from a journal too. */
export interface Plan {
  progress(): { readonly covered: number; readonly total: number };
  execute(): Promise<void>;
  findings(): Findings;
}

export type Planner<S> = (session: Session<S>, scoring: RuleScores<S>) => Plan;

const SHRINK_STEPS = { reference: 5000, emulator: 200, rig: 60 };
const MAX_FAILURES = 20;

type Results = Partial<Unjudged>;

function watchFailures<S>(session: Session<S>, history: History<S>, options: CampaignOptions<S>): Defects<S> {
  const { shrinkSteps = SHRINK_STEPS[options.system.kind], maxFailures = MAX_FAILURES } = options;
  const defects = new Defects(session, history);
  const shrinker = new Shrinker(session, history, defects);
  session.afterFailure = async () => {
    if (defects.isShrinking) return;
    await recoverLostPair(session);
    defects.isShrinking = true;
    for (const defect of defects.list) {
      const isDue = !defect.isShrunk && defects.entries().slice(0, maxFailures).flat().includes(defect);
      if (isDue) await shrinker.shrink(defect, shrinkSteps);
    }
    defects.isShrinking = false;
    await recoverLostPair(session);
    if (defects.list.length < maxFailures) return;
    const count = defects.entries().length;
    if (count < maxFailures) return;
    session.stop({ kind: 'rig', reason: `The run stopped after ${count} failure${count === 1 ? '' : 's'}.` });
  };
  return defects;
}

async function conduct<S>(session: Session<S>, options: CampaignOptions<S>, planner: Planner<S>): Promise<Results> {
  const { model, judge, tracker } = session;
  const history = new History(model, session.state);
  const scoring = new RuleScores(session, history);
  const defects = watchFailures(session, history, options);
  for (const listener of [history, scoring, defects]) session.listen(listener);
  const plan = planner(session, scoring);
  const first = judge.observe(session.facts);
  if (!first.fits) {
    const { state, facts } = session;
    tracker.tell({ from: state, event: undefined, to: state, facts, judgement: first, diverged: false });
  }
  if (options.resume?.length) await resume(session, options.resume.slice(1));
  const { onProgress } = options;
  if (onProgress) {
    session.listen({ judged: ({ event = '' }) => onProgress({ steps: session.steps, ...plan.progress(), event }) });
  }

  try {
    if (defects.list.length > 0) await session.afterFailure?.();
    await plan.execute();
  } catch (error) {
    const left = await restore(session).catch((other: unknown) => [`Putting it back failed: ${messageOf(other)}`]);
    throw withLeftChanged(error, left);
  }
  // The reason for what was left out must not be lost when the pair is found again on the way back.
  const { stopped } = session;
  if (stopped) session.stop(stopped);
  // Trouble on the way back matters only if it leaves something changed, or may be the pair's doing.
  const { unresolved } = tracker.troubles;
  const leftChanged = await restore(session);
  const unconfirmed = unconfirmedIn(session);
  if (session.bug) throw withLeftChanged(session.bug, leftChanged);

  const { account, asked, bound, roleChanges = [], incomplete: unfinished } = plan.findings();
  const incomplete =
    (stopped?.kind === 'trouble' ? stopped.reason : undefined) ??
    tracker.troubles.unexplained ??
    unresolved ??
    unfinished;
  return {
    ...(incomplete !== undefined && { incomplete }),
    steps: session.steps,
    lowerBound: bound?.steps ?? null,
    cost: session.cost,
    costBound: bound?.cost ?? null,
    coverage: { covered: account.covered, total: account.total },
    unreached: account.unreached,
    requirements: requirementResults(model, asked, scoring.scores, options.waivers ?? {}),
    readings: judge.readings,
    measurements: scoring.measurements.list,
    roleChanges: [...new Set([...roleChanges, ...scoring.roleChanges])].sort().map((change) => {
      const [from = '', to = ''] = change.split(' ');
      return { from, to, covered: scoring.roleChanges.has(change) };
    }),
    failures: defects.failures(),
    troubles: tracker.troubles.list,
    leftChanged,
    ...(unconfirmed.length > 0 && { unconfirmed }),
  };
}

function blank<S>({ model, system, suite, cover, seed, shard, pinned = {} }: CampaignOptions<S>): Unjudged {
  return {
    family: model.family,
    modelVersion: model.version,
    rulesInFamily: model.rules.length,
    suite,
    cover,
    system: { name: system.name, kind: system.kind },
    seed,
    ...(shard && { shard }),
    startedAt: new Date().toISOString(),
    ...{ durationMs: 0, steps: 0, lowerBound: null, cost: 0, costBound: null },
    ...{ coverage: { covered: 0, total: 0 }, unreached: [], requirements: [] },
    ...{ openPoints: model.openPoints, readings: {}, pinned },
    ...{ measurements: [], roleChanges: [], failures: [], troubles: [], leftChanged: [] },
  };
}

/**
 * Everything that all runs have in common: find the pair, carry out a plan, shorten failures, put the pair back, close
 * the system and give the verdict. `prepare` may refuse the run before the pair is even looked at.
 */
export async function campaign<S>(
  options: CampaignOptions<S>,
  prepare: () => { readonly planner: Planner<S>; readonly suite?: Suite<S>; readonly rules: readonly string[] },
): Promise<RunResult> {
  const { model, system } = options;
  const [empty, began] = [blank(options), performance.now()];
  const close = (): Promise<readonly string[]> =>
    system.close().catch((error: unknown) => [`The system could not be closed: ${messageOf(error)}`]);
  let results: Results;
  try {
    const { planner, suite, rules } = prepare();
    const [first] = options.resume ?? [];
    if (first && first.kind !== 'found') throw new Error('The journal does not begin with the pair as it was found.');
    const session = await Session.open({ ...options, suite }, first).catch((error: unknown) => {
      if (error instanceof PairNotFound) return error;
      throw error;
    });
    if (session instanceof PairNotFound) {
      const why = { kind: 'trouble', reason: session.message } as const;
      const asked = new Map(rules.map((id) => [id, [{ side: 'A', why } as const]]));
      const requirements = requirementResults(model, asked, new Map(), options.waivers ?? {});
      results = { incomplete: session.message, requirements };
    } else results = await conduct(session, options, planner);
  } catch (error) {
    const left = await close();
    throw withLeftChanged(error, left);
  }
  const leftChanged = [...new Set([...(results.leftChanged ?? []), ...(await close())])];
  return withVerdict({ ...empty, ...results, leftChanged, durationMs: Math.round(performance.now() - began) });
}
