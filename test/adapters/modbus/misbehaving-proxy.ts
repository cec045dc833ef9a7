import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from './seeded';

export const FAULTS = ['split', 'delay', 'double', 'truncate', 'reset'];

/** A loopback proxy that spoils one reply in `oneIn`. A delay is up to `delayMs`: make that longer than the time-out. */
export async function startProxy(target, { seed, oneIn, faults = FAULTS, delayMs = 300 }) {
  const draw = seeded(seed);
  const injected = Object.fromEntries(faults.map((fault) => [fault, 0]));
  const sockets = new Set();

  async function spoil(client, reply) {
    if (client.destroyed) return;
    if (draw(oneIn) > 0) return client.write(reply);
    const fault = faults[draw(faults.length)];
    const cut = 1 + draw(Math.max(1, reply.length - 1));
    injected[fault]++;
    if (fault === 'reset') return abort(client);
    if (fault === 'truncate') return client.write(reply.subarray(0, cut));
    if (fault === 'double') return client.write(Buffer.concat([reply, reply]));
    if (fault === 'split') client.write(reply.subarray(0, cut));
    await sleep(fault === 'split' ? 2 : 1 + draw(delayMs));
    client.write(fault === 'split' ? reply.subarray(cut) : reply);
  }

  function abort(socket) {
    if (socket.destroyed || socket.writableEnded) socket.destroy();
    else socket.resetAndDestroy();
  }

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: target.host, port: target.port, noDelay: true });
    let turn = Promise.resolve();
    sockets.add(client);
    client.on('data', (request) => upstream.write(request));
    upstream.on('data', (reply) => (turn = turn.then(() => spoil(client, reply))));
    client.on('close', () => {
      sockets.delete(client);
      upstream.destroy();
    });
    upstream.on('close', () => turn.then(() => abort(client)));
    for (const socket of [client, upstream]) socket.on('error', () => socket.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    injected,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((done) => server.close(done));
    },
  };
}
