import { int } from '../../collections/at';
import { goToEdge, take } from '../../routing/follow-route';
import type { OutcomePolicy } from '../../routing/planning-graph';
import type { Leg, Router } from '../../routing/shortest-route';
import { transitionOffset } from '../../routing/target-graph';
import { EulerWalk } from './euler-walk';
import { RESTART } from './network';

export interface TourOptions {
  readonly budget?: number;
  readonly policies: readonly OutcomePolicy[];
  isOpen(edge: number, node: number): boolean;
}

/** So many edges may be planned over, in all, before the tour stops planning again at every deviation. */
const EAGER_WORK = 700_000;
const LEAST_EAGER_PLANS = 8;
/** A rig that cannot tell states apart may have a target credited and taken back for ever. */
const MOST_ATTEMPTS_AT_AN_EDGE = 8;

/** Travels every open edge that can be reached, as cheaply as what is known of the device allows. */
export async function tour<S>(router: Router<S>, { budget, policies, isOpen }: TourOptions): Promise<void> {
  const { planning, targets } = router;
  const { session } = planning;
  const eagerPlans = Math.max(LEAST_EAGER_PLANS, EAGER_WORK / (1 + (targets.firstEdge.at(-1) ?? 0)));
  const attempts = new Map<number, number>();
  const wanted = (_: number, edge: number, node: number): boolean =>
    isOpen(edge, node) && (attempts.get(edge) ?? 0) < MOST_ATTEMPTS_AT_AN_EDGE;
  const goToNearest = async (): Promise<Leg | undefined> => {
    const leg = await goToEdge(router, wanted, policies);
    if (!leg) return undefined;
    const edge = leg.transition - transitionOffset(planning.graph, targets, leg.node);
    attempts.set(edge, (attempts.get(edge) ?? 0) + 1);
    return leg;
  };
  let walk: EulerWalk<S> | undefined;
  let [plans, deviations] = [0, Infinity];

  while (!session.stopped) {
    const { here } = router;
    // The deviations tolerated before a new plan double every third plan, so plans grow with their logarithm.
    if (here >= 0 && deviations >= 2 ** (Math.max(0, plans - eagerPlans) / 3)) {
      walk = new EulerWalk(planning, targets, here, (edge, node) => wanted(0, edge, node));
      // When not everything fits, the cheapest target first covers the most.
      if (session.cost + walk.cost > (budget ?? Infinity)) walk = undefined;
      [plans, deviations] = [plans + 1, walk ? 0 : -Infinity];
    }
    const next = here < 0 ? undefined : walk?.next(here);
    if (next) {
      if (next.transition === RESTART) await session.restart();
      else await take(planning, next.transition);
      if (router.here !== next.to) deviations++;
      continue;
    }
    const leg = await goToNearest();
    if (!leg) break;
    walk?.endAt(leg.node);
    deviations++;
  }
  if (!planning.hasDeferred) return;
  // While the judge has several candidates they would all be deferred again. Going to where the pair was found may leave one.
  const { asFound } = planning;
  if (session.judge.states.length > 1)
    await goToEdge(router, (outcome) => int(planning.graph.target, outcome) === asFound);
  await planning.retryDeferred(async () => {
    while (await goToNearest());
  });
}
