import { int } from './at';
import type { Chart } from './chart';
import { transitionOffset, type Course } from './course';
import type { Objection } from './interlocks';

export interface Census {
  /** The nodes that the model has under the readings taken, whatever the rig can do. */
  readonly nodes: readonly number[];
  /** For each of them that this rig cannot get to, what stands in the way. */
  readonly barriers: readonly (Objection | undefined)[];
}

const OUT_OF_REACH: Objection = {
  kind: 'rig',
  reason: 'It cannot be reached from the state in which the pair was found.',
};

/** Counts from the model: what can be reached from this node or the initial state, and what of it only beyond some objection. */
export function census<S>(chart: Chart<S>, course: Course, start: number): Census {
  const initial = course.nodeAt(0);
  const nodes = [...new Set(chart.session.system.restart ? [start, initial] : [start])];
  const met = new Int32Array(course.nodeCount);
  const barriers = new Array<Objection | undefined>(course.nodeCount).fill(undefined);
  for (const node of nodes) met[node] = 1;

  function spread(passesBarriers: boolean): void {
    // The list grows while it is read, which makes the search breadth-first.
    for (const node of nodes) {
      const offset = transitionOffset(chart.graph, course, node);
      for (let edge = int(course.firstEdge, node); edge < int(course.firstEdge, node + 1); edge++) {
        for (const outcome of chart.outcomes(edge + offset, 'possible')) {
          const next = course.nodeAfter(outcome);
          if (int(met, next) === 1) continue;
          const barrier = barriers[node] ?? chart.objection(edge + offset);
          if (barrier && !passesBarriers) continue;
          met[next] = 1;
          barriers[next] = barrier;
          nodes.push(next);
        }
      }
    }
  }

  spread(false);
  spread(true);
  if (int(met, initial) === 0) {
    met[initial] = 1;
    barriers[initial] = OUT_OF_REACH;
    nodes.push(initial);
    spread(true);
  }
  return { nodes, barriers };
}
