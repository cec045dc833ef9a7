import { leadIns } from '../engine/explore/xstate';
import { enabledEvents, suiteOf } from '../engine/model/suites';
import type { Readings } from '../engine/result';
import { modelOf } from '../models/families';
import { apart } from './apart';
import { runOnReference } from './reference-run';
import { count, megabytes, seconds, type Section } from './table';

interface Walked {
  readonly transitions: number;
  readonly steps: number;
}

export async function tourRoles(): Promise<Walked & { readonly readings: Readings }> {
  const { steps, coverage, readings } = await runOnReference('m580', 'roles', { cover: 'transitions' });
  return { transitions: coverage.total, steps, readings };
}

/** A test for each transition: a shortest path to its state, and then its event. Restarts are not counted. */
export function pathToEach(pinned: Readings): Walked {
  const model = modelOf('m580');
  const suite = suiteOf(model, 'roles');
  let [transitions, steps] = [0, 0];
  for (const { state, events } of leadIns(model, suite, { pinned })) {
    const { length } = enabledEvents(model, suite, state);
    transitions += length;
    steps += length * (events.length + 1);
  }
  return { transitions, steps };
}

export async function stepsAgainstPaths(): Promise<Section> {
  const ours = await apart(__filename, tourRoles);
  const theirs = await apart(__filename, pathToEach, ours.value.readings);
  const each = ({ steps, transitions }: Walked): number => steps / transitions;
  const factor = each(theirs.value) / each(ours.value);
  return {
    title: 'Steps against shortest paths',
    rows: [
      ['Plan for m580 roles', 'Transitions', 'Steps', 'Steps a transition', 'CPU time', 'Peak memory'],
      ...Object.entries({ 'The tour, executed': ours, '`getShortestPaths`, only planned': theirs }).map(
        ([plan, { value, seconds: time, peakBytes }]) => [
          ...[plan, count(value.transitions), count(value.steps), each(value).toFixed(2)],
          ...[seconds(time), megabytes(peakBytes)],
        ],
      ),
    ],
    targets: [
      {
        figure: 'Steps for all transitions of `roles`, against a shortest path to each',
        target: 'at least 3 times fewer',
        measured: `${factor.toFixed(1)} times`,
        holds: factor >= 3,
      },
    ],
  };
}
