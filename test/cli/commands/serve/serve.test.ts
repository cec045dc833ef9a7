import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readRig } from '../../../../adapters/rig/file/read-rig';
import { describeServing, startServing } from '../../../../cli/commands/serve/serving';
import { served as occupied } from '../../../adapters/modbus/loopback';
import { scratch } from '../../../hsby';
import { hsbyAsync, served } from '../../../served';

/** A flag that is wrongly accepted must not leave a server running. */
const tryServing = async (events, flags) => (await startServing(events, flags)).close();

test('it writes a rig file once it listens, and a signal ends it with status 0', async (t) => {
  const pair = await served(['--family', '984', '--protocol', 'rtu-over-tcp', '--speed', '50', 'POWER-ON:both']);
  t.after(pair.stop);
  const rig = readRig(pair.rigFile);
  assert.deepEqual(rig.controllers.A, { kind: 'rtu-over-tcp', host: '127.0.0.1', port: pair.port('A'), unit: 1 });
  assert.deepEqual([rig.family, rig.speed, rig.permits], ['984', 50, []]);
  assert.deepEqual(rig.emulatorPermits, ['no-primary', 'two-primaries', 'load', 'broadcast-storm']);
  assert.deepEqual(readdirSync(pair.folder), ['rig.json']);
  assert.equal(await pair.stop(), 0);
});

test('a port that is taken is named, with status 2', async (t) => {
  const { port } = await occupied(t, () => undefined);
  const ran = await hsbyAsync(['serve', '--family', 'quantum', '--port', String(port), '--json']);
  assert.equal(ran.status, 2);
  assert.match(ran.json().error, new RegExp(`127.0.0.1:${port}: another program uses that port`));
});

test("it replaces its own rig file, as YAML, and never somebody else's", async () => {
  const writeRig = join(scratch(), 'rig.yaml');
  await tryServing([], { family: '984', writeRig });
  const { report, close } = await startServing([], { family: '984', speed: 3, writeRig });
  await close();
  assert.match(readFileSync(writeRig, 'utf8'), /^speed: 3$/m);
  assert.equal(readRig(writeRig).speed, 3);
  assert.match(describeServing(report), /984 reference, at 3 times[^]* A +127\.0\.0\.1:\d+ +tcp, unit 255/);

  writeFileSync(writeRig, 'name: Pump house\n');
  await assert.rejects(tryServing([], { family: '984', writeRig }), /serve did not write it/);
  assert.equal(readFileSync(writeRig, 'utf8'), 'name: Pump house\n');
});

for (const [events, flags, message] of [
  [[], { family: 'quantun' }, /Did you mean "quantum"/],
  [[], { family: '584' }, /cannot be served/],
  [[], { fault: 'stop-mised' }, /Did you mean "stop-missed"/],
  [['swap:A'], {}, /swap:A, is impossible there/],
  [[], { host: '127.0.0.1:502' }, /without a port/],
  [[], { family: '984', shim: 'none' }, /has no shim/],
  [[], { serial: ['A=tty'] }, /has no serial port/],
  [[], { family: '984', serial: ['tty'] }, /SIDE=PORT/],
  [[], { family: '984', serial: ['A=tty', 'a=tty'] }, /twice/],
  [[], { family: '984', serial: ['A=tty'], protocol: 'tcp' }, /speaks RTU/],
  [[], { family: '984', serial: ['A=tty'], writeRig: 'rig.yaml' }, /other end of the cable/],
]) {
  test(`serve refuses: ${message.source}`, () => assert.rejects(tryServing(events, flags), message));
}
