import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ProtocolFixture, REQUEST_WORDS } from '../../adapters/fixtures/protocol-fixture';
import { Writers } from '../../adapters/modbus/writer';
import { startProxy } from '../adapters/modbus/misbehaving-proxy';
import { watchPlant } from '../engine/watch/plant';
import { scratch, startHsby } from '../hsby';
import { hsbyAsync, served } from '../served';

const options = { skip: process.platform === 'win32', timeout: 900_000 };
const PARTS = ['A', 'B', 'main', 'mainPlusOne', 'fixture'];

/** Passes Modbus TCP on, and notes the function code of every request. */
async function tap(port, codes) {
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port, noDelay: true });
    let bytes = Buffer.alloc(0);
    client.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      for (; bytes.length > 7 && bytes.length >= 6 + bytes.readUInt16BE(4);) {
        codes.add(bytes[7]);
        bytes = bytes.subarray(6 + bytes.readUInt16BE(4));
      }
    });
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      from.pipe(to);
      from.on('error', () => undefined).on('close', () => to.destroy());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, close: () => void server.close() };
}

/** A rig file in which every address leads through a go-between. */
async function rigThrough(t, pair, between, more = {}) {
  const at = {};
  for (const part of PARTS) {
    const { port, close } = await between(pair.port(part));
    t.after(close);
    at[part] = { address: `127.0.0.1:${port}` };
  }
  const { A, B, ...others } = at;
  return pair.rigWith({ controllers: { A, B }, ...others, ...more });
}

async function servedFor(t, ...args) {
  const pair = await served(['--speed', '10', ...args]);
  t.after(pair.stop);
  return pair;
}

async function provoke(pair, event) {
  const clients = new Writers({ responseMs: 60_000 });
  const endpoint = { kind: 'tcp', host: '127.0.0.1', port: pair.port('fixture'), unit: 255 };
  const fixture = await ProtocolFixture.open(clients.reader(endpoint));
  await fixture.act(event, clients.writer(endpoint, [REQUEST_WORDS]));
  clients.close();
}

function startWatch(t, rigFile, ...more) {
  const out = scratch();
  const child = startHsby(['watch', '--rig', rigFile, '--json', '--no-html', '--out', out, ...more]);
  t.after(() => child.kill('SIGKILL'));
  const ended = once(child, 'close');
  let [stdout, log, read] = ['', '', 0];
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (log += chunk));
  return {
    out,
    kill: () => (child.kill('SIGKILL'), ended),
    async until(pattern) {
      for (const end = Date.now() + 240_000; !pattern.test(log.slice(read)); await sleep(50)) {
        assert.ok(child.exitCode === null && Date.now() < end, `No ${pattern} in:\n${log}`);
      }
      read = log.length;
    },
    async stop() {
      child.kill('SIGINT');
      const [status] = await ended;
      return { status, ...JSON.parse(stdout), log, record: readFileSync(join(out, 'record.html'), 'utf8') };
    },
  };
}

test('a served pair that another process switches over passes, and only reads go over the wire', options, async (t) => {
  const [pair, codes] = [await servedFor(t, 'power-on:both'), new Set()];
  const watch = startWatch(t, await rigThrough(t, pair, (port) => tap(port, codes)));
  await watch.until(/A is primary and B is standby/);
  for (const [event, logged] of [
    ['stop:A', /Switchover from A to B .*Evidence: A is in Stop/],
    ['run:A', /Redundancy is back/],
    ['swap:B', /Switchover from B to A .*Unexplained/],
  ]) {
    await provoke(pair, event);
    await watch.until(logged);
  }
  const { status, verdict, summary, record, log } = await watch.stop();
  assert.deepEqual([status, verdict], [0, 'pass'], log);
  assert.match(summary, /covers only what was seen.* 2 switchovers \(1 unexplained\)/);
  assert.match(record, /Switchover from A to B/);
  assert.ok(codes.size > 0 && [...codes].every((code) => code >= 1 && code <= 4), [...codes].join());
});

