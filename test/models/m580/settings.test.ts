import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomesAfter } from '../../../engine/model/outcomes-after';
import { FAMILIES, modelOf } from '../../../models/families';
import { factsOf } from '../../../models/vocabulary/facts';

function statesAfter(events, project) {
  const model = modelOf('m580', project);
  const follow = (states, event) =>
    states
      .filter((state) => model.refusal(state, event) === undefined)
      .flatMap((state) => model.step(state, event).map((outcome) => outcome.state));
  return events.split(' ').reduce(follow, [model.initial]);
}

function rolesAfter(events, project) {
  return [...new Set(statesAfter(events, project).map(({ A, B }) => `${A.role}/${B.role}`))].sort().join(' ');
}

const CYCLE = 'power-off:B power-on:B';
const WARM = { coldStartOnly: false };
const COLD = { coldStartOnly: true };

const ALLOWED = [
  [{}, `power-on:both ${CYCLE}`, 'primary/standby'],
  [{}, `power-on:both stop:B ${CYCLE}`, 'primary/standby primary/stop'],
  [WARM, `power-on:both halt:B ${CYCLE}`, 'primary/stop'],
  [COLD, `power-on:both stop:B ${CYCLE}`, 'primary/standby'],
  [WARM, `power-on:both offline:B ${CYCLE}`, 'primary/stop primary/wait'],
  [COLD, `power-on:both offline:B ${CYCLE}`, 'primary/standby'],
  [{}, 'power-on:both error:A reset:A', 'standby/primary stop/primary'],
  [{ startInRun: false }, 'power-on:both', 'stop/stop'],
  [{ startInRun: false }, 'power-on:both run:A run:B error:A reset:A', 'stop/primary'],
  [{ startInRun: false, ...WARM }, `power-on:both run:A run:B ${CYCLE}`, 'primary/standby'],
  [{ startInRun: false, ...COLD }, `power-on:both run:A run:B ${CYCLE}`, 'primary/stop'],
  [{ onlineB: false }, 'power-on:both', 'primary/stop primary/wait'],
  [{ onlineA: false, ...COLD }, 'switch-A:b power-on:A', 'primary/off'],
  [{ modifications: 0 }, 'power-on:both allow:logic modify:code', 'primary/wait'],
  [{ onlineModification: false }, 'power-on:both allow:logic modify:code', 'primary/wait'],
  [{ modifications: 1 }, 'power-on:both allow:logic modify:code', 'primary/standby'],
  [{ ringLink: false }, 'power-on:both link:down', 'primary/primary'],
  [{ drops: 0 }, 'power-on:both ring:dead', 'primary/standby'],
  // A waiting controller displaces a primary only by way of Standby.
  [{}, 'power-on:both link:down ring:a-no-drops', 'primary/wait'],
  [{}, 'power-on:both download-other:B run:B ring:a-no-drops', 'primary/wait'],
  [{}, 'power-on:both modify:code ring:a-no-drops', 'primary/wait'],
  [{}, 'power-on:both link:down ring:a-no-drops link:up', 'primary/standby standby/primary wait/primary'],
  [{}, 'power-on:both link:down ring:a-isolated', 'primary/primary primary/wait'],
  [{}, 'power-on:both modify:code power-off:A power-off:B power-on:both', 'primary/standby primary/wait'],
  [{}, 'power-on:both modify:code backup:A power-off:A power-off:B power-on:both', 'primary/wait'],
  [{}, 'switch-B:clear power-on:both power-off:B switch-B:b power-on:B', 'primary/standby primary/stop'],
];

for (const [project, events, roles] of ALLOWED) {
  test(`with ${JSON.stringify(project)}, ${events} leaves ${roles}`, () => {
    assert.equal(rolesAfter(events, project), roles);
  });
}

test('a controller that starts from its backup loses just the changes that it had not saved', () => {
  const describe = ({ difference: { current, changes, count } }) => `${current}: ${count} ${changes}`;
  const differences = (events) => [
    ...new Set(statesAfter(`power-on:both ${events} power-off:A power-on:A`, {}).map(describe)),
  ];
  assert.deepEqual(differences('modify:sfc backup:A modify:add-data'), ['A: 2 add-data,sfc', 'A: 1 sfc']);
  assert.deepEqual(differences('modify:sfc download:B'), ['A: 0 ', 'B: 1 sfc']);
});

test('the limit is the number of modifications that the project states', () => {
  const model = modelOf('m580', { modifications: 2 });
  const [once] = statesAfter('power-on:both modify:code', model.project);
  const [twice] = statesAfter('power-on:both modify:code modify:code', model.project);
  assert.equal(factsOf(model.predict(once))['A.MAX_APP_BUILDCHANGE_DIFF'], 2);
  const accepted = (state) => factsOf(model.step(state, 'modify:code')[0].fired)['modify.accepted'];
  assert.deepEqual([accepted(once), accepted(twice)], [true, false]);
});

test('what cannot arise is named with its reason, and is in no suite', () => {
  const model = modelOf('m580', { drops: 0 });
  assert.match(model.notApplicable['M580-SWO-06'], /no remote drop/);
  assert.match(outcomesAfter(model, ['ring:a-no-drops']).refused.reason, /drops: 0/);
  for (const { rules, events } of model.suites) {
    assert.ok(!rules.includes('M580-SWO-06') && !events.includes('ring:a-no-drops'));
  }
  assert.deepEqual(model.rules, modelOf('m580').rules);
  assert.deepEqual(modelOf('m580').notApplicable, {});
});

test('equal settings give one model, a key of another family is refused, and modelOf still maps over names', () => {
  assert.equal(modelOf('m580', { drops: 1, ringLink: true }), modelOf('m580', { ringLink: true, drops: 1 }));
  assert.equal(modelOf('m580', { drops: undefined }), FAMILIES.map(modelOf)[0]);
  assert.throws(() => modelOf('quantum', { drops: 1 }), /no setting "drops"/);
});

/** Whether the rule applies to the last event, in each outcome that leaves B with this role. */
function applies(id, events, project, role) {
  const [earlier, last] = [events.replace(/ \S+$/, ''), events.split(' ').at(-1)];
  const model = modelOf('m580', project);
  const outcomes = statesAfter(earlier, project)
    .filter((state) => model.refusal(state, last) === undefined)
    .flatMap((state) => model.step(state, last))
    .filter(({ state }) => state.B.role === role);
  return [...new Set(outcomes.map(({ fired }) => fired.some(({ rule }) => rule.id === id)))];
}

test('RESET into Stop verifies its rule whether or not it brings back a configured offline', () => {
  const project = { startInRun: false, onlineB: false };
  assert.deepEqual(applies('M580-REC-02', 'power-on:both run:A online:B run:B error:B reset:B', project, 'stop'), [
    true,
  ]);
});

test('CMD_RUN_REMOTE must reset itself only on a primary that some link tells of its partner', () => {
  const events = (ring) => `power-on:both stop:B offline:B link:a-deaf ring:${ring} run-remote:A`;
  assert.deepEqual(applies('M580-REC-07', events('one-break'), {}, 'wait'), [true]);
  assert.deepEqual(applies('M580-REC-07', events('split'), {}, 'wait'), [false]);
});
