import { SIDES } from '../../models/vocabulary/sides';
import { at, int } from '../collections/at';
import type { PlanningGraph } from '../routing/planning-graph';
import { reachability } from '../routing/reachability';

/** The changes of one controller's role that the suite has under the readings taken, as `from to`. */
export function roleChangesIn<S>(planning: PlanningGraph<S>): string[] {
  const { graph } = planning;
  const { nodes } = reachability(planning, planning.asFound);
  const changes = new Set<string>();
  for (const side of SIDES) {
    const roles = graph.states.map((state) => graph.model.roleOf(state, side));
    for (const state of nodes) {
      for (let each = int(graph.firstTransition, state); each < int(graph.firstTransition, state + 1); each++) {
        for (const outcome of planning.outcomes(each, 'possible')) {
          const [was, is] = [at(roles, state), at(roles, int(graph.target, outcome))];
          if (was !== is) changes.add(`${was} ${is}`);
        }
      }
    }
  }
  return [...changes];
}
