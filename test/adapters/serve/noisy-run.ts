import { join } from 'node:path';
import { hsbyAsync, served } from '../../served';
import { startProxy } from '../modbus/misbehaving-proxy';

/** Serves a pair, puts a misbehaving proxy before every one of its addresses, and runs a test through them. */
export async function noisyRun({ serve = [], run = [], seed, oneIn, responseMs, delayMs = 1.5 * responseMs }) {
  const pair = await served(['--speed', '50', ...serve]);
  const proxies = [];
  try {
    let text = JSON.stringify(pair.rig);
    const addresses = new Map();
    for (const [address, port] of text.matchAll(/127\.0\.0\.1:(\d+)/g)) {
      const options = { seed: 100 * seed + proxies.length, oneIn, delayMs };
      proxies.push(await startProxy({ host: '127.0.0.1', port: Number(port) }, options));
      addresses.set(address, `127.0.0.1:${proxies.at(-1).port}`);
    }
    text = text.replace(/127\.0\.0\.1:\d+/g, (address) => addresses.get(address));
    const rig = pair.rigWith({ ...JSON.parse(text), timeouts: { ...pair.rig.timeouts, responseMs } });
    const out = join(pair.folder, 'out');
    const ran = await hsbyAsync(['run', '--rig', rig, '--allow-writes', '--json', '--no-html', '--out', out, ...run]);
    const injected = {};
    for (const [fault, count] of proxies.flatMap((proxy) => Object.entries(proxy.injected))) {
      injected[fault] = (injected[fault] ?? 0) + count;
    }
    return { ...ran, injected };
  } finally {
    await Promise.all([pair.stop(), ...proxies.map((proxy) => proxy.close())]);
  }
}
