import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { cheapestFlow } from '../../../../engine/cover/postman/min-cost-flow';
import { law } from '../../toy';

const NODES = 30;
const node = fc.nat(NODES - 1);

/** Bellman and Ford's test. A flow is the cheapest exactly if no cycle of changes to it has a negative cost. */
function hasNegativeCycle(changes) {
  const distance = new Array(NODES).fill(0);
  for (let round = 0; round < NODES; round++) {
    for (const [from, to, cost] of changes) distance[to] = Math.min(distance[to], distance[from] + cost);
  }
  return changes.some(([from, to, cost]) => distance[from] + cost < distance[to]);
}

const arcsOf = (list) => ({
  from: Int32Array.from(list, ([from]) => from),
  to: Int32Array.from(list, ([, to]) => to),
  cost: Float64Array.from(list, ([, , cost]) => cost),
});

test('the flow meets every demand, and no change makes it cheaper', () => {
  const triples = fc.array(fc.tuple(node, node, fc.nat(20)), { maxLength: 90, size: 'max' });
  return law(200, triples, triples, async (chords, shipments) => {
    const arcs = [...Array.from({ length: NODES }, (_, from) => [from, (from + 1) % NODES, 9]), ...chords];
    const balance = new Int32Array(NODES);
    const move = (from, to, amount) => [(balance[from] += amount), (balance[to] -= amount)];
    for (const shipment of shipments) move(...shipment);
    const flow = cheapestFlow(arcsOf(arcs), balance.slice());
    arcs.forEach(([from, to], arc) => move(to, from, flow[arc]));
    assert.ok(balance.every((left) => left === 0) && flow.every((amount) => amount >= 0));
    const backwards = arcs.filter((_, arc) => flow[arc] > 0).map(([from, to, cost]) => [to, from, -cost]);
    assert.equal(hasNegativeCycle([...arcs, ...backwards]), false);
  });
});

test('what cannot be carried is left', () => {
  const supply = Int32Array.of(2, -1, -1);
  assert.deepEqual(
    [
      ...cheapestFlow(
        arcsOf([
          [0, 1, 5],
          [2, 0, 1],
        ]),
        supply,
      ),
    ],
    [1, 0],
  );
  assert.deepEqual([...supply], [1, 0, -1]);
});
