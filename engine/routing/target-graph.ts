import { int } from '../collections/at';
import type { Graph } from '../explore/graph';
import type { Move } from '../session/likeliest-path';
import type { PlanningGraph } from './planning-graph';

/**
 * The directed graph on which a plan is made. Its edges are the targets. For `transitions` a node is a state. For
 * `pairs` it is a state together with the outcome that led there, so that an edge is two transitions in a row.
 */
export interface TargetGraph {
  readonly nodeCount: number;
  /** The edges of node n are `firstEdge[n]` up to `firstEdge[n + 1]`: one for each transition of its state. */
  readonly firstEdge: Int32Array;
  stateOf(node: number): number;
  nodeAfter(outcome: number): number;
  /** The node of a pair that no known step has led into its state. */
  nodeAt(state: number): number;
  /** Whether the edges of this node are targets. */
  counts(node: number): boolean;
}

export function transitionTargets<S>({ states, firstTransition, target }: Graph<S>): TargetGraph {
  return {
    nodeCount: states.length,
    firstEdge: firstTransition,
    stateOf: (node) => node,
    nodeAfter: (outcome) => int(target, outcome),
    nodeAt: (state) => state,
    counts: () => true,
  };
}

export function pairCount<S>({ firstTransition, target }: Graph<S>): number {
  return target.reduce((sum, state) => sum + int(firstTransition, state + 1) - int(firstTransition, state), 0);
}

export function pairTargets<S>({ states, firstTransition, target }: Graph<S>): TargetGraph {
  const nodeCount = target.length + states.length;
  const stateOf = (node: number): number => (node < target.length ? int(target, node) : node - target.length);
  const firstEdge = new Int32Array(nodeCount + 1);
  for (let node = 0; node < nodeCount; node++) {
    const state = stateOf(node);
    firstEdge[node + 1] = int(firstEdge, node) + int(firstTransition, state + 1) - int(firstTransition, state);
  }
  return {
    nodeCount,
    firstEdge,
    stateOf,
    nodeAfter: (outcome) => outcome,
    nodeAt: (state) => target.length + state,
    counts: (node) => node < target.length,
  };
}

/** Add this to an edge of the node to get its transition. */
export function transitionOffset<S>(graph: Graph<S>, targets: TargetGraph, node: number): number {
  return int(graph.firstTransition, targets.stateOf(node)) - int(targets.firstEdge, node);
}

/** The node of a pair that is in `state` after `move`, or -1 if the state is outside the suite. */
export function nodeOf<S>(
  planning: PlanningGraph<S>,
  targets: TargetGraph,
  state: S,
  move: Move<S> | undefined,
): number {
  const transition = move ? planning.transitionOf(move) : -1;
  if (move && transition >= 0) return targets.nodeAfter(int(planning.graph.firstOutcome, transition) + move.outcome);
  const id = planning.graph.idOf(state);
  return id < 0 ? -1 : targets.nodeAt(id);
}
