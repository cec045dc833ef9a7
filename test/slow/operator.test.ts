import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AttendedRig, BY_HAND } from '../steps/procedure/attended-rig';
import { replay } from '../../engine/run/replay';

const HOME = 'Given controller A is primary and controller B is standby';
const LINK = [
  HOME,
  'When the Hot Standby link breaks',
  'Then controller B is in Wait',
  'When the Hot Standby link is restored',
];
const POWER = [HOME, 'When controller B is powered off', 'When controller B is powered on'];

function procedure(...tests) {
  const lines = tests.flatMap((steps, at) => [`Scenario: ${at + 1}. Number ${at + 1}`, ...steps]);
  return ['@procedure', 'Feature: Plant', ...lines, ''].join('\n');
}

const actions = ({ prompts }) => prompts.filter(({ kind }) => kind === 'action').map(({ event }) => event);
const statuses = ({ tests }) => tests.map(({ status }) => status);

test("a prompt has the bench's names, the test and what should happen, and a remark is kept with its step", async () => {
  const rig = new AttendedRig({ cables: { link: 'X3 at\ncontroller B' } });
  rig.operator = ({ event }) => void (event === 'link:up' && rig.interjections.remark('<b>stiff</b> plug'));
  const { verdict, tests } = await rig.perform(procedure(LINK));
  const [{ text, test, expected, cables }] = rig.prompts;
  assert.deepEqual(
    [text, test, expected, cables.map(({ cable, move }) => `${move} ${cable}`)],
    [
      'Unplug X3 at controller B.',
      { number: 1, of: 1, title: 'Number 1' },
      'controller A should be primary, and controller B in Wait',
      ['pull link'],
    ],
  );
  assert.equal(verdict, 'pass');
  const [, pull, check, plug] = tests[0].steps;
  assert.deepEqual([pull.action, check.observed, plug.remarks], [text, { 'B.role': 'wait' }, ['<b>stiff</b> plug']]);
  assert.deepEqual(
    rig.notices.map(({ kind }) => kind),
    ['test', 'step', 'step', 'info', 'step', 'result'],
  );
});

test('the wrong breaker voids the step if the operator owns to it, and keeps the run from passing if not', async () => {
  for (const [answer, verdict] of [
    ['retry', 'pass'],
    ['done', 'inconclusive'],
  ]) {
    const rig = new AttendedRig();
    rig.operator = ({ kind }) => {
      if (rig.prompts.length === 1) return (rig.happen('power-off:B'), 'done');
      return kind === 'question' ? answer : undefined;
    };
    const result = await rig.perform(
      procedure([HOME, 'When controller A is powered off', 'When controller A is powered on']),
    );
    assert.deepEqual([result.verdict, result.failures, result.leftChanged], [verdict, [], []]);
    assert.deepEqual(actions(rig), ['power-off:A', 'power-on:B', 'power-off:A', 'power-on:A']);
    assert.equal(result.tests[0].steps[1].answers.length, 1);
  }
});

test('one skip is enough, a pause asks again, and the next sitting runs only what is open', async () => {
  const rig = new AttendedRig();
  const text = procedure(LINK, POWER, LINK);
  rig.operator = ({ event }) => (event === 'link:down' ? 'skip' : rig.prompts.length === 2 ? 'pause' : undefined);
  const first = await rig.perform(text);
  assert.deepEqual([first.verdict, statuses(first)], ['inconclusive', ['not run', 'passed', 'not run']]);
  assert.deepEqual(actions(rig), ['link:down', 'power-off:B', 'power-off:B', 'power-on:B']);
  assert.equal(rig.prompts[2].kind, 'wait');

  rig.prompts.length = 0;
  rig.operator = () => undefined;
  const second = await rig.perform(text, structuredClone(rig.journal));
  assert.deepEqual([second.verdict, actions(rig)], ['pass', ['link:down', 'link:up', 'link:down', 'link:up']]);
  assert.deepEqual(second.tests[1], first.tests[1]);
});

