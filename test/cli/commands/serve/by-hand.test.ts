import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { ByHand } from '../../../../cli/commands/serve/by-hand';
import { startServing } from '../../../../cli/commands/serve/serving';
import { linesOf, LONGEST_LINE } from '../../../../cli/commands/serve/typed-lines';
import { startHsby } from '../../../hsby';

/** What is printed in answer to these lines, without the times. */
async function typed(t, lines, flags = {}, events = ['power-on:both']) {
  const { model, controls, close } = await startServing(events, { speed: 200, ...flags });
  t.after(close);
  const printed = [];
  await new ByHand(model, controls, (line) => printed.push(line.replace(/^ *(\d+\.\d\d s)? */, ''))).obey(lines);
  await controls.settled();
  return printed;
}

test('a typed event is printed with each change of role, the brief Wait too', async (t) => {
  assert.deepEqual((await typed(t, ['', '# a comment', 'SWAP:a'])).slice(1), [
    'A is in Wait (was primary)',
    'B is primary (was standby)',
    'A is standby (was in Wait)',
  ]);
});

test('events follow each other once the pair has settled', async (t) => {
  const printed = await typed(t, ['power-on:both link:down', 'status'], {}, []);
  assert.match(
    printed.join('\n'),
    /^power-on:both {2}\w[^]*^link:down[^]*^B is in Wait \(was standby\)\nA is primary, B is in Wait\.\nlink +down/m,
  );
});

test('a Quantum pair is worked in the same way', async (t) => {
  const printed = await typed(t, ['key-A:offline', 'power-on:B'], { family: 'quantum' });
  assert.deepEqual(printed.slice(1), [
    'A is offline (was primary)',
    'B is primary (was standby)',
    'power-on:B is impossible now: controller B has power.',
  ]);
});

test('a typo or an impossible event gets an answer, and moves nothing', async (t) => {
  const lines = ['stop:A stpo:B', 'power off B', 'run:A stop:A', 'write:variables', 'help blip', 'help zzz'];
  const [typo, phrase, impossible, trial, help, none, ...rest] = await typed(t, lines);
  assert.match(typo, /no event "stpo:B". Did you mean "stop:B"/);
  assert.match(phrase, /no event "power off B". Did you mean "power-off:B"/);
  assert.equal(impossible, 'run:A is impossible now: controller A is not in Stop.');
  assert.match(trial, /only a run/);
  assert.match(help, /^link:blip +\w/);
  assert.match(none, /No event has the word "zzz"/);
  assert.deepEqual(rest, []);
});

test('help lists every event that can be typed', async (t) => {
  const { controls, close } = await startServing([], {});
  await close();
  const listed = (await typed(t, ['?'])).flatMap((line) => line.split(/ +/)).filter((word) => /:\w/.test(word));
  assert.deepEqual(listed.sort(), [...controls.events].sort());
});

test('lines are read from UTF-16, with any line end, and cut at a limit', async () => {
  const lines = [];
  const chunks = [Buffer.from('\ufeffstop:A\r\nrun', 'utf16le'), Buffer.from(`:A\n${'x'.repeat(5000)}`)];
  for await (const line of linesOf(Readable.from(chunks, { objectMode: false }))) if (line) lines.push(line);
  assert.deepEqual(lines, ['stop:A', 'run:A', 'x'.repeat(LONGEST_LINE)]);
});

test('it goes on serving when a pipe ends, and --json keeps standard output to one line', async (t) => {
  const child = startHsby(['serve', '--family', '984', '--speed', '20', '--json'], { stdio: 'pipe' });
  t.after(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  child.stdin.end('power-on:A');
  while (!output.stderr.includes('A is primary')) await once(child.stderr, 'data');
  child.kill('SIGTERM');
  assert.deepEqual(await once(child, 'close'), [0, null]);
  assert.deepEqual(JSON.parse(output.stdout).roles, { A: 'off', B: 'off' });
});
