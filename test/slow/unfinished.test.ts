/** Second runs, killed runs and resumed runs, as a user gives them, against a served pair. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { MemoryBank } from '../../adapters/modbus/bank';
import { HOST, served as servedBank } from '../adapters/modbus/loopback';
import { scratch, startHsby } from '../hsby';
import { hsbyAsync, servedHere } from '../served';

process.env.HSBY_LOCK_DIR = scratch();

const FEATURE = `Feature: Link
  Scenario: It breaks
    Given controller B is primary and controller A is standby
    When the Hot Standby link breaks
    Then controller B is primary
`;

/** A served pair with a relay board, which calls `onCoil` when its coil for `link:blip` comes on. */
async function bench(t) {
  const pair = await servedHere({ speed: 50 }, ['power-on:both']);
  t.after(pair.stop);
  const memory = new MemoryBank(8);
  const { port } = await servedBank(t, () => ({
    read: (...range) => memory.read(...range),
    write(table, offset, values) {
      memory.write(table, offset, values);
      memory.discrete.set(memory.coil);
      if (values[0]) rig.onCoil?.();
    },
  }));
  const fixtures = { 'link:blip': { coils: { '%M0': true }, feedback: { '%I0': true }, pulseMs: 600_000 } };
  const at = (name) => join(pair.folder, name);
  const flags = (file, out) => ['--rig', file, '--allow-writes', '--no-html', '--json', '--out', at(out)];
  const rig = {
    pair,
    memory,
    at,
    flags,
    onCoil: undefined,
    pulsed: pair.rigWith({ relays: { bench: `${HOST}:${port}` }, fixtures }),
    replay(...events) {
      const path = at(`${events.join().replace(/\W/g, '-')}.json`);
      writeFileSync(path, JSON.stringify({ family: 'm580', from: ['power-on:both'], events }));
      return ['replay', path];
    },
    /** Starts the command, and returns it once it is in the pulse. */
    async inPulse(args) {
      const child = startHsby(args, { stdio: ['ignore', 'ignore', 'inherit'] });
      const ended = once(child, 'close');
      const kill = () => (child.kill('SIGKILL'), ended);
      t.after(kill);
      await Promise.race([new Promise((resolve) => (rig.onCoil = resolve)), ended]);
      assert.equal(memory.coil[0], 1);
      return { pid: child.pid, kill };
    },
  };
  writeFileSync(at('link.feature'), FEATURE);
  return rig;
}

test('a second run is refused and touches nothing, and after kill -9 the next one undoes or names the rest', async (t) => {
  const { pair, memory, at, flags, pulsed, replay, inPulse } = await bench(t);
  const first = await inPulse([...replay('power-off:A', 'power-on:A', 'link:blip'), ...flags(pulsed, 'first')]);
  const renamed = at('renamed.json');
  writeFileSync(renamed, readFileSync(pair.rigFile, 'utf8').replaceAll('127.0.0.1', 'localhost'));
  for (const command of [['run'], replay('link:down'), ['features', at('link.feature')]]) {
    const { status, stderr } = await hsbyAsync([...command, ...flags(renamed, 'second')]);
    assert.deepEqual([status, existsSync(at('second'))], [2, false]);
    assert.match(stderr, new RegExp(`"hsby replay", process ${first.pid} `));
  }
  assert.match((await hsbyAsync(['run', '--out', at('first')])).stderr, /holds the folder/);
  assert.equal((await hsbyAsync(['run', '--dry-run', ...flags(renamed, 'second')])).status, 0);

  await first.kill();
  const next = await hsbyAsync(['features', at('link.feature'), ...flags(pulsed, 'second')]);
  assert.deepEqual([next.status, memory.coil[0]], [3, 0], next.stderr);
  assert.match(
    next.json().leftChanged.join('\n'),
    /Since the unfinished run of .*, A.role is standby, and was found primary/,
  );
  const results = at('second/allure-results');
  const broken = readdirSync(results)
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(readFileSync(join(results, name), 'utf8')))
    .filter(({ status }) => status === 'broken');
  assert.ok(broken.some(({ name }) => name === 'The pair is left as it was found'));
  assert.match(readFileSync(at('second/journal.jsonl'), 'utf8'), /"kind":"intent"/);
  assert.deepEqual(readdirSync(process.env.HSBY_LOCK_DIR), []);
});

test('a pulse that was the first step is ended, and then nothing is left to name', async (t) => {
  const { memory, flags, pulsed, replay, inPulse } = await bench(t);
  await (await inPulse([...replay('link:blip'), ...flags(pulsed, 'out')])).kill();
  const next = await hsbyAsync([...replay('link:down'), ...flags(pulsed, 'out')]);
  assert.deepEqual([next.status, next.json().leftChanged, memory.coil[0]], [0, [], 0], next.stderr);
});

test('a journal belongs to its rig under any file name, and keeps the date of each sitting', async (t) => {
  const [{ pair, flags, memory, pulsed, at }, other] = [await bench(t), await bench(t)];
  const run = (file, ...more) =>
    hsbyAsync(['run', '--suite', 'roles', '--cover', 'random', '--steps', '4', ...flags(file, 'out'), ...more]);
  const first = (await run(pair.rigFile, '--budget', '1s')).json();
  assert.deepEqual([first.verdict, first.sittings], ['inconclusive', undefined]);

  writeFileSync(pair.rigFile, readFileSync(other.pair.rigFile));
  const refused = await run(pair.rigFile, '--resume');
  assert.match(refused.stderr, /belongs to another rig/);
  assert.deepEqual([refused.status, existsSync(at('out/result.json'))], [2, false]);

  const renamed = pair.rigWith({ name: 'Another name' });
  const second = (await run(renamed, '--resume')).json();
  assert.deepEqual([second.startedAt, second.sittings.length], [first.startedAt, 2]);
  const idle = (await run(renamed, '--resume')).json();
  assert.deepEqual([idle.startedAt, idle.sittings, idle.steps], [first.startedAt, second.sittings, second.steps]);

  const journal = at('out/journal.jsonl');
  const [header, found] = readFileSync(journal, 'utf8').split('\n');
  writeFileSync(journal, `${header}\n${found}\n${JSON.stringify({ kind: 'intent', at: 1, event: 'link:blip' })}\n`);
  memory.coil[0] = memory.discrete[0] = 1;
  const resumed = await run(pulsed, '--resume', '--budget', '1s');
  assert.deepEqual([memory.coil[0], resumed.json().leftChanged], [0, []]);
});
