import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../adapters/modbus/loopback';
import { scratch } from '../hsby';

/** A program that runs for the length of the test. */
export async function background(t, program, args) {
  const child = spawn(program, args);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  await once(child, 'spawn');
  const ended = once(child, 'close');
  t.after(() => (child.kill('SIGKILL'), ended));
  return { child, output };
}

/** The two ends of a serial cable, made by socat. */
export async function cable(t) {
  const folder = scratch();
  const ends = ['near', 'far'].map((name) => join(folder, name));
  await background(
    t,
    'socat',
    ends.map((end) => `pty,raw,echo=0,link=${end}`),
  );
  await until(() => ends.every((end) => existsSync(end)), 'socat');
  return ends;
}
