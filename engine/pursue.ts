import { int } from './at';
import type { Chart, Outlook } from './chart';
import { stepWithRetries } from './retry';
import type { Leg, Route, Router, Wanted } from './router';
import type { StepResult } from './session';

/** Each fresh start learns something, so an honest pursuit needs far fewer. */
const MOST_DIVERSIONS = 2000;

/** Applies one transition of a chart. If the session refuses it, no plan will ask for it again at once. */
export async function take<S>(chart: Chart<S>, transition: number): Promise<StepResult<S>> {
  const { session } = chart;
  const result = await stepWithRetries(session, chart.graph.eventOf(transition));
  if (result.kind !== 'refused' || session.stopped) return result;
  if (result.objection.kind === 'budget') session.stop(result.objection);
  else chart.shelve(transition, result.objection);
  return result;
}

/** Follows a route for as long as the pair does. */
export async function follow<S>(chart: Chart<S>, legs: readonly Leg[]): Promise<boolean> {
  const { graph, session } = chart;
  for (const { transition, outcome } of legs) {
    const steps = session.steps;
    const { kind } = await take(chart, transition);
    // More than one step means that a failure was shortened, or that the pair was restarted.
    if (kind === 'refused' || kind === 'inconclusive' || session.steps !== steps + 1) return false;
    const came = !session.log.lost && chart.here === int(graph.target, outcome);
    chart.wanted(outcome, came);
    if (!came) return false;
  }
  return true;
}

export function routeTo<S>(
  router: Router<S>,
  start: number,
  wanted: Wanted,
  outlooks: readonly Outlook[],
): Route | undefined {
  if (start < 0) return undefined;
  for (const outlook of outlooks) {
    const route = router.cheapest(start, wanted, { outlook });
    if (route) return route;
  }
  return undefined;
}

/**
 * Goes to the cheapest wanted edge and takes it, planning again whenever the pair takes another branch. A simulated
 * pair is restarted if there is no other way. Returns the last leg, or undefined if no wanted edge can be reached.
 */
export async function pursue<S>(
  router: Router<S>,
  wanted: Wanted,
  outlooks: readonly Outlook[] = ['likely', 'possible'],
): Promise<Leg | undefined> {
  const { chart, course } = router;
  const { session } = chart;
  for (let diversions = 0; diversions < MOST_DIVERSIONS && !session.stopped; diversions++) {
    let route = routeTo(router, router.here, wanted, outlooks);
    if (!route && session.system.restart) {
      route = routeTo(router, course.nodeAt(0), wanted, outlooks);
      if (route && !(await session.restart())) return undefined;
    }
    if (!route) return undefined;
    if (await follow(chart, route.legs)) return route.legs.at(-1);
  }
  return undefined;
}
