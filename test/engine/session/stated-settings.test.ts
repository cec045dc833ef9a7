import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openReference } from '../../../adapters/simulation/references';
import { joinedChecks } from '../../../engine/results/setting-checks';
import { replay } from '../../../engine/run/replay';
import { run } from '../../../engine/run/run';
import { modelOf } from '../../../models/families';
import { settingNotes, settingsLine, statedSettings } from '../../../reports/settings-text';

const WARM = { coldStartOnly: false };

/** A reference that does not say that it is one. */
const pairWith = (project, more = {}) => ({ ...openReference('m580', { project }), kind: 'emulator', ...more });

const play = (stated, events, system = pairWith(stated)) =>
  replay({ model: modelOf('m580', stated), system, events: events.split(' ') });

const statuses = ({ settingChecks }) => Object.fromEntries(settingChecks.map(({ key, status }) => [key, status]));

test('a stated setting is confirmed only by a step that another value would not fit', async () => {
  const stated = { ...WARM, onlineModification: true, drops: 2 };
  const idle = await play(stated, 'power-on:both swap:A');
  assert.equal(idle.verdict, 'pass');
  assert.equal(
    settingsLine(idle),
    'coldStartOnly=false (not checked), onlineModification=true (not checked), drops=2 (not checked)',
  );
  const busy = await play(stated, 'power-on:both stop:B power-off:B power-on:B ring:b-no-drops');
  assert.equal(
    settingsLine(busy),
    'coldStartOnly=false, onlineModification=true (not checked), drops=2 (partly checked)',
  );
  assert.match(
    statedSettings(busy),
    /drops: 2\. Not checked: Online modification in RUN or STOP\. Partly checked: Remote drops \(not told from 1 or 3\)$/,
  );
});

test('a failure that another value would explain puts the setting in doubt', async () => {
  const system = pairWith({ onlineModification: false });
  const result = await play({ onlineModification: true }, 'power-on:both allow:logic modify:code', system);
  assert.deepEqual([result.verdict, statuses(result)], ['fail', { onlineModification: 'in doubt' }]);
  assert.match(settingNotes(result)[0], /"onlineModification: false" would explain a defect/);
});

test('the reference confirms nothing, and its settings are not marked', async () => {
  const result = await play(WARM, 'power-on:both', openReference('m580', { project: WARM }));
  assert.deepEqual([result.settingChecks, settingsLine(result)], [undefined, 'coldStartOnly=false']);
});

test('a value that one shard rules out is ruled out', () => {
  const drops = (...alsoFits) => ({ key: 'drops', status: 'partly checked', alsoFits });
  assert.deepEqual(joinedChecks([drops(0, 3), drops(1, 3)]), [drops(3)]);
  assert.deepEqual(joinedChecks([drops(0), drops(1)]), [{ key: 'drops', status: 'confirmed', alsoFits: [] }]);
});

/** A run of a suite that has one event, as the default suite or beside it. */
function runWith(stated, system, isDefault = true) {
  const model = modelOf('m580', stated);
  const suite = { name: 'few', says: '', events: ['power-on:both'], rules: ['M580-STA-12'] };
  const suites = [suite, ...model.suites];
  const defaultSuite = isDefault ? 'few' : 'roles';
  const options = { suite: 'few', cover: 'requirements', seed: 1, shrinkSteps: 0 };
  return run({ model: { ...model, suites, defaultSuite }, system, ...options });
}

test('the default suite ends with the trials that the rig allows, and says why it made no other', async () => {
  const stated = { ...WARM, onlineModification: true };
  const whole = await runWith(stated, pairWith(stated));
  assert.deepEqual(statuses(whole), { coldStartOnly: 'confirmed', onlineModification: 'confirmed' });
  const wary = await runWith(stated, pairWith(stated, { permits: ['no-primary'] }));
  assert.deepEqual([whole.verdict, wary.verdict], ['pass', 'pass']);
  assert.match(
    settingNotes(wary).join(),
    /^onlineModification was not checked\. It takes modify:code: .* load is not permitted/,
  );
  const other = await runWith(stated, pairWith(stated), false);
  assert.equal(settingNotes(other)[0], 'coldStartOnly was not checked. The suite roles tries it.');
  assert.equal((await runWith(stated, pairWith({ coldStartOnly: true }))).verdict, 'fail');
});
