/**
 * A pair as `hsby serve --set` gives it, tested through the driver and the shim in virtual time.
 * A few steps for each of five settings, and two mixes, stand for all. HSBY_EXHAUSTIVE=1 adds whole runs for every
 * setting and seven mixes, and takes far longer.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adaptersOf } from '../../adapters/families';
import { applyFirstEvents } from '../../cli/commands/serve/first-events';
import { modbusWaivers } from '../../cli/commands/serve/modbus-waivers';
import { replay } from '../../engine/run/replay';
import { run } from '../../engine/run/run';
import { modelOf } from '../../models/families';
import { PROJECT_SETTINGS, projectKeysOf, settingsOf } from '../../models/vocabulary/project';
import { seeded } from '../adapters/modbus/seeded';
import { VirtualRig } from '../adapters/rig/virtual-rig';
import { EXHAUSTIVE } from '../hsby';

const nameOf = (project) => settingsOf(project).join(' ');
const whole = (project) => adaptersOf('m580').reference.projectOf({ project });

/** About half of the settings, each at a drawn value. */
function mixOf(seed) {
  const draw = seeded(seed);
  const drawn = ({ values }) => ('max' in values ? [0, 1, 2, values.max][draw(4)] : values[draw(values.length)]);
  const keys = projectKeysOf('m580').filter(() => draw(2) === 0);
  return Object.fromEntries(keys.map((key) => [key, drawn(PROJECT_SETTINGS[key])]));
}

const DEFAULTS = whole({});
const without = (project, setting) => Object.fromEntries(Object.entries(project).filter(([key]) => !(key in setting)));

/**
 * A pair with the `served` settings that has come up, opened by a rig file with the `stated` ones. It says that it is an
 * emulator, as a served pair does, so no slip of a hand can excuse it.
 */
async function opened(served, stated, { leavesOut = {}, ...behaviour } = {}) {
  const marked = ['A', 'B', 'main', 'mainPlusOne', 'turnedA', 'turnedB', 'fixture'];
  const rig = Object.assign(new VirtualRig({ project: whole(served), after: [], ...behaviour }), { marked });
  applyFirstEvents(rig.model, rig.emulation, ['power-on:both']);
  assert.deepEqual(rig.roles.split(' ').sort(), ['primary', 'standby']);
  const keys = { ...without(rig.whole, leavesOut), project: stated, standbyWords: behaviour.standbyWords };
  const system = await rig.open(keys, { model: modelOf('m580', stated) });
  // A copy, so that its state spaces are let go after the test.
  return { system, model: { ...modelOf('m580', { ...system.project, ...stated }) } };
}

/** Going through every suite would take longer than the test. */
const withOnly = (model, suite) => ({
  ...model,
  suites: model.suites.filter(({ name }) => name === suite),
  defaultSuite: suite,
});

async function replayed(served, stated, events, options?) {
  const { system, model } = await opened(served, stated, options);
  return replay({ model: withOnly(model, 'data'), system, from: ['power-on:both'], events: events.split(' ') });
}

function assertInDoubt({ verdict, summary, settingChecks, leftChanged }, setting) {
  assert.deepEqual([verdict, leftChanged], ['fail', []], summary);
  assert.equal(settingChecks.find(({ key }) => key in setting).status, 'in doubt');
}

const COLD_START = 'power-off:B restart:cold';
const CHANGE = 'allow:logic modify:code';

for (const [setting, events] of [
  [{ coldStartOnly: true }, 'stop:B power-off:B power-on:B'],
  [{ drops: 0 }, 'ring:a-no-drops'],
  [{ drops: 1 }, 'ring:split'],
  [{ startInRun: false }, COLD_START],
  [{ onlineModification: false }, CHANGE],
]) {
  test(`served with ${nameOf(setting)}, it does not fail a rig file that leaves that out`, async () => {
    const { verdict, summary, steps, leftChanged } = await replayed(setting, without(DEFAULTS, setting), events);
    assert.notEqual(verdict, 'fail', summary);
    assert.deepEqual([steps > 0, leftChanged], [true, []], summary);
  });

  test(`served with ${nameOf(setting)}, it fails a rig file that states the default, and is put back`, async () => {
    assertInDoubt(await replayed(setting, DEFAULTS, events), setting);
  });
}

test('a pair that keeps its standby against the rig file fails, and is put back', async () => {
  const setting = { onlineModification: false };
  assertInDoubt(await replayed({}, whole(setting), CHANGE), setting);
});

test('a pair with no Ethernet link is refused if the rig file states one', async () => {
  await assert.rejects(
    replayed({ ringLink: false }, DEFAULTS, 'swap:A'),
    /"ringLink: true", but the pair looks as with "ringLink: false"/,
  );
});

test('with no main address, zeros after a cold start count once RUN has brought the shim back from them', async () => {
  const leavesOut = { main: true, mainPlusOne: true };
  const { verdict, troubles } = await replayed({ startInRun: false }, DEFAULTS, COLD_START, { leavesOut });
  assert.equal(verdict, 'fail');
  assert.match(troubles[0].reason, /are zeros: it has started in Stop, or there is no shim/);
});

