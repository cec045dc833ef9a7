import { getAdjacencyMap } from '@xstate/graph';
import { suiteLogic, traversalOf } from '../engine/explore/xstate';
import { apart } from './apart';
import { counters, type Counts } from './counters';
import { demandSameSize, measureExplorer, SIZE_HEAD, sizeRow, type Size } from './explorer';
import { count, type Section } from './table';

const SIZES = [7, 7, 7, 6, 5, 5];

export function mapCounters(sizes: Counts): Size {
  const { model, suite } = counters(sizes);
  const nodes = Object.values(getAdjacencyMap(suiteLogic(model, suite), traversalOf(model, suite)));
  return {
    states: nodes.length,
    transitions: nodes.reduce((sum, node) => sum + Object.keys(node.transitions).length, 0),
  };
}

export async function againstXState(): Promise<Section> {
  const [theirs, ours] = [await apart(__filename, mapCounters, SIZES), await measureExplorer(SIZES)];
  demandSameSize('@xstate/graph', theirs.value, ours.value);
  const factor = theirs.seconds / ours.seconds;
  return {
    title: 'Exploration against @xstate/graph',
    rows: [
      SIZE_HEAD,
      sizeRow('The explorer', ours.value, ours.seconds, ours.peakBytes),
      sizeRow('`getAdjacencyMap`', theirs.value, theirs.seconds, theirs.peakBytes),
    ],
    targets: [
      {
        figure: 'Exploration against @xstate/graph',
        target: 'at least 30 times faster',
        measured: `${count(Math.floor(factor))} times`,
        holds: factor >= 30,
      },
    ],
  };
}
