import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ModbusServer } from '../../../adapters/modbus/server';
import { Writers } from '../../../adapters/modbus/writer';

export const HOST = '127.0.0.1';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

/** A server on a free port, for the length of the test. */
export async function served(t, units, options = {}) {
  const server = new ModbusServer(units, options);
  const port = await server.listen(HOST, 0);
  t.after(() => server.close());
  return {
    server,
    port,
    endpoint: { kind: options.framing === 'rtu' ? 'rtu-over-tcp' : 'tcp', host: HOST, port, unit: 1 },
  };
}

/** A device that does with each request whatever `script` says. */
export async function scripted(t, script, kind = 'tcp') {
  const requests = [];
  const sockets = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    socket.on('error', () => socket.destroy());
    socket.on('data', (request) => script(request, socket, requests.push(request)));
  });
  await once(server.listen(0, HOST), 'listening');
  t.after(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { requests, sockets, endpoint: { kind, host: HOST, port: server.address().port, unit: 1 } };
}

export function clients(t, options = { responseMs: 10_000 }) {
  const pool = new Writers(options);
  t.after(() => pool.close());
  return pool;
}

export async function until(holds, what = String(holds)) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 6000) throw new Error(`Gave up waiting for ${what}`);
    await sleep(10);
  }
}
