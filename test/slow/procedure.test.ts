import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Moves } from '../../steps/procedure/moves';
import { procedureText } from '../../steps/procedure/procedure-text';
import { after } from '../../steps/vocabulary/branches';
import { AttendedRig } from '../steps/procedure/attended-rig';

test('two hours: at most 40 actions by hand, every cause of a switchover, and a PASS that asks for just those', async () => {
  const rig = new AttendedRig({ operator: { seesLeds: true } });
  const { model } = rig;
  const procedure = rig.plan({ budget: 7200 });
  const ids = (rules) => rules.map(({ id }) => id);
  assert.ok(procedure.seconds <= 7200 && procedure.manualActions <= 40);
  assert.deepEqual(
    ids(procedure.requirements).filter((id) => id.includes('SWO')),
    ['M580-SWO-03', 'M580-SWO-05', 'M580-SWO-06', 'M580-SWO-07'],
  );
  const all = [...procedure.requirements, ...procedure.leftOut.flatMap(({ requirements }) => requirements)];
  assert.deepEqual(ids(all).sort(), ids(model.rules).sort());

  const moves = new Moves(model, { system: { permits: [] } }, {});
  for (const { title, start, actions } of procedure.tests) {
    let branches = [{ state: moves.homes[start.startsWith('controller A') ? 0 : 1].states[0] }];
    for (const { event } of actions) {
      branches = after(model, branches, event);
      assert.ok(branches.every(({ state }) => moves.faultsIn(state) <= 2) && !/blip|deaf/.test(event), title);
    }
    assert.ok(branches.length > 0 && branches.every(({ state }) => model.isHome(state)), title);
  }

  const { verdict, tests, summary } = await rig.perform(procedureText(procedure));
  assert.deepEqual(
    tests.filter(({ status }) => status !== 'passed').map(({ number, reason }) => `${number}: ${reason}`),
    [],
  );
  assert.equal(verdict, 'pass', summary);
  const planned = procedure.tests.flatMap(({ actions }) =>
    actions.flatMap(({ byHand, onlyIf }) => (onlyIf ? [] : (byHand ?? []))),
  );
  assert.deepEqual(
    rig.prompts.filter(({ kind }) => kind === 'action').map(({ text }) => text),
    planned,
  );
});

test('a primary that stops when it is set offline is set online by hand, and only in a procedure', async () => {
  const rig = new AttendedRig({}, { variant: 'other-commands' });
  const procedure = rig.plan({ chosen: ['M580-SWO-07'] });
  const byHand = (side) => `Connect Control Expert to controller ${side}, and set PLC${side}_ONLINE to 1.`;
  assert.ok(
    procedure.conditions.includes('The programming tool is at hand, since the way back from tests 1, 2 may need it.'),
  );
  const text = procedureText(procedure);
  const { verdict, summary, tests } = await rig.perform(text);
  assert.deepEqual(
    [verdict, tests.map(({ requirements }) => requirements)],
    ['pass', [['M580-SWO-07'], ['M580-SWO-07']]],
    summary,
  );
  assert.deepEqual(
    rig.prompts.map(({ text }) => text),
    [byHand('A'), byHand('B')],
  );

  const before = { 'A.role': 'stop', 'B.role': 'primary' };
  assert.match((await rig.attended()).cannot('online:A', before), /executes no shim/);
});

test('the roles are exchanged as the procedure says, before a test and at the end', async () => {
  const rig = new AttendedRig();
  const steps =
    'Given controller B is primary and controller A is standby\nWhen controller A compares the initial values';
  const { verdict } = await rig.perform(`@procedure\nFeature: Plant\nScenario: 1. B leads\n${steps}\n`);
  const events = rig.journal.entries.flatMap(({ kind, event }) => (kind === 'intent' ? [event] : []));
  assert.deepEqual([verdict, events], ['pass', ['swap:A', 'compare:A', 'swap:A']]);
});
