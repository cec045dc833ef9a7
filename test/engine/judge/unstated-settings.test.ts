import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openReference } from '../../../adapters/simulation/references';
import { Judge } from '../../../engine/judge/judge';
import { UnstatedSettings } from '../../../engine/judge/unstated-settings';
import { modelOf } from '../../../models/families';

/** What becomes of the first misfit of a reference with this project: the settings that explain it, or `fail`. */
async function judged(project, events, stated?, alter = (facts) => facts) {
  const [model, pair] = [modelOf('m580', stated), openReference('m580', { project })];
  const [judge, settings] = [new Judge(model), new UnstatedSettings(model)];
  for (const event of events.split(' ')) {
    const sighting = { before: judge.states, event, facts: alter((await pair.apply(event)).facts, event) };
    if (!judge.step(event, sighting.facts).fits) return settings.explain(sighting) ?? 'fail';
    settings.saw(sighting);
  }
  return 'pass';
}

const DEFAULTS = {
  ...{ startInRun: true, onlineA: true, onlineB: true, onlineModification: true, modifications: 20 },
  ...{ standbyRuns: 'first', drops: 2, ringLink: true, fastTask: true },
};

const DEPARTURES = [
  [{ startInRun: false }, 'power-on:A'],
  [{ onlineB: false }, 'power-on:both'],
  [{ onlineModification: false }, 'power-on:both allow:logic modify:code'],
  [{ modifications: 0 }, 'power-on:both allow:logic modify:code'],
  [{ standbyRuns: 'none' }, 'power-on:both'],
  [{ drops: 0 }, 'power-on:both ring:a-no-drops'],
  [{ ringLink: false }, 'power-on:both'],
  [{ fastTask: false }, 'power-on:A'],
  [{ onlineB: false, ringLink: false }, 'power-on:both'],
];

for (const [project, events] of DEPARTURES) {
  test(`${JSON.stringify(project)} explains a pair that has it, unless another value is stated`, async () => {
    assert.deepEqual(await judged(project, events), project);
    assert.equal(await judged(project, events, DEFAULTS), 'fail');
  });
}

test('a setting that the pair has ruled out explains nothing', async () => {
  const stuck = (facts, event) =>
    event === 'ring:intact'
      ? Object.fromEntries(Object.entries(facts).map(([field, is]) => [field, /SUPPLEMENTARY/.test(field) || is]))
      : facts;
  assert.deepEqual(await judged({}, 'ring:split power-on:both ring:intact', {}, stuck), { ringLink: false });
  assert.equal(await judged({}, 'power-on:both ring:split ring:intact', {}, stuck), 'fail');
});

test('a setting that took effect unseen in Stop explains what the controller does when it is run', async () => {
  const model = modelOf('m580', { ...DEFAULTS, onlineB: undefined });
  const explained = (events) => {
    const sound = model.step(model.initial, 'power-on:both').map(({ state }) => state);
    const [judge, settings] = [new Judge(model, { states: sound }), new UnstatedSettings(model)];
    for (const event of events.split(' ')) {
      settings.saw({ before: judge.states, event, facts: {} });
      judge.step(event, {});
    }
    return settings.explain({ before: judge.states, event: 'run:B', facts: { 'B.role': 'wait', 'B.online': false } });
  };
  assert.deepEqual(explained('download:B link:down link:up'), { onlineB: false });
  assert.equal(explained('stop:B link:down link:up'), undefined);
});
