import { int } from '../at';
import type { Outlook } from '../chart';
import { transitionOffset } from '../course';
import { pursue, take } from '../pursue';
import type { Leg, Router } from '../router';
import { Itinerary } from './itinerary';
import { RESTART } from './network';

export interface TourOptions {
  readonly budget?: number;
  readonly outlooks: readonly Outlook[];
  isOpen(edge: number, node: number): boolean;
}

/** So many edges may be planned over, in all, before the tour grows patient with surprises. */
const EAGER_WORK = 700_000;
const LEAST_EAGER_PLANS = 8;
/** A rig that cannot tell states apart may have a target credited and taken back for ever. */
const MOST_CHASES_OF_AN_EDGE = 8;

/** Travels every open edge that can be reached, as cheaply as what is known of the device allows. */
export async function tour<S>(router: Router<S>, { budget, outlooks, isOpen }: TourOptions): Promise<void> {
  const { chart, course } = router;
  const { session } = chart;
  const eagerPlans = Math.max(LEAST_EAGER_PLANS, EAGER_WORK / (1 + (course.firstEdge.at(-1) ?? 0)));
  const chases = new Map<number, number>();
  const wanted = (_: number, edge: number, node: number): boolean =>
    isOpen(edge, node) && (chases.get(edge) ?? 0) < MOST_CHASES_OF_AN_EDGE;
  const chase = async (): Promise<Leg | undefined> => {
    const leg = await pursue(router, wanted, outlooks);
    if (!leg) return undefined;
    const edge = leg.transition - transitionOffset(chart.graph, course, leg.node);
    chases.set(edge, (chases.get(edge) ?? 0) + 1);
    return leg;
  };
  let itinerary: Itinerary<S> | undefined;
  let [plans, surprises] = [0, Infinity];

  while (!session.stopped) {
    const { here } = router;
    // The patience doubles every third plan, so the number of plans grows with the logarithm of the surprises.
    if (here >= 0 && surprises >= 2 ** (Math.max(0, plans - eagerPlans) / 3)) {
      itinerary = new Itinerary(chart, course, here, (edge, node) => wanted(0, edge, node));
      // When not everything fits, the cheapest target first covers the most.
      if (session.cost + itinerary.cost > (budget ?? Infinity)) itinerary = undefined;
      [plans, surprises] = [plans + 1, itinerary ? 0 : -Infinity];
    }
    const stride = here < 0 ? undefined : itinerary?.next(here);
    if (stride) {
      if (stride.transition === RESTART) await session.restart();
      else await take(chart, stride.transition);
      if (router.here !== stride.to) surprises++;
      continue;
    }
    const leg = await chase();
    if (!leg) break;
    itinerary?.endAt(leg.node);
    surprises++;
  }
  if (!chart.hasShelved) return;
  // A doubt that still stands would shelve them all again, and the way to where the pair was found may end it.
  const origin = chart.graph.idOf(session.origin.state);
  if (session.judge.states.length > 1) await pursue(router, (outcome) => int(chart.graph.target, outcome) === origin);
  await chart.retryShelved(async () => {
    while (await chase());
  });
}
