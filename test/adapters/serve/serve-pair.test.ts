import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { test } from 'node:test';
import { ProtocolFixture, REQUEST_WORDS } from '../../../adapters/fixtures/protocol-fixture';
import { readMark } from '../../../adapters/rig/emulator-mark';
import { rigFamily } from '../../../adapters/families';
import { servePair } from '../../../adapters/serve/serve-pair';
import { modelOf } from '../../../models/families';
import { clients, HOST, until } from '../modbus/loopback';
import { seeded } from '../modbus/seeded';

async function pairOf(t, family, first, protocol = 'tcp') {
  const emulation = rigFamily(family).emulate({ protocol: protocol === 'tcp' ? 'tcp' : 'rtu' });
  for (const event of first) emulation.settleAfter(event);
  const events = modelOf(family).events.map(({ name }) => name);
  const { endpoints, close } = await servePair(emulation, { events, speed: 50, host: HOST, protocol });
  t.after(close);
  const pool = clients(t);
  const fixture = await ProtocolFixture.open(pool.reader(endpoints.fixture));
  const act = (event) => fixture.act(event, pool.writer(endpoints.fixture, [REQUEST_WORDS]));
  const words = async (part, offset, count = 1) =>
    (await pool.reader(endpoints[part]).read('holding', offset, count)).value;
  return { endpoints, pool, fixture, act, words };
}

async function idleClient(t, { port }) {
  const socket = connect(port, HOST);
  const client = { socket, ended: undefined };
  socket.on('error', ({ code }) => (client.ended = code));
  t.after(() => socket.destroy());
  socket.write(Buffer.from('000100000006ff0300000001', 'hex'));
  await once(socket, 'data');
  return client;
}

test('controllers and fixture say that they are an emulator, with a clock that runs', async (t) => {
  const { endpoints, pool, fixture } = await pairOf(t, 'm580', ['power-on:both']);
  assert.deepEqual([fixture.emulator, fixture.speed], [true, 50]);
  for (const part of ['A', 'B', 'main', 'mainPlusOne', 'fixture']) {
    const first = await readMark(pool.reader(endpoints[part]));
    assert.equal(first.speed, 50);
    await until(async () => (await readMark(pool.reader(endpoints[part]))).clock > first.clock);
  }
});

test('a switchover resets the main addresses, and leaves those of A and B alone', async (t) => {
  const { endpoints, act, words } = await pairOf(t, 'm580', ['power-on:both']);
  const [A, B, main, mainPlusOne] = await Promise.all(
    ['A', 'B', 'main', 'mainPlusOne'].map((part) => idleClient(t, endpoints[part])),
  );
  assert.equal((await act('stop:A')).kind, 'done');
  await until(() => main.ended && mainPlusOne.ended);
  assert.deepEqual([A.ended, B.ended, main.ended], [undefined, undefined, 'ECONNRESET']);
  await until(async () => ((await words('main', 1010))?.[0] & 0b110011) === 0b100001, 'B as primary');
  assert.equal((await words('A', 1010))[0] & 1, 1, 'the stopped controller still says "primary"');

  await act('power-off:A');
  await until(() => A.ended);
  assert.equal(await words('A', 1010), undefined);
});

test('over RTU the standby answers at n + 128, and the fixture refuses what is impossible', async (t) => {
  const { endpoints, pool, fixture, act } = await pairOf(t, '984', ['power-on:both'], 'rtu-over-tcp');
  assert.deepEqual(Object.keys(endpoints), ['fixture', 'A', 'B']);
  assert.equal((await pool.reader({ ...endpoints.B, unit: 129 }).read('holding', 11, 1)).kind, 'ok');
  assert.equal((await pool.reader(endpoints.B).read('holding', 11, 1, { responseMs: 20, retries: 0 })).kind, 'silent');
  assert.match((await act('power-on:A')).reason, /the fixture refused/);
  assert.equal((await fixture.setting())['A.power'], 'on');
});

test('random bytes at every address, and 100 clients at once, leave the pair answering', async (t) => {
  const { endpoints, words } = await pairOf(t, 'm580', ['power-on:both']);
  const draw = seeded(7);
  const places = ['A', 'B', 'main', 'fixture'].map((part) => endpoints[part]);
  await Promise.all(
    Array.from({ length: 100 }, (_, index) => {
      const frames = Array.from({ length: 20 }, () => {
        const body = Array.from({ length: 1 + draw(12) }, () => draw(draw(2) ? 256 : 17));
        return index % 5 === 0 ? body : [draw(256), draw(256), 0, 0, 0, body.length + 1, 255, ...body];
      });
      const socket = connect(places[index % 4].port, HOST).on('error', () => undefined);
      return new Promise((resolve) => socket.end(Buffer.from(frames.flat())).resume().on('close', resolve));
    }),
  );
  const crowd = await Promise.all(Array.from({ length: 100 }, () => idleClient(t, endpoints.main)));
  assert.ok(crowd.every(({ ended }) => ended === undefined));
  assert.deepEqual(await words('fixture', 0, 3), [0x4853, 0x4658, 1]);
  await until(async () => (await words('A', 1000))[0] === 0x4853);
});

test('whatever events the fixture is asked for, in any order, each is done or refused', () => {
  for (const family of ['m580-safety', 'quantum-iec', '984']) {
    const emulation = rigFamily(family).emulate({});
    const events = modelOf(family)
      .events.map(({ name }) => name)
      .filter((name) => emulation.offers(name));
    const draw = seeded(3);
    let done = 0;
    for (let step = 0; step < 300; step++) {
      const event = step % 10 === 0 ? 'power-on:both' : events[draw(events.length)];
      let begun;
      try {
        begun = emulation.begin(event);
      } catch {
        // The fixture turns this into a refusal. An error from `advance` would end the server.
        continue;
      }
      if ('refused' in begun) continue;
      for (let waits = 0; !begun.over(); waits++) {
        assert.ok(waits < 3000, `${family} ${event} never ends`);
        emulation.advance(100);
      }
      emulation.advance(draw(500));
      done++;
    }
    assert.ok(done > 20, `${family}: ${done}`);
  }
});
