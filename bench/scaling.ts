import { EulerWalk } from '../engine/cover/postman/euler-walk';
import { exploreFrom } from '../engine/explore/explore';
import { planningGraphOf } from '../engine/routing/planning-graph';
import { transitionTargets } from '../engine/routing/target-graph';
import { modelSystem } from '../engine/run/model-system';
import { Session } from '../engine/session/session';
import { apart, cpuSeconds } from './apart';
import { counters, type Counts } from './counters';
import type { Size } from './explorer';
import { count, megabytes, seconds, type Section } from './table';

const SMALL = [4, 5, 5, 6, 6, 6];
const LARGE = [10, 10, 10, 6, 6, 6];

export async function planCounters(sizes: Counts): Promise<Size & { readonly exploring: number }> {
  const { model, suite } = counters(sizes);
  const began = cpuSeconds();
  const graph = exploreFrom(model, suite, []);
  const exploring = cpuSeconds() - began;
  const session = await Session.open({ model, system: { ...modelSystem(model), cost: (_, typical) => typical } });
  const walk = new EulerWalk(planningGraphOf(session, graph), transitionTargets(graph), 0, () => true);
  if (!walk.next(0)) throw new Error('The plan is empty.');
  return { states: graph.states.length, transitions: graph.transitionCount, exploring };
}

export async function scaling(): Promise<Section> {
  const [small, large] = [await apart(__filename, planCounters, SMALL), await apart(__filename, planCounters, LARGE)];
  const growth = (part: 'seconds' | 'addedBytes'): number =>
    large[part] / large.value.transitions / (small[part] / small.value.transitions);
  return {
    title: 'Scaling',
    rows: [
      ['States', 'Transitions', 'Exploring', 'Planning', 'Peak memory', 'Time a transition', 'Memory a transition'],
      ...[small, large].map(({ value: { states, transitions, exploring }, seconds: time, peakBytes, addedBytes }) => [
        ...[count(states), count(transitions), seconds(exploring), seconds(time - exploring), megabytes(peakBytes)],
        ...[`${((1e6 * time) / transitions).toFixed(2)} µs`, `${count(addedBytes / transitions)} B`],
      ]),
    ],
    targets: (['seconds', 'addedBytes'] as const).map((part) => ({
      figure: `${part === 'seconds' ? 'Time' : 'Memory'} for each transition, at ten times the states`,
      target: 'at most 2 times',
      measured: `${growth(part).toFixed(2)} times`,
      holds: growth(part) <= 2,
    })),
  };
}
