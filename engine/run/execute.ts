import { messageOf, withLeftChanged } from '../../models/vocabulary/errors';
import type { Plan, Test } from '../cover/plan';
import { owns } from '../cover/shard';
import { Defects } from '../failures/defects';
import { FailureHandler } from '../failures/failure-handler';
import type { RunOptions } from '../options';
import type { RunResult } from '../result';
import { buildResult } from '../results/build-result';
import { pairDetailsOf } from '../results/pair-details';
import { requirementResults } from '../results/requirements';
import { RuleScores, scoreIn } from '../results/rule-scores';
import type { Unjudged } from '../results/verdict';
import { Choices } from '../session/choices';
import { History } from '../session/history';
import { notFound } from '../session/locate';
import { restore, unconfirmedIn } from '../session/restore';
import { resume } from '../session/resume';
import { Session } from '../session/session';
import { StatedSettings } from '../session/stated-settings';
import type { System } from '../system';
import { LedQuestions } from './led-questions';
import { SettingTrials } from './setting-trials';

type Options<S> = Omit<RunOptions<S>, 'cover' | 'suite'> & Pick<RunResult, 'cover' | 'suite'>;

/** The others are a sample, or a sequence that is given. */
const TRIES_SETTINGS: readonly RunResult['cover'][] = ['requirements', 'transitions', 'pairs'];

function close(system: System): Promise<readonly string[]> {
  return system.close().catch((error: unknown) => [`The system could not be closed: ${messageOf(error)}`]);
}

/** Closes the system if the work throws. */
export async function orClose<T>(system: System, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw withLeftChanged(error, await close(system));
  }
}

/** Carries out the plan, and deals with each failure for which it pauses. After an error the pair is put back. */
async function carryOut<S>(
  session: Session<S>,
  plan: Pick<Plan, 'execute'>,
  failures: FailureHandler<S>,
): Promise<void> {
  try {
    do {
      if (session.isPaused) await failures.handle();
      await plan.execute();
    } while (session.isPaused);
  } catch (error) {
    const left = await restore(session).catch((other: unknown) => [`Putting it back failed: ${messageOf(other)}`]);
    throw withLeftChanged(error, left);
  }
}

async function testPair<S>(session: Session<S>, options: Options<S>, test: Test<S>): Promise<Partial<Unjudged>> {
  const { model, judge, tracker, state, facts } = session;
  const history = new History(model, state);
  const scoring = new RuleScores(session, history);
  const defects = new Defects(session, history);
  const failures = new FailureHandler(session, history, defects, options);
  // In this order: the scores and the defects read the history, the handler the defects, and the progress the plan.
  for (const listener of [history, scoring, defects, failures]) session.listen(listener);
  const [choices, settings] = [new Choices(model), new StatedSettings(session)];
  for (const listener of [choices, settings]) session.listen(listener);
  const { operator } = session.system;
  const wants = (id: string): boolean =>
    !options.waivers?.[id] && (options.cover === 'replay' || test.rules.includes(id));
  const leds = operator && new LedQuestions(session, operator, { wants, isShortening: () => defects.isShrinking });
  if (leds) session.listen(leds);
  const plan = test.planOn(session, scoring);
  const first = judge.observe(facts);
  if (!first.fits) tracker.tell({ from: state, event: undefined, to: state, facts, judgement: first, diverged: false });
  if (options.resume?.length) await resume(session, options.resume.slice(1));
  const { onProgress } = options;
  if (onProgress) {
    session.listen({
      judged: ({ event = '', judgement }) =>
        onProgress({
          steps: session.steps,
          ...plan.progress(),
          event,
          ...(!judgement.fits && { broken: judgement.requirements }),
        }),
    });
  }

  session.consult = leds?.addTo.bind(leds);
  await carryOut(session, plan, failures);
  session.consult = undefined;
  if (test.suite && TRIES_SETTINGS.includes(options.cover) && owns(options.shard, 0))
    await carryOut(session, new SettingTrials(session, settings, test.suite), failures);

  // The reason for what was left out must not be lost when the pair is found again on the way back.
  const { stopped } = session;
  if (stopped) session.stop(stopped);
  // Trouble on the way back matters only if it leaves something changed, or may be the pair's doing.
  const { unresolved } = tracker.troubles;
  const leftChanged = await restore(session);
  session.isPaused = false;
  if (session.bug) throw withLeftChanged(session.bug, leftChanged);

  for (const id of defects.wronglyBlamed) scoreIn(scoring.scores, id).hasFailed = false;
  const { coverage, asked, bound, roleChanges = [], incomplete, exposure } = plan.findings();
  const trouble = stopped?.kind === 'trouble' ? stopped.reason : undefined;
  return {
    incomplete: trouble ?? tracker.troubles.unexplained ?? unresolved ?? incomplete,
    steps: session.steps,
    lowerBound: bound?.steps,
    cost: session.cost,
    costBound: bound?.cost,
    coverage: { covered: coverage.covered, total: coverage.total },
    exposure,
    unreached: coverage.unreached,
    requirements: requirementResults(model, asked, scoring.scores, options.waivers),
    readings: judge.readings,
    ...choices.found,
    settingChecks: settings.checks,
    measurements: scoring.measurements.list,
    roleChanges: [...new Set([...roleChanges, ...scoring.roleChanges])].sort().map((change) => {
      const [from = '', to = ''] = change.split(' ');
      return { from, to, covered: scoring.roleChanges.has(change) };
    }),
    failures: defects.failures(),
    troubles: tracker.troubles.list,
    leftChanged,
    unconfirmed: unconfirmedIn(session),
    ...(leds?.log.length && { log: leds.log }),
  };
}

async function findAndTest<S>(options: Options<S>, test: Test<S>): Promise<Partial<Unjudged>> {
  const [first] = options.resume ?? [];
  if (first && first.kind !== 'found') throw new Error('The journal does not begin with the pair as it was found.');
  const session = await Session.open({ ...options, suite: test.suite }, first).catch(notFound);
  if (session instanceof Session) return testPair(session, options, test);
  const why = { kind: 'trouble', reason: session.message } as const;
  const asked = new Map(test.rules.map((id) => [id, [{ side: 'A', why } as const]]));
  return { incomplete: why.reason, requirements: requirementResults(options.model, asked, new Map(), options.waivers) };
}

/** The life of every run: find the pair, carry out a plan, put the pair back, close the system and give the verdict. */
export async function execute<S>(options: Options<S>, test: Test<S>): Promise<RunResult> {
  const { model, system, suite, cover, seed, shard, pinned } = options;
  const [startedAt, began] = [new Date().toISOString(), performance.now()];
  const found = await orClose(system, () => findAndTest(options, test));
  const { remarks = [] } = system.operator?.takeNotes() ?? {};
  const said = remarks.map(
    (text) => ({ at: startedAt, level: 'info', text: `The operator's remark: ${text}` }) as const,
  );
  const log = [...said, ...(found.log ?? [])];
  return buildResult({
    ...{ family: model.family, modelVersion: model.version, rulesInFamily: model.rules.length },
    ...{ suite, cover, seed, shard, pinned, startedAt, openPoints: model.openPoints },
    project: model.project,
    system: { name: system.name, kind: system.kind },
    ...pairDetailsOf(undefined, system.identity?.()),
    ...found,
    ...(log.length > 0 && { log }),
    leftChanged: [...new Set([...(found.leftChanged ?? []), ...(await close(system))])],
    durationMs: Math.round(performance.now() - began),
  });
}
