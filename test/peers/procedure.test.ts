/** From `hsby procedure` to the record, with a scripted operator at a pseudo-terminal and the pair of `hsby serve`. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ProtocolFixture, REQUEST_WORDS } from '../../adapters/fixtures/protocol-fixture';
import { clients, HOST } from '../adapters/modbus/loopback';
import { HSBY } from '../hsby';
import { hsbyAsync, served } from '../served';
import { background } from './processes';

const AT_A_TERMINAL = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
const WITH_ITS_ID = ['sh', '-c', 'echo "process $$"; exec "$@"', 'sh'];
const PROMPT = /^(?:([\w-]+:[\w-]+): )?.*\r?\nType "done".*words: /gm;

async function benchWith(t, serveFlags, procedureFlags, keys = {}) {
  const pair = await served(['--speed', '100', ...serveFlags, 'power-on:both']);
  t.after(pair.stop);
  // The harness is not told of the served fixture. It stands for the operator's hands.
  const pool = clients(t);
  const endpoint = { kind: 'tcp', host: HOST, port: pair.port('fixture'), unit: 255 };
  const hands = await ProtocolFixture.open(pool.reader(endpoint));
  const rig = pair.rigWith({
    ...{ fixture: undefined, waivers: undefined, permitOnEmulator: undefined },
    timeouts: { ...pair.rig.timeouts, responseMs: 10_000 },
    fixtures: { 'power-*': 'operator', 'link:*': 'operator', 'ring:*': 'operator', ...keys },
    cables: { link: 'X3 at controller B', powerA: 'breaker Q1', powerB: 'breaker Q2' },
  });
  const written = await hsbyAsync(['procedure', '--rig', rig, '--out', pair.folder, '--json', ...procedureFlags]);
  assert.equal(written.status, 0, written.stderr);
  const procedure = written.json();
  const out = join(pair.folder, 'out');
  const features = ['features', procedure.files.feature, '--rig', rig, '--no-html', '--out', out];
  const perform = async (event) =>
    assert.equal((await hands.act(event, pool.writer(endpoint, [REQUEST_WORDS]))).kind, 'done');

  /** `operator` gets the event of each prompt, if it has one, and returns what to type. */
  async function sitting(flags, operator = async (event) => (event && (await perform(event)), 'done')) {
    const command = [...WITH_ITS_ID, process.execPath, ...HSBY, ...features, '--allow-writes', ...flags];
    const { child, output } = await background(t, '/usr/bin/python3', ['-c', AT_A_TERMINAL, ...command]);
    const kill = () => process.kill(Number(/process (\d+)/.exec(output.stdout)[1]), 'SIGKILL');
    let answered = 0;
    child.stdout.on('data', async () => {
      const prompt = [...output.stdout.replaceAll('\r\x1b[K', '').matchAll(PROMPT)][answered];
      if (!prompt) return;
      answered++;
      const typed = await operator(prompt[1], kill);
      if (typed) child.stdin.write(`${typed}\n`);
    });
    const [status] = await once(child, 'close');
    return { status, screen: output.stdout };
  }
  const report = (name) => readFileSync(join(out, name), 'utf8');
  return { procedure, features, hands, perform, sitting, report };
}

test('an operator who slips once, and is killed once, takes a procedure of two hours to PASS', async (t) => {
  const { procedure, features, hands, perform, sitting, report } = await benchWith(t, [], ['--budget', '2h']);
  assert.ok(procedure.cost <= 7200 && procedure.manualActions <= 40);
  const found = await hands.setting();
  // As Notepad saves it.
  const { feature } = procedure.files;
  writeFileSync(feature, `\ufeff${readFileSync(feature, 'utf8').replaceAll('\n', '\r\n')}`);
  const inAPipe = (await hsbyAsync([...features, '--dry-run', '--json'])).json();
  assert.deepEqual([inAPipe.notRun, inAPipe.plan.some(({ event }) => event === 'link:down')], [[], true]);

  let hasSlipped = false;
  const first = await sitting([], async (event, kill) => {
    if (!event) return 'retry';
    const isSlip = event === 'power-off:A' && !hasSlipped;
    hasSlipped ||= isSlip;
    await perform(isSlip ? 'power-off:B' : event);
    return event === 'link:down' ? void kill() : 'done';
  });
  assert.match(
    first.screen,
    /Test \d+ of \d+\. After this action, .* in Wait.*\r\nlink:down: Unplug X3 at controller B\./,
  );
  const second = await sitting(['--resume']);

  assert.equal(second.status, 0, second.screen.slice(-3000));
  assert.doesNotMatch(second.screen, /== Test 1 of/);
  const result = JSON.parse(report('result.json'));
  assert.deepEqual(
    [result.verdict, result.procedure.checksum, result.sittings.length],
    ['pass', procedure.checksum, 2],
  );
  assert.deepEqual(
    result.tests.map(({ number, status }) => [number, status]),
    procedure.plan.map(({ number }) => [number, 'passed']),
  );
  assert.match(report('record.html'), /I slipped/);
  assert.deepEqual(await hands.setting(), found);
});

for (const [fault, id, keys] of [
  ['stop-missed', 'M580-SWO-03', { 'stop:*': 'operator', 'run:*': 'operator' }],
  ['silence-missed-on-b', 'M580-SWO-05', {}],
]) {
  test(`with ${fault} a procedure fails, with one defect`, async (t) => {
    const { sitting, report } = await benchWith(t, ['--fault', fault], ['--id', id], keys);
    const { status, screen } = await sitting([]);
    const { failures, leftChanged } = JSON.parse(report('result.json'));
    assert.deepEqual(
      [status, failures.length, failures[0].requirements.includes(id), leftChanged],
      [1, 1, true, []],
      screen,
    );
    const [, afterwards] = screen.split('as the failure left it');
    assert.doesNotMatch(afterwards.split('should be')[0], /Did you do just that/);
    const [, punchList] = report('record.html').split(/<h2[^>]*>Punch list/);
    assert.match(
      punchList,
      /With A primary and B standby, when controller A is [a-z ]+, controller B is [\w ]+ instead of primary\./,
    );
  });
}
