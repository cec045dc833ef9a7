import assert from 'node:assert/strict';
import { test } from 'node:test';
import { jointGraph } from '../../../engine/explore/joint-graph';
import { suiteOf } from '../../../engine/model/suites';
import { modelOf } from '../../../models/families';

const model = modelOf('quantum');
const all = suiteOf(model, 'all');
const [plain, degraded] = [jointGraph(model, all), jointGraph(model, all, [], { degraded: true })];
const after = (events) => events.reduce((state, event) => model.step(state, event)[0].state, model.initial);

test('a takeover that no suite has is planned on a pair with an allowed mismatch', () => {
  const state = after(['power-on:both', 'allow:logic', 'modify:code']);
  assert.deepEqual([model.roleOf(state, 'A'), model.roleOf(state, 'B')], ['primary', 'standby']);
  const has = (graph) => graph.transitionOf(graph.idOf(state), 'remove-A:rio-head') >= 0;
  assert.deepEqual([has(plain), has(degraded)], [false, true]);
});

test('from each state that this adds, one step leads back into a suite', () => {
  const added = degraded.states.filter((state) => plain.idOf(state) < 0);
  const leadsBack = (state) =>
    degraded.suite.events.some(
      (event) =>
        degraded.transitionOf(degraded.idOf(state), event) >= 0 &&
        model.step(state, event).every((outcome) => plain.idOf(outcome.state) >= 0),
    );
  assert.ok(added.length > 0);
  assert.ok(added.every(leadsBack));
});
