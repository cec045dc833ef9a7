import { at, int } from '../at';
import { census } from '../census';
import type { Chart } from '../chart';
import { transitionCourse } from '../course';
import { SIDES } from './sites';

/** The changes of one controller's role that the suite has under the readings taken, as `from to`. */
export function roleChangesIn<S>(chart: Chart<S>): string[] {
  const { graph, session } = chart;
  const { nodes } = census(chart, transitionCourse(graph), graph.idOf(session.origin.state));
  const changes = new Set<string>();
  for (const side of SIDES) {
    const roles = graph.states.map((state) => graph.model.roleOf(state, side));
    for (const state of nodes) {
      for (let each = int(graph.firstTransition, state); each < int(graph.firstTransition, state + 1); each++) {
        for (const outcome of chart.outcomes(each, 'possible')) {
          const [was, is] = [at(roles, state), at(roles, int(graph.target, outcome))];
          if (was !== is) changes.add(`${was} ${is}`);
        }
      }
    }
  }
  return [...changes];
}