test('a failure stands even if the run dies before its test has ended', async () => {
  const rig = new AttendedRig({}, { fault: 'silence-missed-on-b' });
  const text = procedure([HOME, 'When controller A is powered off', 'When controller A is powered on'], LINK);
  assert.deepEqual(statuses(await rig.perform(text)), ['failed', 'passed']);
  const { entries, notes } = structuredClone(rig.journal);
  const killed = {
    entries: entries.slice(0, entries.findLastIndex(({ event }) => event === 'power-off:A') + 1),
    notes: notes.slice(0, 2),
  };
  assert.deepEqual(statuses(await rig.perform(text, killed)), ['failed', 'passed']);
});

test('an LED is asked for without its answer, twice before it fails, and only if the operator can see it', async () => {
  const text = procedure([HOME, 'Then the STBY LED of controller B is on']);
  const keys = { operator: { seesLeds: true } };
  const slip = new AttendedRig(keys);
  slip.operator = () => (slip.prompts.length === 1 ? 'off' : undefined);
  const { verdict, tests } = await slip.perform(text);
  assert.deepEqual([verdict, tests[0].steps[1].answers.map(({ answer }) => answer)], ['pass', ['off', 'on']]);
  assert.deepEqual(
    [slip.prompts[0].text, slip.prompts[0].expected],
    ['What does the STBY LED of controller B show?', undefined],
  );
  const dark = await new AttendedRig(keys, { fault: 'standby-led-dark-on-b' }).perform(text);
  assert.match(`${dark.verdict} ${dark.tests[0].reason}`, /^fail .*by the operator/);
  assert.deepEqual(statuses(await new AttendedRig().perform(text)), ['not run']);
});

test('a test of a procedure does not pass without evidence for what it claims', async () => {
  const text = procedure(LINK).replace('Scenario', '@M580-LOS-03 @M580-SWO-05\nScenario');
  const { verdict, tests } = await new AttendedRig().perform(text);
  assert.match(`${verdict} ${tests[0].reason}`, /^inconclusive .*verify M580-SWO-05\.$/);
  const optional = await new AttendedRig().perform(text.replace('\nScenario', ' @if-it-arises:M580-SWO-05\nScenario'));
  assert.deepEqual([optional.verdict, optional.tests[0].requirements], ['pass', ['M580-LOS-03']]);
});

test('a pattern gives a person no timed or one-way break, and a dry run counts on the operator without a terminal', async () => {
  const rig = new AttendedRig();
  const system = await rig.open({ fixtures: { ...BY_HAND, 'link:b-deaf': 'operator' } }, { dryRun: true });
  const reasons = ['link:down', 'link:b-deaf', 'link:a-deaf', 'link:blip'].map((event) => rig.cannot(system, event));
  assert.deepEqual(reasons.slice(0, 2), [undefined, undefined]);
  assert.match(reasons.slice(2).join(), /break a link one way.*time a break/);
});

test('a run asks about each demand on the LEDs once, and an LED that is dark fails it by the word of the operator', async () => {
  const runOn = async (options) => {
    const rig = new AttendedRig({ operator: { seesLeds: true } }, options);
    rig.operator = ({ text }) => (text.includes('shorter way') ? 'no' : undefined);
    const events = ['offline:B', 'online:B', 'offline:B', 'online:B'];
    const result = await replay({ model: rig.model, system: await rig.attended(), from: ['power-on:both'], events });
    const status = (id) => result.requirements.find((row) => row.id === id)?.status;
    return { result, status, asked: rig.prompts.flatMap(({ field }) => field ?? []) };
  };
  const sound = await runOn({});
  assert.deepEqual(
    [sound.result.verdict, sound.status('M580-LED-05'), sound.status('M580-LED-06')],
    ['pass', 'verified', 'verified'],
  );
  assert.deepEqual(
    sound.result.log.map(({ text }) => text.split(',')[0]),
    ['After offline:B', 'After online:B'],
  );
  assert.match(sound.result.log[1].text, /the operator read these LEDs: .*B STBY on/);
  const dark = await runOn({ fault: 'standby-led-dark-on-b' });
  assert.deepEqual(
    [dark.result.verdict, dark.status('M580-LED-05'), dark.asked.slice(-2)],
    ['fail', 'failed', ['B.led.STBY', 'B.led.STBY']],
  );
});
