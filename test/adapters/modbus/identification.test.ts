import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { identificationIn } from '../../../adapters/modbus/identification-request';
import { Readers } from '../../../adapters/modbus/reader';
import { Writers } from '../../../adapters/modbus/writer';

const object = (id, text) => [id, text.length, ...Buffer.from(text)];
const MORE_FOLLOWS = [14, 1, 1, 0xff, 3, 3];
const OBJECTS = [...object(0, 'Vendor'), ...object(1, 'BME H58 2040 '), ...object(2, 'v3.20\0')];

test('function 43/14 is asked once, and a refusal leaves the connection in use', async (t) => {
  const replies = [
    [43, ...MORE_FOLLOWS, ...OBJECTS],
    [0xab, 1],
    [3, 2, 0, 7],
  ];
  const asked = [];
  const server = createServer((socket) =>
    socket.on('data', (request) => {
      asked.push([...request.subarray(7)]);
      const pdu = replies.shift();
      socket.write(Buffer.from([...request.subarray(0, 5), pdu.length + 1, request[6], ...pdu]));
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const pool = new Writers({ responseMs: 10_000 });
  t.after(() => (pool.close(), server.close()));
  const endpoint = { kind: 'tcp', host: '127.0.0.1', port: server.address().port, unit: 255 };
  const reader = pool.reader(endpoint);
  assert.deepEqual((await reader.identify()).value, {
    vendor: 'Vendor',
    productCode: 'BME H58 2040',
    revision: 'v3.20',
  });
  assert.equal((await reader.identify()).code, 1);
  assert.deepEqual((await reader.read('holding', 0, 1)).value, [7]);
  assert.deepEqual(asked, [
    [43, 14, 1, 0],
    [43, 14, 1, 0],
    [3, 0, 0, 0, 1],
  ]);
  assert.equal(new Readers().reader(endpoint).identify, undefined);
});

test('a reply that is cut short gives only its whole objects', () => {
  assert.deepEqual(identificationIn([...MORE_FOLLOWS, ...OBJECTS.slice(0, 12)]), { vendor: 'Vendor' });
  assert.deepEqual(identificationIn([14]), {});
});