test('what a cold start does to the variables cannot be seen on a controller that starts in Stop', () => {
  const waives = (project) => 'M580-DAT-20' in modbusWaivers(withOnly(modelOf('m580', project), 'data'));
  assert.deepEqual([waives(whole({ startInRun: false })), waives(DEFAULTS)], [true, false]);
});

test("a standby that shows the primary's words is not taken for stopped when its primary cannot hear it", async () => {
  const { verdict, summary } = await replayed({}, DEFAULTS, 'link:a-deaf ring:split', { standbyWords: 'primary' });
  assert.equal(verdict, 'pass', summary);
});

test('nor is a swap planned there, since nothing shows its EIO_ERROR', async () => {
  const events = 'link:a-deaf ring:split swap:A';
  const { summary, troubles } = await replayed({}, DEFAULTS, events, { standbyWords: 'primary' });
  assert.match(summary, /swap:A was not applied: the standby's EIO_ERROR must be seen/);
  assert.deepEqual(troubles, []);
});

function testPasses(settings, suite, behaviour = {}) {
  const name = [nameOf(settings), ...Object.entries(behaviour).map((each) => each.join('='))].join(' ').trim();
  test(`served with ${name}, it comes up and passes the requirements of ${suite}`, async () => {
    const { system, model } = await opened(settings, whole(settings), behaviour);
    const waivers = modbusWaivers(withOnly(model, suite), undefined, behaviour.standbyWords);
    const result = await run({ model, system, suite, cover: 'requirements', seed: 1, waivers });
    assert.equal(result.verdict, 'pass', result.summary);
  });
}

for (const seed of [3, 4]) testPasses(mixOf(seed), 'timing');

/** The verdict of a plain run, to its first failure. */
async function verdictOn(served, stated, options?) {
  const plain = { suite: 'roles', cover: 'requirements', seed: 1, maxFailures: 1, shrinkSteps: 0 };
  const result = await opened(served, stated, options)
    .then((pair) => run({ ...pair, ...plain }))
    .catch((error) => assert.match(error.message, /is not as the file says|so nothing was done to it/));
  if (!result) return 'refused';
  assert.deepEqual(result.leftChanged, []);
  return result.verdict;
}

/** Each setting away from its default, and the suites beside `roles` that it bears on. */
const SETTINGS = [
  [{ startInRun: false }, 'startup', 'data'],
  [{ coldStartOnly: true }, 'startup', 'data'],
  [{ onlineA: false }, 'startup', 'data'],
  [{ onlineB: false }, 'startup', 'data'],
  [{ onlineModification: false }, 'application'],
  [{ modifications: 0 }, 'application'],
  [{ modifications: 50 }, 'application'],
  [{ standbyRuns: 'all' }, 'data'],
  [{ standbyRuns: 'chosen' }, 'data'],
  [{ standbyRuns: 'none' }, 'data'],
  [{ drops: 0 }, 'timing'],
  [{ drops: 1 }, 'timing'],
  [{ ringLink: false }, 'timing'],
  [{ fastTask: false }, 'data'],
];

/**
 * No step tells chosen sections from the first, or two drops from the one that a rig file states. A standby that runs no
 * section looks like one whose shim is not in the first, which is inconclusive.
 */
const LOOK_ALIKE = [
  'standbyRuns=chosen against standbyRuns=first',
  'standbyRuns=first against standbyRuns=chosen',
  'drops=2 against drops=1',
  'standbyRuns=none against standbyRuns=first',
];

if (EXHAUSTIVE) {
  for (const [setting, ...suites] of SETTINGS) {
    for (const suite of ['roles', ...suites]) testPasses(setting, suite);
    test(`served with ${nameOf(setting)}, a plain run does not fail a rig file that leaves that out`, async () => {
      assert.match(await verdictOn(setting, without(DEFAULTS, setting)), /pass|inconclusive/);
    });
    const usual = Object.fromEntries(Object.keys(setting).map((key) => [key, DEFAULTS[key]]));
    for (const [served, stated] of [
      [setting, usual],
      [usual, setting],
    ]) {
      const name = `${nameOf(served)} against ${nameOf(stated)}`;
      if (LOOK_ALIKE.includes(name)) continue;
      test(`served with ${name}, a plain run fails or is refused`, async () => {
        // These keys alone would have such a rig file refused.
        const leavesOut = {
          ...(stated.drops === 0 && { loopback: true }),
          ...(stated.fastTask === false && { tasks: true }),
        };
        assert.match(await verdictOn(served, whole(stated), { leavesOut }), /fail|refused/);
      });
    }
  }
  for (const mix of [1, 2, 3, 4, 5, 8, 9].map(mixOf)) {
    testPasses(mix, 'roles');
    test(`served with ${nameOf(mix)}, a plain run fails the defaults, and not a rig file that states nothing`, async () => {
      assert.match(await verdictOn(mix, DEFAULTS), /fail|refused/);
      assert.match(await verdictOn(mix, {}), /pass|inconclusive/);
    });
  }
  testPasses({}, 'roles', { standbyWords: 'primary' });
  testPasses({}, 'roles', { startBits: 'missed' });
}
