import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readJournal } from '../../adapters/files/journal/read-journal';
import { hsby } from '../hsby';
import { project } from '../cli/project';

/** The reference, which sends its own process a signal in the middle of step 100, and notes how it ends. */
const ADAPTER = `
const { writeFileSync } = require('node:fs');
const { setTimeout } = require('node:timers/promises');
exports.open = ({ family }) => {
  const pair = require('hsby-conformance').openReference(family);
  let steps = 0;
  return {
    kind: 'emulator',
    permits: pair.permits,
    observe: () => pair.observe(),
    restart: () => pair.restart(),
    async apply(event, expectation) {
      if (++steps === 100 && process.env.SEND) {
        process.kill(process.pid, process.env.SEND);
        while (!expectation.signal.aborted) await setTimeout(5);
      }
      return pair.apply(event, expectation);
    },
    close: async () => writeFileSync('end.json', JSON.stringify({ steps, facts: await pair.observe() })),
  };
};`;

const ARGS = ['run', '--adapter', 'pair.js', '--suite', 'startup', '--cover', 'transitions', '--no-html', '--json'];
const posix = { skip: process.platform === 'win32' };
const endOf = (cwd) => JSON.parse(readFileSync(join(cwd, 'end.json'), 'utf8'));

test('after kill -9 and a torn line, --resume keeps the finished steps and passes', posix, () => {
  const cwd = project({ 'pair.js': ADAPTER });
  const journal = join(cwd, 'reports/out/journal.jsonl');
  assert.match(hsby([...ARGS, '--resume'], { cwd }).stderr, /There is no journal to resume/);
  assert.equal(hsby(ARGS, { cwd, env: { ...process.env, SEND: 'SIGKILL' } }).status, null);
  const before = readJournal(journal).entries;
  assert.equal(before.filter(({ kind }) => kind === 'step').length, 99);
  appendFileSync(journal, '{"kind":"sett');

  assert.match(hsby([...ARGS, '--resume', '--seed', '2'], { cwd }).stderr, /--seed was 1 and is now 2/);
  assert.match(hsby(['run', '--resume'], { cwd }).stderr, /belongs to another run: system was pair.js/);

  const { status, json } = hsby([...ARGS, '--resume'], { cwd });
  assert.deepEqual([status, json().coverage.covered], [0, json().coverage.total]);
  assert.ok(json().steps - endOf(cwd).steps >= 99);
  assert.deepEqual(readJournal(journal).entries.slice(0, before.length), before);
  assert.ok(readJournal(journal).finished);
});

test('Ctrl-C puts the pair back, reports what was done, and can be resumed', posix, () => {
  const cwd = project({ 'pair.js': ADAPTER });
  const { status, stderr, json } = hsby(ARGS, { cwd, env: { ...process.env, SEND: 'SIGINT' } });
  assert.deepEqual([status, json().verdict, json().leftChanged], [3, 'inconclusive', []]);
  assert.match(stderr, /give the same command with --resume/);
  const { facts } = endOf(cwd);
  assert.deepEqual([facts['A.role'], facts['B.role']], ['off', 'off']);
  assert.equal(hsby([...ARGS, '--resume'], { cwd }).status, 0);
});