test('a watch that is killed leaves its log and its record, and has run its command', options, async (t) => {
  const [pair, told] = [await servedFor(t, 'power-on:both'), join(scratch(), 'told')];
  const append = 'require("fs").appendFileSync(process.argv[1], process.argv[2] + "\\n")';
  const watch = startWatch(t, pair.rigFile, '--on-warning', process.execPath, '--', '-e', append, told, '{text}');
  const holds = (path, text) => existsSync(path) && readFileSync(path, 'utf8').includes(text);
  await watch.until(/A is primary and B is standby/);
  await provoke(pair, 'stop:A');
  await watch.until(/Switchover from A to B/);
  const isDone = () =>
    holds(join(watch.out, 'record.html'), 'Switchover from A to B') && holds(told, 'Redundancy is lost');
  for (const end = Date.now() + 240_000; !isDone(); await sleep(50)) assert.ok(Date.now() < end);
  await watch.kill();
  assert.ok(holds(join(watch.out, 'watch.log'), 'Switchover from A to B'));
  const saved = JSON.parse(readFileSync(join(watch.out, 'result.json'), 'utf8'));
  assert.deepEqual([saved.verdict, saved.watch.switchovers.length], ['inconclusive', 1]);
  const next = await hsbyAsync(['watch', '--rig', pair.rigFile, '--for', '1s', '--no-html', '--out', watch.out]);
  assert.notEqual(next.status, 2, next.stderr);
  const [earlier] = readdirSync(join(watch.out, 'earlier'));
  assert.ok(holds(join(watch.out, 'earlier', earlier, 'watch.log'), 'Switchover from A to B'));
});

test('a served pair whose standby does not take over is flagged', options, async (t) => {
  const pair = await servedFor(t, '--fault', 'stop-missed', 'power-on:both');
  const watch = startWatch(t, pair.rigFile);
  await watch.until(/A is primary and B is standby/);
  await provoke(pair, 'stop:A');
  await watch.until(/flag +A is in Stop and B is standby, and no sequence of events explains it/);
  const { status, verdict, failures } = await watch.stop();
  assert.deepEqual([status, verdict, failures.length], [1, 'fail', 1]);
});

test('replies that are split, late, doubled, cut short or reset flag nothing', options, async (t) => {
  const [pair, proxies] = [await servedFor(t, 'power-on:both'), []];
  async function noisy(port) {
    proxies.push(await startProxy({ host: '127.0.0.1', port }, { seed: proxies.length, oneIn: 25 }));
    return proxies.at(-1);
  }
  const timeouts = { ...pair.rig.timeouts, responseMs: 200 };
  const watch = startWatch(t, await rigThrough(t, pair, noisy, { timeouts }));
  await watch.until(/A is primary and B is standby/);
  await provoke(pair, 'stop:A');
  await watch.until(/Switchover from A to B/);
  const spoiled = () => proxies.flatMap(({ injected }) => Object.values(injected)).reduce((sum, count) => sum + count);
  while (spoiled() < 50) await sleep(50);
  const { verdict, summary, log } = await watch.stop();
  assert.notEqual(verdict, 'fail', log);
  assert.match(summary, / 1 switchover /);
});

test('a pair that never answers is inconclusive', options, async (t) => {
  const { status, stdout } = await hsbyAsync([
    'watch',
    '--rig',
    (await servedFor(t)).rigFile,
    '--for',
    '1s',
    '--no-html',
  ]);
  assert.equal(status, 3);
  assert.match(stdout, /^INCONCLUSIVE[^]*the pair never answered/m);
});

test('crossed addresses are not held against the pair, but a fault that is there from the start is', async () => {
  const controllers = { A: { address: '127.0.0.1:2' }, B: { address: '127.0.0.1:1' } };
  const crossed = await watchPlant({ rig: { controllers } });
  assert.equal(crossed.verdict, 'inconclusive');
  assert.match(crossed.text, /cannot be judged. A and B are crossed/);
  assert.equal((await watchPlant({ fault: 'stop-missed', before: ['power-on:both', 'stop:A'] })).verdict, 'fail');
});

test('a field that no event changes is set aside and bars a pass, and the rest is still judged', async () => {
  const { verdict, text } = await watchPlant({ differs: { 'A.MAX_APP_BUILDCHANGE_DIFF': 99 }, events: ['stop:A'] });
  assert.equal(verdict, 'inconclusive', text);
  assert.match(text, /Not judged from here on.*A.MAX_APP_BUILDCHANGE_DIFF is 99[^]*Evidence: A is in Stop. That fits/);
});

test('the heap does not grow with the polls and the switchovers', options, async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const events = Array.from({ length: 150 }, () => ['stop:A', 'run:A', 'stop:B', 'run:B']).flat();
  const heaps = [];
  function onPoll(now) {
    if (now < (heaps.length + 1) * 900_000) return;
    collect();
    heaps.push(process.memoryUsage().heapUsed);
  }
  const { verdict, summary } = await watchPlant({ events, apartMs: 6100, onPoll });
  assert.deepEqual([verdict, heaps.length], ['pass', 4]);
  assert.match(summary, / 300 switchovers/);
  // Some 7,000 polls lie between the two, and one that was kept would take several kilobytes.
  assert.ok(heaps[3] - heaps[1] < 3e6, heaps.join());
});
