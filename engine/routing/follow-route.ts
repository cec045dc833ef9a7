import { int } from '../collections/at';
import { stepWithRetries } from '../session/retry';
import type { StepResult } from '../session/session';
import type { OutcomePolicy, PlanningGraph } from './planning-graph';
import type { Leg, Route, Router, Wanted } from './shortest-route';

/** Each fresh start learns something, so far fewer are ever needed. */
const MOST_DIVERSIONS = 2000;

/** Applies one transition of a planning graph. If the session refuses it, no plan will ask for it again at once. */
export async function take<S>(planning: PlanningGraph<S>, transition: number): Promise<StepResult<S>> {
  const { session } = planning;
  const result = await stepWithRetries(session, planning.graph.eventOf(transition));
  if (result.kind !== 'refused' || session.stopped) return result;
  if (result.blocker.kind === 'budget') session.stop(result.blocker);
  else planning.defer(transition, result.blocker);
  return result;
}

export interface Followed<S> {
  /** Whether each step had the outcome that the route counts on. */
  readonly arrived: boolean;
  readonly last?: { readonly event: string; readonly result: StepResult<S> };
}

/** Follows a route for as long as the pair does. A wrong flag ends it only if `strict`. */
export async function follow<S>(
  planning: PlanningGraph<S>,
  legs: readonly Leg[],
  strict = false,
): Promise<Followed<S>> {
  const { graph, session } = planning;
  let last: Followed<S>['last'];
  for (const { transition, outcome } of legs) {
    const steps = session.steps;
    const result = await take(planning, transition);
    last = { event: graph.eventOf(transition), result };
    // More than one step means that the step was tried again, or that the pair was restarted.
    const isJudged = result.kind === 'passed' || (result.kind === 'failed' && !strict);
    if (!isJudged || session.steps !== steps + 1) return { arrived: false, last };
    const came = !session.tracker.lost && planning.here === int(graph.target, outcome);
    planning.wanted(outcome, came);
    if (!came) return { arrived: false, last };
  }
  return { arrived: true, last };
}

export function routeTo<S>(
  router: Router<S>,
  start: number,
  wanted: Wanted,
  policies: readonly OutcomePolicy[],
): Route | undefined {
  if (start < 0) return undefined;
  for (const policy of policies) {
    const route = router.cheapest(start, wanted, { policy });
    if (route) return route;
  }
  return undefined;
}

/**
 * Goes to the cheapest wanted edge and takes it, planning again whenever the pair takes another branch. A simulated
 * pair is restarted if there is no other way. Returns the last leg, or undefined if no wanted edge can be reached.
 */
export async function goToEdge<S>(
  router: Router<S>,
  wanted: Wanted,
  policies: readonly OutcomePolicy[] = ['likely', 'possible'],
): Promise<Leg | undefined> {
  const { planning, targets } = router;
  const { session } = planning;
  for (let diversions = 0; diversions < MOST_DIVERSIONS && !session.stopped; diversions++) {
    let route = routeTo(router, router.here, wanted, policies);
    if (!route && session.system.restart) {
      route = routeTo(router, targets.nodeAt(0), wanted, policies);
      if (route && !(await session.restart())) return undefined;
    }
    if (!route) return undefined;
    if ((await follow(planning, route.legs)).arrived) return route.legs.at(-1);
  }
  return undefined;
}
