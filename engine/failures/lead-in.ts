import { int } from '../at';
import { chartOf } from '../chart';
import { explore } from '../explore';
import type { Graph } from '../graph';
import { routerOf } from '../router';
import type { Session } from '../session';
import { wholeSuites } from '../suites';

/** Whether a sequence may end with this transition and outcome. */
export type Ending<S> = (graph: Graph<S>, transition: number, outcome: number) => boolean;

/** The fewest events, within one suite, from a state to such an ending. It keeps to the device's own readings. */
export function shortestTo<S>(session: Session<S>, from: S, ending: Ending<S>): string[] | undefined {
  const { model, origin } = session;
  for (const outlook of ['likely', 'hopeful'] as const) {
    const found = wholeSuites(model).flatMap((suite) => {
      const graph = explore(model, suite, origin.states);
      const start = graph.idOf(from);
      const wanted = (outcome: number, transition: number): boolean => ending(graph, transition, outcome);
      const manner = { outlook, bySteps: true, onPaper: true };
      const route = start < 0 ? undefined : routerOf(chartOf(session, graph)).cheapest(start, wanted, manner);
      return route ? [route.legs.map(({ transition }) => graph.eventOf(transition))] : [];
    });
    if (found.length > 0) return found.reduce((best, next) => (next.length < best.length ? next : best));
  }
  return undefined;
}

export function leadIn<S>(session: Session<S>, from: S, to: S): string[] | undefined {
  const { model, origin } = session;
  if (model.key(from) === model.key(to)) return [];
  const ids = new Map(wholeSuites(model).map((suite) => [suite, explore(model, suite, origin.states).idOf(to)]));
  if ([...ids.values()].every((id) => id < 0)) return undefined;
  return shortestTo(session, from, (graph, _, outcome) => int(graph.target, outcome) === ids.get(graph.suite));
}
