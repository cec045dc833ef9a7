/** The command, as a user gives it, against a served pair in real time. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { M580Emulation } from '../../adapters/m580/emulation/emulation';
import { ROOT, startHsby } from '../hsby';
import { hsbyAsync, served, servedHere } from '../served';

const runArgs = ({ rigFile, folder }, suite) => [
  ...['run', '--rig', rigFile, '--suite', suite, '--allow-writes'],
  ...['--json', '--no-html', '--out', join(folder, 'out')],
];

test('the served reference passes the suite roles', async (t) => {
  const pair = await served(['--speed', '50']);
  t.after(pair.stop);
  const run = await hsbyAsync(runArgs(pair, 'roles'));
  assert.equal(run.status, 0, run.json().summary);
  assert.ok(run.json().requirements.every(({ status }) => status === 'verified'));
});

test('a served reference with a fault fails, over RTU too', async (t) => {
  const pair = await served([
    '--speed',
    '50',
    '--protocol',
    'rtu-over-tcp',
    '--fault',
    'swap-skips-wait',
    'power-on:both',
  ]);
  t.after(pair.stop);
  const run = await hsbyAsync([...runArgs(pair, 'timing'), '--max-failures', '1', '--shrink-steps', '0']);
  assert.equal(run.status, 1, run.json().summary);
});

test('the features from the manual pass on the served reference', async (t) => {
  const pair = await served(['--speed', '50']);
  t.after(pair.stop);
  const feature = join(ROOT, 'features/manual/m580/start-up-matrix.feature');
  const run = await hsbyAsync(['features', feature, '--rig', pair.rigFile, '--allow-writes', '--json', '--no-html']);
  assert.equal(run.status, 0, run.stdout.slice(0, 1000));
});

test('after kill -9, --resume finishes the run, and keeps the next swap 120 s from the last', async (t) => {
  const swapTimes = [];
  const { bank } = M580Emulation.prototype;
  const banks = t.mock.method(M580Emulation.prototype, 'bank', function (port) {
    banks.mock.resetCalls();
    const memory = bank.call(this, port);
    const write = (table, offset, values) => {
      if (offset === 1192 && values[0] === 1 && swapTimes.push(this.now) === 1) first.kill('SIGKILL');
      return memory.write(table, offset, values);
    };
    return memory && { read: memory.read, write };
  });
  const pair = await servedHere({ speed: 20 }, ['power-on:both']);
  t.after(pair.stop);
  const first = startHsby(runArgs(pair, 'timing'), { stdio: 'ignore' });
  assert.deepEqual(await once(first, 'close'), [null, 'SIGKILL']);

  const run = await hsbyAsync([...runArgs(pair, 'timing'), '--resume']);
  assert.deepEqual([run.status, run.json().leftChanged], [0, []], run.json().summary);
  assert.ok(swapTimes.length >= 2);
  for (const [at, time] of swapTimes.slice(1).entries()) assert.ok(time - swapTimes[at] >= 120_000, swapTimes.join());
});

test('Ctrl-C puts power and links back', async (t) => {
  let emulation;
  const { begin } = M580Emulation.prototype;
  t.mock.method(M580Emulation.prototype, 'begin', function (event) {
    const begun = begin.call(this, event);
    const { link, ring } = this.setting();
    if (!emulation && (link !== 'up' || ring !== 'intact')) [emulation] = [this, child.kill('SIGINT')];
    return begun;
  });
  const pair = await servedHere({ speed: 50 }, ['power-on:both']);
  t.after(pair.stop);
  const child = startHsby(runArgs(pair, 'roles'), { stdio: 'ignore' });
  assert.deepEqual(await once(child, 'close'), [3, null]);
  const { A, B } = emulation.bench.pair.controllers;
  const { link, ring } = emulation.setting();
  assert.deepEqual([A.role, B.role, link, ring], ['primary', 'standby', 'up', 'intact']);
});
