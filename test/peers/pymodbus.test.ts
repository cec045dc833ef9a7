import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { readRig } from '../../adapters/rig/file/read-rig';
import { clients, until } from '../adapters/modbus/loopback';
import { scratch } from '../hsby';
import { hsbyAsync } from '../served';
import { background, cable } from './processes';

/** No shim, and every notation at once. */
const rigText = (where) => `
controllers:
  A: { ${where}, unit: 1 }
  B: { ${where}, unit: 2 }
wordOrder: high-first
timeouts: { responseMs: 5000 }
tasks: { mastMs: 20, watchdogMs: 1500 }
map:
  defaults: false
  signals:
    LOCAL_HSBY_STS.RUN_PRIMARY: "%MW100.0"
    LOCAL_HSBY_STS.RUN_STANDBY: "400101.15"
    LOCAL_HSBY_STS.WAIT: "40101.14"
    LOCAL_HSBY_STS.PLC_A: "4x0101.12"
    LOCAL_HSBY_STS.PLC_B: "4:101.11"
    LOCAL_HSBY_STS.EIO_ERROR: "%MW100.8"
    REMOTE_HSBY_STS.RUN_PRIMARY: "%MW101.0"
    REMOTE_HSBY_STS.RUN_STANDBY: "%MW101.1"
    REMOTE_STS_VALID: "400102.1"
    scans: 400103
    write.CMD_SWAP: "000008"
fixtures:
  "swap:B": none
`;

async function plant(t, transport) {
  const [near, far] = transport === 'rtu' ? await cable(t) : [];
  const script = join(__dirname, 'pymodbus-plant.py');
  const { child, output } = await background(t, '/usr/bin/python3', [script, transport, ...(near ? [near] : [])]);
  await until(() => output.stdout.includes('\n') || child.exitCode !== null, 'pymodbus');
  assert.equal(child.exitCode, null, output.stderr);
  const lines = () =>
    output.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const rigFile = join(scratch(), 'rig.yaml');
  const where = far
    ? `serial: { path: "${far}", baud: 115200, parity: none }`
    : `address: "127.0.0.1:${lines()[0].port}"`;
  writeFileSync(rigFile, rigText(where));
  return { rigFile, swaps: () => lines().slice(1) };
}

describe('pymodbus', { concurrency: 2 }, () => {
  for (const transport of ['tcp', 'rtu']) {
    test(`our client uses every function of its server over ${transport}`, async (t) => {
      const endpoint = { ...readRig((await plant(t, transport)).rigFile).controllers.A, unit: 3 };
      const pool = clients(t);
      const read = async (...what) => (await pool.reader(endpoint).read(...what)).value;
      const writer = pool.writer(
        endpoint,
        ['coil', 'holding'].map((table) => ({ table, offset: 0, count: 200 })),
      );
      const words = Array.from({ length: 123 }, (_, at) => 65_535 - 257 * at);
      const bits = [1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1];
      for (const write of [
        ['holding', 10, words],
        ['holding', 9, [0xbeef]],
        ['coil', 4, bits],
        ['coil', 3, [1]],
      ]) {
        assert.equal((await writer.write(...write)).kind, 'ok');
      }
      assert.deepEqual(await read('holding', 8, 125), [0, 0xbeef, ...words]);
      assert.deepEqual(await read('coil', 2, 14), [0, 1, ...bits, 0]);
      assert.deepEqual(await read('discrete', 2, 5), [0, 1, 0, 0, 1]);
      assert.deepEqual(await read('input', 11, 2), [1011, 1012]);
      assert.equal((await pool.reader(endpoint).read('holding', 199, 2)).code, 2);
    });

    test(`hsby reads a plant's own words over ${transport}, and swaps it once`, async (t) => {
      const { rigFile, swaps } = await plant(t, transport);
      const probed = await hsbyAsync(['probe', '--rig', rigFile]);
      assert.equal(probed.status, 0, probed.stdout + probed.stderr);
      assert.match(probed.stdout, /A is primary[^]*B is standby/);
      assert.equal((await hsbyAsync(['run', '--rig', rigFile])).status, 2);
      assert.deepEqual(swaps(), []);

      const ran = await hsbyAsync(['run', '--rig', rigFile, '--allow-writes', '--json', '--no-html']);
      const result = ran.json();
      assert.deepEqual(swaps(), [{ primary: 'B' }], ran.stderr);
      assert.equal(result.verdict, 'inconclusive');
      assert.deepEqual(result.failures, []);
      assert.deepEqual(result.requirements.find(({ id }) => id === 'M580-CMD-03').sides, ['A']);
    });
  }
});
