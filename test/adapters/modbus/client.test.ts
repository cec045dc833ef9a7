import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MemoryBank } from '../../../adapters/modbus/bank';
import { Connection } from '../../../adapters/modbus/connection';
import { seal } from '../../../adapters/modbus/crc';
import { Readers } from '../../../adapters/modbus/reader';
import { RtuFraming } from '../../../adapters/modbus/rtu-framing';
import { clients, hex, HOST, scripted, served, until } from './loopback';
import { FAULTS, startProxy } from './misbehaving-proxy';

const EVERYWHERE = ['coil', 'holding'].map((table) => ({ table, offset: 0, count: 0x10000 }));
const QUICK = { responseMs: 400, retries: 0 };

const replyTo = (request, body) => Buffer.concat([request.subarray(0, 5), Buffer.from([hex(body).length]), hex(body)]);
const rtu = (body) => seal(hex(`${body} 0000`));

for (const framing of ['tcp', 'rtu']) {
  test(`every function works over ${framing} framing, at its largest size`, async (t) => {
    const bank = new MemoryBank();
    const codes = new Set();
    const { endpoint } = await served(t, () => bank, { framing, onRequest: (_, code) => codes.add(code) });
    const pool = clients(t);
    const [reader, writer] = [pool.reader(endpoint), pool.writer(endpoint, EVERYWHERE)];
    const words = Array.from({ length: 123 }, (_, index) => 0xffff - index);
    const bits = Array.from({ length: 1968 }, (_, index) => Number(index % 3 === 0));
    for (const write of [
      ['holding', 0, words],
      ['holding', 124, [9]],
      ['coil', 0, bits],
      ['coil', 1999, [1]],
    ]) {
      assert.equal((await writer.write(...write)).kind, 'ok');
    }
    assert.deepEqual((await reader.read('holding', 0, 125)).value, [...words, 0, 9]);
    assert.deepEqual((await reader.read('coil', 0, 2000)).value, [...bits, ...Array(31).fill(0), 1]);
    assert.deepEqual((await reader.read('discrete', 0, 3)).value, [0, 0, 0]);
    assert.deepEqual((await reader.read('input', 65535, 1)).value, [0]);
    assert.deepEqual(
      [...codes].sort((a, b) => a - b),
      [1, 2, 3, 4, 5, 6, 15, 16],
    );
  });

  test(`through a misbehaving proxy, ${framing} framing never gives another request's data`, async (t) => {
    const bank = new MemoryBank();
    bank.holding.set(Array.from({ length: 300 }, (_, index) => index));
    const { port, endpoint } = await served(t, () => bank, { framing });
    const proxy = await startProxy({ host: HOST, port }, { seed: 3, oneIn: 6, delayMs: 80 });
    t.after(() => proxy.close());
    const reader = clients(t, { responseMs: 40, retries: 10 }).reader({ ...endpoint, port: proxy.port });
    for (let offset = 0; offset < 280; offset++) {
      let reply;
      await until(async () => (reply = await reader.read('holding', offset, 2)).kind === 'ok');
      assert.deepEqual(reply.value, [offset, offset + 1]);
    }
    for (const fault of FAULTS) assert.ok(proxy.injected[fault] > 0, fault);
  });
}

test('units 0, 1, 129 and 255 share one connection, past the 256th request', async (t) => {
  const { endpoint } = await served(t, (unit) => ({ read: () => [unit] }), { maxConnections: 1 });
  const pool = clients(t, { responseMs: 10_000, retries: 0 });
  const units = Array.from({ length: 600 }, (_, index) => [0, 1, 129, 255][index % 4]);
  const answers = await Promise.all(units.map((unit) => pool.reader({ ...endpoint, unit }).read('holding', 0, 1)));
  assert.deepEqual(
    answers.flatMap(({ value }) => value),
    units,
  );
});

for (const [what, reply, kind] of [
  ['a byte count that is too small', (request) => replyTo(request, '01 03 02 0001 0002'), 'garbled'],
  ['too few registers', (request) => replyTo(request, '01 03 02 0001'), 'garbled'],
  ['another function', (request) => replyTo(request, '01 04 04 0001 0002'), 'garbled'],
  ['another unit', (request) => replyTo(request, '02 03 04 0001 0002'), 'garbled'],
  ['a wrong transaction id', () => hex('7777 0000 0007 01 03 04 0001 0002'), 'garbled'],
  ['a truncated reply', (request) => replyTo(request, '01 03 04 0001 0002').subarray(0, 11), 'garbled'],
  [
    'a reply made up by the next',
    (request) => Buffer.concat([11, 13].map((end) => replyTo(request, '01 03 04 0001 0002').subarray(0, end))),
    'garbled',
  ],
  ['a web server', () => Buffer.from('HTTP/1.1 400 Bad Request\r\n\r\n'), 'garbled'],
  ['gateway exception 0A', (request) => replyTo(request, '01 83 0a'), 'silent'],
  ['gateway exception 0B', (request) => replyTo(request, '01 83 0b'), 'silent'],
  ['exception 02', (request) => replyTo(request, '01 83 02'), 'exception'],
  ['a half-open socket', () => Buffer.alloc(0), 'silent'],
]) {
  test(`${what} is ${kind}, never data`, async (t) => {
    const { endpoint } = await scripted(t, (request, socket) => socket.write(reply(request)));
    const result = await clients(t, QUICK).reader(endpoint).read('holding', 0, 2);
    assert.equal(result.kind, kind);
    assert.match(result.says, /^127\.0\.0\.1:\d+ unit 1: /);
  });
}

