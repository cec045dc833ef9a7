import type { Suite } from '../../models/contract';
import { estimatePaths, PathCover } from '../cover/paths';
import { RandomCover } from '../cover/random';
import { roleChangesIn } from '../cover/role-changes';
import { owns } from '../cover/shard';
import { SuitePlan } from '../cover/suite-plan';
import { explore } from '../explore/explore';
import { LIMITS, refusePlanPastLimit, TooLarge } from '../limits';
import { suiteOf, wholeSuites } from '../model/suites';
import type { RunOptions } from '../options';
import type { RunResult } from '../result';
import type { RuleScores } from '../results/rule-scores';
import { planningGraphOf } from '../routing/planning-graph';
import { pairCount } from '../routing/target-graph';
import { campaign, type Findings, type Planner } from './execute';
import { refuseBadOptions } from './refuse-options';

const DEPTH = 3;
const RANDOM_STEPS = { simulated: 10_000, real: 200 };

interface Prepared<S> {
  readonly planner: Planner<S>;
  readonly rules: readonly string[];
}

/** A sample cannot promise to meet any rule, so it answers for those that it met. */
function met<S>(rules: readonly string[], scoring: RuleScores<S>): Findings['asked'] {
  return new Map(rules.filter((id) => scoring.scores.has(id)).map((id) => [id, []]));
}

function prepareRandom<S>(options: RunOptions<S>, suite: Suite<S>): Prepared<S> {
  const { model, system, seed, shard = { index: 1, of: 1 } } = options;
  const { steps = RANDOM_STEPS[system.restart ? 'simulated' : 'real'] } = options;
  const share = Math.floor((steps + shard.of - shard.index) / shard.of);
  refusePlanPastLimit(share, 'steps', 'Ask for fewer, and run again with another seed.');
  const rules = suite.sampled ? model.rules.map(({ id }) => id) : suite.rules;
  return {
    rules,
    planner(session, scoring) {
      const cover = new RandomCover(session, suite, share, seed + (shard.index - 1) * 0x10001);
      return {
        progress: () => ({ covered: cover.covered, total: cover.total }),
        execute: () => cover.execute(),
        findings: () => ({ account: cover.account(), asked: met(rules, scoring), incomplete: cover.incomplete }),
      };
    },
  };
}

function preparePaths<S>(options: RunOptions<S>, suite: Suite<S>): Prepared<S> {
  const { model, depth = DEPTH, pinned = {}, shard } = options;
  if (depth > LIMITS.depth) throw new TooLarge(`The depth is ${depth}, and the limit is ${LIMITS.depth}.`);
  const estimate = Math.ceil(estimatePaths(explore(model, suite), depth, pinned) / (shard?.of ?? 1));
  refusePlanPastLimit(estimate, 'paths', 'Choose a smaller --depth or a smaller suite.');
  return {
    rules: suite.rules,
    planner(session, scoring) {
      const planning = planningGraphOf(session, explore(model, suite, session.asFound.states));
      const cover = new PathCover(planning, depth, shard);
      return {
        progress: () => ({ covered: cover.covered, total: Math.max(cover.covered, estimate) }),
        execute: () => cover.execute(),
        findings: () => ({
          account: cover.account(),
          asked: new Map([
            ...met(suite.rules, scoring),
            ...cover.barredRules(suite.rules.filter((id) => scoring.sidesOf(id).length === 0)),
          ]),
          roleChanges: roleChangesIn(planning),
        }),
      };
    },
  };
}

function prepareTour<S>(options: RunOptions<S>, suite: Suite<S>): Prepared<S> {
  const { model, cover, shard } = options;
  const suites = suite.sampled ? wholeSuites(model) : [suite];
  for (const graph of suites.map((each) => explore(model, each))) {
    const size = cover === 'pairs' ? pairCount(graph) : graph.transitionCount;
    refusePlanPastLimit(size, cover === 'pairs' ? 'pairs' : 'transitions', 'Choose a smaller suite.');
  }
  const all = new Set([...suites, suite].flatMap((each) => each.rules));
  const rules = [...all].filter((_, place) => owns(shard, place));
  return { rules, planner: (session, scoring) => new SuitePlan(session, scoring, options, suites, rules) };
}

/** Plans, executes and judges a run. It always closes the system. A plan past a limit is refused before any step. */
export async function run<S>(options: RunOptions<S>): Promise<RunResult> {
  const result = await campaign(options, () => {
    refuseBadOptions(options);
    const { cover } = options;
    const suite = suiteOf(options.model, options.suite);
    if (suite.sampled && (cover === 'pairs' || cover === 'paths')) {
      const names = wholeSuites(options.model).map(({ name }) => name);
      throw new TooLarge(
        `The suite ${suite.name} is too large for --cover ${cover}. Use --cover random, or one of ${names.join(', ')}.`,
      );
    }
    const prepare = cover === 'random' ? prepareRandom : cover === 'paths' ? preparePaths : prepareTour;
    return { suite, ...prepare(options, suite) };
  });
  return options.cover === 'paths' ? { ...result, depth: options.depth ?? DEPTH } : result;
}
