import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { readRig } from '../../../adapters/rig/file/read-rig';
import { rigFamily } from '../../../adapters/families';
import { probeRig } from '../../../adapters/rig/probe';
import { servePair } from '../../../adapters/serve/serve-pair';
import { scratch } from '../../hsby';
import { HOST } from '../modbus/loopback';

const UP = ['power-on:A', 'power-on:B'];

async function served(t, family, after = UP) {
  const emulation = rigFamily(family).emulate({});
  for (const event of after) emulation.settleAfter(event);
  const pair = await servePair(emulation, { events: UP, speed: 1, host: HOST, protocol: 'tcp' });
  t.after(() => pair.close());
  return Object.fromEntries(Object.entries(pair.endpoints).map(([name, { port }]) => [name, `${HOST}:${port}`]));
}

async function listening(t, onSocket) {
  const server = createServer((socket) => onSocket(socket.on('error', () => undefined)));
  await once(server.listen(0, HOST), 'listening');
  t.after(() => server.close());
  return `${HOST}:${server.address().port}`;
}

async function errorsOf(content) {
  const path = join(scratch(), 'rig.json');
  writeFileSync(path, JSON.stringify(content));
  const { findings } = await probeRig(readRig(path));
  return findings.flatMap(({ level, says }) => (level === 'error' ? says : [])).join('\n');
}

test('two served pairs that look alike are told apart, and so are their fixtures and moving addresses', async (t) => {
  for (const family of ['m580', 'quantum']) {
    const [one, other] = [await served(t, family), await served(t, family)];
    const own = { family, controllers: { A: one.A, B: one.B }, main: one.main, fixture: one.fixture };
    assert.equal(await errorsOf(own), '');
    for (const change of [
      { controllers: { A: one.A, B: other.B } },
      { main: other.main },
      { fixture: other.fixture },
    ]) {
      assert.match(await errorsOf({ ...own, ...change }), /not of one pair/);
    }
    const { fixture } = await served(t, family, []);
    assert.match(await errorsOf({ ...own, fixture }), /runs, but the fixture says that it has no power/);
  }
});

test('controllers that close or reset each connection let no run start; those that are off do', async (t) => {
  for (const family of ['m580', 'quantum']) {
    const { fixture } = await served(t, family);
    for (const [how, end] of [
      ['closes', (socket) => socket.resume().end()],
      ['resets', (socket) => socket.resetAndDestroy()],
    ]) {
      const controllers = { A: await listening(t, end), B: await listening(t, end) };
      for (const bench of [{ fixture }, { fixtures: { 'power-on:A': 'operator' } }]) {
        const errors = await errorsOf({ family, controllers, ...bench });
        assert.match(errors, new RegExp(`accepts a connection and ${how} it.*no free connection.*access control`));
      }
    }
    const off = await served(t, family, []);
    assert.equal(await errorsOf({ family, controllers: { A: off.A, B: off.B }, fixture: off.fixture }), '');
  }
});

test('a controller that is deaf for a moment after connecting is named, and the cure cures', async (t) => {
  const pair = await served(t, 'quantum', ['power-on:A']);
  const A = await listening(t, (socket) => {
    const upstream = connect({ host: HOST, port: Number(pair.A.split(':')[1]) }).on('error', () => undefined);
    const hearsAt = performance.now() + 1000;
    socket.on('data', (request) => performance.now() > hearsAt && upstream.write(request));
    socket.on('close', () => upstream.destroy());
    upstream.pipe(socket);
  });
  const content = { family: 'quantum', controllers: { A, B: pair.B }, timeouts: { responseMs: 300, retries: 0 } };
  const [, afterConnectMs] = /is deaf for a moment.*afterConnectMs: (\d+)/.exec(await errorsOf(content));
  assert.equal(await errorsOf({ ...content, timeouts: { afterConnectMs: Number(afterConnectMs) } }), '');
});
