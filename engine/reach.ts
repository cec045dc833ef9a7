import type { Facts, Suite } from '../models/contract';
import { at, int } from './at';
import type { Misfit } from './blame';
import { census } from './census';
import { chartOf, type Chart } from './chart';
import { transitionCourse } from './course';
import { explore } from './explore';
import { routeTo, take } from './pursue';
import { stepWithRetries } from './retry';
import { routerOf, type Route } from './router';
import type { Session, StepResult } from './session';
import { wholeSuites } from './suites';

export type Reached<S> =
  | { readonly kind: 'reached'; readonly events: readonly string[] }
  | { readonly kind: 'unreachable'; readonly reason: string }
  | { readonly kind: 'failed'; readonly event: string; readonly facts: Facts; readonly judgement: Misfit<S> }
  | { readonly kind: 'inconclusive'; readonly reason: string };

interface Plan<S> extends Route {
  readonly chart: Chart<S>;
}

type Goal<S> = (state: S) => boolean;

const MOST_STEPS = 400;

/** The cheapest route within any one of the charts. */
function plan<S>(charts: readonly Chart<S>[], from: S, goal: Goal<S>): Plan<S> | undefined {
  for (const outlook of ['likely', 'possible', 'hopeful'] as const) {
    const plans = charts.flatMap((chart) => {
      const { graph } = chart;
      const answers = new Int32Array(graph.states.length);
      const wanted = (outcome: number): boolean => {
        const id = int(graph.target, outcome);
        return (answers[id] ||= goal(at(graph.states, id)) ? 1 : 2) === 1;
      };
      const route = routeTo(routerOf(chart), graph.idOf(from), wanted, [outlook]);
      return route ? [{ ...route, chart }] : [];
    });
    if (plans.length > 0) return plans.reduce((best, next) => (next.cost < best.cost ? next : best));
  }
  return undefined;
}

function whyNot<S>(charts: readonly Chart<S>[], goal: Goal<S>): string {
  const having = charts.filter(({ graph }) => graph.states.some(goal));
  if (having.length === 0) return 'No suite of the model has such a state.';
  for (const chart of having.filter(({ here }) => here >= 0)) {
    const { barriers } = census(chart, transitionCourse(chart.graph), chart.here);
    const barrier = barriers.find((each, id) => each && goal(at(chart.graph.states, id)));
    if (barrier) return barrier.reason;
  }
  return 'It cannot be reached under the readings that this pair takes.';
}

/**
 * Brings the pair to a state that satisfies the goal, by the cheapest safe route within one suite's events. From a
 * state outside the suites that have the goal, it first heads for one of them.
 */
export async function reach<S>(
  session: Session<S>,
  goal: Goal<S>,
  options: { readonly suites?: readonly Suite<S>[] } = {},
): Promise<Reached<S>> {
  const { model, origin } = session;
  const events: string[] = [];
  if (!session.stopped && goal(session.state)) return { kind: 'reached', events };
  const chartsOf = (suites: readonly Suite<S>[]): Chart<S>[] =>
    suites.map((suite) => chartOf(session, explore(model, suite, origin.states)));
  const charts = chartsOf(options.suites ?? wholeSuites(model)).filter(({ graph }) => graph.states.some(goal));
  const isCharted: Goal<S> = (state) => charts.some(({ graph }) => graph.idOf(state) >= 0);
  const isOrigin: Goal<S> = (state) => model.key(state) === model.key(origin.state);
  let wayBack: ((state: S) => string | undefined) | undefined;

  for (let tries = 0; tries < MOST_STEPS; tries++) {
    if (session.stopped) return { kind: 'inconclusive', reason: session.stopped.reason };
    const { state } = session;
    if (goal(state)) return { kind: 'reached', events };
    let route = plan(charts, state, goal);
    if (!route && charts.length > 0 && !isCharted(state)) route = plan(chartsOf(wholeSuites(model)), state, isCharted);
    if (!route && !isOrigin(state) && plan(charts, origin.state, goal)) {
      route = plan(chartsOf(wholeSuites(model)), state, isOrigin);
    }
    let last: { readonly event: string; readonly result: StepResult<S> } | undefined;
    for (const { transition, outcome } of route?.legs ?? []) {
      if (!route) break;
      const { chart } = route;
      last = { event: chart.graph.eventOf(transition), result: await take(chart, transition) };
      if (last.result.kind !== 'passed') break;
      events.push(last.event);
      const came = chart.here === int(chart.graph.target, outcome);
      chart.wanted(outcome, came);
      if (!came) break;
    }
    if (!last) {
      const isFresh = model.key(state) === model.key(model.initial);
      if (!isFresh && (goal(model.initial) || plan(charts, model.initial, goal)) && (await session.restart())) {
        events.length = 0;
        continue;
      }
      const event = charts.length > 0 && !isCharted(state) ? (wayBack ??= session.interlocks.wayBack())(state) : '';
      if (!event) return { kind: 'unreachable', reason: whyNot(charts, goal) };
      last = { event, result: await stepWithRetries(session, event) };
      if (last.result.kind === 'refused') return { kind: 'unreachable', reason: last.result.objection.reason };
      events.push(event);
    }
    if (last.result.kind === 'failed') return { ...last.result, event: last.event };
    if (last.result.kind === 'inconclusive') return last.result;
  }
  return { kind: 'unreachable', reason: 'The pair keeps taking branches that lead elsewhere.' };
}
