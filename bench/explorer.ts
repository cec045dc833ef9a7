import { exploreFrom } from '../engine/explore/explore';
import { apart, type Measured } from './apart';
import { counters, type Counts } from './counters';
import { count, megabytes, seconds } from './table';

export interface Size {
  readonly states: number;
  readonly transitions: number;
}

export const SIZE_HEAD = ['Tool', 'States', 'Transitions', 'CPU time', 'Peak memory'];
const ROUNDS = 5;

export function sizeRow(tool: string, { states, transitions }: Size, time: number, bytes: number): string[] {
  return [tool, count(states), count(transitions), seconds(time), megabytes(bytes)];
}

export function exploreCounters(sizes: Counts): Size {
  const { model, suite } = counters(sizes);
  const graph = exploreFrom(model, suite, []);
  return { states: graph.states.length, transitions: graph.transitionCount };
}

/** The median of a few cold runs. */
export async function measureExplorer(sizes: Counts): Promise<Measured<Size>> {
  const runs: Measured<Size>[] = [];
  while (runs.length < ROUNDS) runs.push(await apart(__filename, exploreCounters, sizes));
  return runs.sort((one, other) => one.seconds - other.seconds)[ROUNDS >> 1] as Measured<Size>;
}

/** A race between tools that searched different spaces says nothing. */
export function demandSameSize(peer: string, theirs: Size, ours: Size): void {
  if (theirs.states === ours.states && theirs.transitions === ours.transitions) return;
  throw new Error(`${peer} counts ${JSON.stringify(theirs)}, and the explorer ${JSON.stringify(ours)}.`);
}
