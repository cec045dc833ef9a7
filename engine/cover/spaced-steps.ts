import { goToEdge } from '../routing/follow-route';
import type { PlanningGraph } from '../routing/planning-graph';
import { routerOf, type Leg } from '../routing/shortest-route';

/**
 * Spreads the events that must keep a distance in time, such as swaps, among the other steps. They are the dearest, so a
 * plan that takes the cheapest target first would leave them all to the end, and wait between them.
 */
export class SpacedSteps<S> {
  /** For each transition of such an event, how many steps should follow it. */
  private readonly distances = new Map<number, number>();
  private dueAt = 0;

  constructor(private readonly planning: PlanningGraph<S>) {
    const { graph, session } = planning;
    // Under a budget the cheapest targets must come first.
    const byEvent = session.hasBudget ? [] : graph.suite.events.map((event) => session.system.stepsApart?.(event));
    graph.event.forEach((event, transition) => {
      const distance = byEvent[event];
      if (distance !== undefined) this.distances.set(transition, distance);
    });
  }

  /** Goes to such an event that covers a target, and takes it, if the last is long enough ago. */
  async takeIfDue(covers: (outcome: number) => boolean): Promise<Leg | undefined> {
    const { planning, distances } = this;
    const { session } = planning;
    if (session.steps < this.dueAt) return undefined;
    const someCovers = [...distances.keys()].some((it) => covers(planning.likely(it)) && !planning.blocker(it));
    const leg = someCovers
      ? await goToEdge(routerOf(planning), (outcome, transition) => distances.has(transition) && covers(outcome), [
          'likely',
        ])
      : undefined;
    this.dueAt = leg ? session.steps + (distances.get(leg.transition) ?? 0) : Infinity;
    return leg;
  }
}
