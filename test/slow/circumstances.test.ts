import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { openReference } from '../../adapters/simulation/references';
import { replay } from '../../engine/run/replay';
import { modelOf } from '../../models/families';
import { run } from '../../engine/run/run';
import { readJournal } from '../../adapters/files/journal/read-journal';
import { VirtualRig } from '../adapters/rig/virtual-rig';

/** A reference that does not say that it is one. Unless it `isNew`, it must be found. `alter` changes what it shows. */
async function bench(project, { isNew = true, after = [], kind = 'emulator', alter = (facts) => facts } = {}) {
  const pair = openReference('m580', { project });
  for (const event of after) await pair.apply(event);
  return {
    ...pair,
    kind,
    restart: isNew ? pair.restart : undefined,
    hold: undefined,
    observe: async () => alter(await pair.observe()),
    async apply(event) {
      const applied = await pair.apply(event);
      return { ...applied, facts: alter(applied.facts, event), unguarded: [] };
    },
  };
}

const play = (system, events, stated) =>
  replay({ model: modelOf('m580', stated), system, from: [], events: events.split(' '), shrinkSteps: 0 });

test('a pair with no automatic start is inconclusive until that is stated, and fails if the other is', async () => {
  const project = { startInRun: false };
  const unstated = await play(await bench(project), 'power-on:A');
  assert.deepEqual([unstated.verdict, unstated.failures], ['inconclusive', []]);
  assert.match(unstated.summary, /A.role was stop, not primary.*add "startInRun: false" under "project:"/);
  assert.equal((await play(await bench(project), 'power-on:A', { startInRun: true })).verdict, 'fail');
  assert.equal((await play(await bench(project), 'power-on:A', project)).verdict, 'pass');
});

test('the built-in reference has no unstated setting', async () => {
  const result = await play(openReference('m580', { project: { startInRun: false } }), 'power-on:A');
  assert.equal(result.verdict, 'fail');
});

test('a pair that fits no state is told the nearest one, the fields that differ, and a setting that would fit', async () => {
  const after = ['power-on:both'];
  const alter = (facts) => ({ ...facts, 'A.MAST_SYNCHRONIZED': false });
  const odd = await play(await bench({}, { isNew: false, after, alter }), 'power-on:both');
  assert.match(odd.summary, /nearest state has A primary, B standby, but A.MAST_SYNCHRONIZED is false, not true\./);
  assert.doesNotMatch(odd.summary, /project/);
  const idle = await play(await bench({ standbyRuns: 'none' }, { isNew: false, after }), 'power-on:both');
  assert.match(idle.summary, /B.sections is none.*add "standbyRuns: none"/);
  assert.deepEqual([odd.steps, idle.steps], [0, 0]);
});

test('a pair that is found off and starts in Stop is in doubt, until it shows an automatic start', async () => {
  const after = ['power-on:A', 'stop:A', 'power-off:A'];
  const stopped = () => bench({ coldStartOnly: false }, { isNew: false, after });
  const doubted = await play(await stopped(), 'power-on:A');
  assert.equal(doubted.verdict, 'inconclusive');
  assert.match(doubted.summary, /"startInRun: false"/);
  assert.equal((await play(await stopped(), 'power-on:A error:A reset:A')).verdict, 'pass');
});

test('a transfer that is not made fails an emulator, but on real controllers may be a connected tool', async () => {
  const blocked = async (kind) => {
    const pair = await bench({}, { kind });
    return { ...pair, apply: (event) => pair.apply(event.replace('transfer-app', 'backup')) };
  };
  const events = 'power-on:both allow:logic modify:code transfer-app:A';
  assert.equal((await play(await blocked('emulator'), events)).verdict, 'fail');
  const { verdict, summary } = await play(await blocked('rig'), events);
  assert.equal(verdict, 'inconclusive');
  assert.match(summary, /Control Expert that is connected to the standby/);
});

/** The first release wrote it on its own served M580, and was killed in step 40. Only the rig file's path is changed. */
const RELEASED_JOURNAL = join(__dirname, '../adapters/files/stored/first-release/journal.jsonl');

test('a released journal is judged again and resumes, and the pair is put back as that run found it', async () => {
  const { header, entries, finished } = readJournal(RELEASED_JOURNAL);
  assert.deepEqual([header.version, header.parameters['model version'], finished], [1, '1', false]);
  const events = entries.flatMap((entry) => (entry.kind === 'intent' ? [entry.event] : []));
  const rig = new VirtualRig({ after: ['power-on:both', ...events] });
  assert.notEqual(rig.roles, 'primary standby');
  const result = await rig.run(rig.whole, { resume: entries, cover: 'random', steps: 42 });
  assert.deepEqual([result.verdict, result.leftChanged, rig.roles], ['pass', [], 'primary standby'], result.summary);
  assert.ok(result.steps >= 42);
  const { witness } = result.requirements.find(({ id }) => id === 'M580-REC-05');
  assert.deepEqual(
    witness.trace.map(({ event }) => event),
    [events[0]],
  );
});

// No released emulator does this, so the journal is built here.
test('a journal whose step the model once allowed is judged again, and resumes', async () => {
  const model = modelOf('m580');
  const entries = [];

  const pair = await bench({}, { isNew: false });
  entries.push({ kind: 'found', at: 0, facts: await pair.observe() });
  // The pair of the earlier sitting let the waiting B displace A.
  const displaced = {
    'ring:a-no-drops': ['wait', 'primary'],
    'link:up': ['standby', 'primary'],
    'stop:A': ['stop', 'primary'],
    'run:A': ['standby', 'primary'],
  };
  for (const event of ['power-on:both', 'link:down', ...Object.keys(displaced)]) {
    const applied = await pair.apply(event);
    const [a, b] = displaced[event] ?? [];
    const facts = a ? { 'A.role': a, 'B.role': b } : applied.facts;
    entries.push({ kind: 'intent', at: 0, event }, { kind: 'step', at: 0, event, applied: { ...applied, facts } });
  }
  const options = { suite: 'roles', cover: 'random', steps: 6, seed: 1, shrinkSteps: 0 };
  const { verdict, failures, steps } = await run({ model, system: pair, ...options, resume: entries });
  assert.equal(verdict, 'fail');
  assert.deepEqual(
    failures.map(({ requirements }) => requirements),
    [['M580-WAI-04']],
  );
  assert.ok(steps >= 6);
});
