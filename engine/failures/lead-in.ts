import { int } from '../collections/at';
import { explore } from '../explore/explore';
import type { Graph } from '../explore/graph';
import { wholeSuites } from '../model/suites';
import { planningGraphOf } from '../routing/planning-graph';
import { routerOf } from '../routing/shortest-route';
import type { Session } from '../session/session';

/** Whether a sequence may end with this transition and outcome. */
export type Ending<S> = (graph: Graph<S>, transition: number, outcome: number) => boolean;

/** The fewest events, within one suite, from a state to such an ending. It keeps to the device's own readings. */
export function shortestTo<S>(session: Session<S>, from: S, ending: Ending<S>): string[] | undefined {
  const { model, asFound } = session;
  for (const policy of ['likely', 'hopeful'] as const) {
    const found = wholeSuites(model).flatMap((suite) => {
      const graph = explore(model, suite, asFound.states);
      const start = graph.idOf(from);
      const wanted = (outcome: number, transition: number): boolean => ending(graph, transition, outcome);
      const options = { policy, bySteps: true, onPaper: true };
      const route = start < 0 ? undefined : routerOf(planningGraphOf(session, graph)).cheapest(start, wanted, options);
      return route ? [route.legs.map(({ transition }) => graph.eventOf(transition))] : [];
    });
    if (found.length > 0) return found.reduce((best, next) => (next.length < best.length ? next : best));
  }
  return undefined;
}

export function leadIn<S>(session: Session<S>, from: S, to: S): string[] | undefined {
  const { model, asFound } = session;
  if (model.key(from) === model.key(to)) return [];
  const ids = new Map(wholeSuites(model).map((suite) => [suite, explore(model, suite, asFound.states).idOf(to)]));
  if ([...ids.values()].every((id) => id < 0)) return undefined;
  return shortestTo(session, from, (graph, _, outcome) => int(graph.target, outcome) === ids.get(graph.suite));
}