test('a read that is reset is tried again; a write is not', async (t) => {
  const { endpoint, requests } = await scripted(t, (request, socket, count) =>
    count === 2 ? socket.write(replyTo(request, '01 03 02 0005')) : socket.resetAndDestroy(),
  );
  const pool = clients(t);
  assert.deepEqual((await pool.reader(endpoint).read('holding', 0, 1)).value, [5]);
  const { kind, sent } = await pool.writer(endpoint, EVERYWHERE).write('holding', 0, [1]);
  assert.deepEqual([kind, sent, requests.length], ['silent', true, 3]);
});

test('a wrong echo of a write is garbled', async (t) => {
  const { endpoint } = await scripted(t, (request, socket) => socket.write(replyTo(request, '01 06 0000 0002')));
  assert.equal((await clients(t).writer(endpoint, EVERYWHERE).write('holding', 0, [1])).kind, 'garbled');
});

test('one garbled try outweighs later silence', async (t) => {
  const { endpoint } = await scripted(t, (_, socket, count) =>
    count === 1 ? socket.write('no Modbus') : socket.resetAndDestroy(),
  );
  assert.equal((await clients(t).reader(endpoint).read('holding', 0, 1)).kind, 'garbled');
});

test('a refused write was not sent', async (t) => {
  const { server, endpoint } = await served(t, () => undefined);
  await server.close();
  const { cause, sent } = await clients(t).writer(endpoint, EVERYWHERE).write('coil', 0, [1]);
  assert.deepEqual([cause, sent], ['refused', false]);
});

test('a stall of the harness is not blamed on the device', async (t) => {
  const { endpoint } = await scripted(t, (request, socket) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
    setTimeout(() => socket.write(replyTo(request, '01 03 02 0005')), 10);
  });
  assert.deepEqual((await clients(t, QUICK).reader(endpoint).read('holding', 0, 1)).value, [5]);
});

test('closing ends pending, queued and later requests', async (t) => {
  const { endpoint, requests } = await scripted(t, () => undefined);
  const pool = new Readers({ responseMs: 600_000 });
  const read = () => pool.reader(endpoint).read('holding', 0, 1);
  const pending = [read(), read()];
  await until(() => requests.length === 1);
  pool.close();
  assert.deepEqual(
    (await Promise.all([...pending, read()])).map(({ cause }) => cause),
    Array(3).fill('closed'),
  );
});

test('a writer sends nothing outside its list, and a read-only connection no write at all', async (t) => {
  const codes = [];
  const { endpoint } = await served(t, () => new MemoryBank(), { onRequest: (_, code) => codes.push(code) });
  const pool = clients(t);
  const writer = pool.writer(endpoint, [{ table: 'holding', offset: 10, count: 2 }]);
  for (const write of [
    ['holding', 9, [1, 1]],
    ['holding', 11, [1, 1]],
    ['coil', 10, [1]],
  ]) {
    await assert.rejects(writer.write(...write), /not mapped for writing/);
  }
  for (const value of [-1, 0x10000, 1.5, NaN])
    await assert.rejects(writer.write('holding', 10, [value]), /cannot hold/);
  assert.throws(() => pool.writer({ ...endpoint, kind: 'rtu-over-tcp', unit: 0 }, []), /broadcast/);
  const readOnly = new Connection(endpoint, [3]);
  const disguised = { unit: 1, functionCode: 3, issue: (client, done) => client.writeFC6(1, 10, 1, done) };
  assert.equal((await readOnly.exchange(disguised, 10_000)).sent, false);
  await writer.write('holding', 10, [1, 2]);
  assert.deepEqual(codes, [16]);
  assert.equal('writer' in new Readers(), false);
});

test('a late RTU reply that a gateway hands to the next connection is not taken', async (t) => {
  const answer = (request) => (request[1] === 3 ? rtu(`01 03 02 000${request[3]}`) : rtu(`01 8${request[1]} 01`));
  const { endpoint, requests } = await scripted(
    t,
    (request, socket, count) => {
      if (count === 2) socket.write(answer(requests[0]));
      if (count > 1) setTimeout(() => socket.write(answer(request)), 30);
    },
    'rtu-over-tcp',
  );
  const reader = clients(t).reader(endpoint);
  assert.equal((await reader.read('holding', 1, 1, QUICK)).cause, 'timeout');
  assert.deepEqual((await reader.read('holding', 2, 1)).value, [2]);
});

test('an RTU reply that repeats the last is held back, and undone by the true one', async () => {
  const framing = new RtuFraming(9600);
  framing.send(rtu('01 03 0001 0001'));
  await new Promise((done) => setTimeout(done, 100));
  const first = framing.receive(rtu('01 03 02 0001'));
  framing.end(true);
  framing.send(rtu('01 03 0002 0001'));
  assert.ok(framing.receive(rtu('01 03 02 0001')).quietMs > first.quietMs);
  assert.equal(framing.receive(rtu('01 03 02 0002')).kind, 'broken');
});

test('on a shared line, another unit is no sign of life, and a stray byte does no harm', () => {
  const framing = new RtuFraming(9600);
  framing.send(rtu('01 03 0001 0001'));
  assert.equal(framing.receive(rtu('81 03 02 0009')).kind, 'nothing');
  assert.deepEqual(
    framing.receive(Buffer.concat([hex('00'), rtu('01 03 02 0001'), hex('00')])).frame,
    rtu('01 03 02 0001'),
  );
});
