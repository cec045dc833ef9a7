import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type ServeFlags, type ServingReport, startServing } from '../cli/commands/serve/serving';
import { scratch, startHsby } from './hsby';

function handle(folder: string, { endpoints }: ServingReport, stop: () => Promise<unknown>) {
  const rigFile = join(folder, 'rig.json');
  const rig = JSON.parse(readFileSync(rigFile, 'utf8'));
  let copies = 0;
  return {
    folder,
    rigFile,
    rig,
    /** The TCP port of `A`, `B`, `main`, `mainPlusOne` or `fixture`, on 127.0.0.1. */
    port: (part: string) => Number(endpoints[part]!.address.split(':').pop()),
    /** Writes a copy of the rig file with these keys replaced, or removed if undefined, and returns its path. */
    rigWith(changes: object) {
      const path = join(folder, `rig-${++copies}.json`);
      writeFileSync(path, JSON.stringify({ ...rig, ...changes }, null, 2));
      return path;
    },
    stop,
  };
}

export type Served = ReturnType<typeof handle>;

/** Starts `hsby serve ARGS` as a process, and waits until it listens. `stop` gives its exit status. */
export async function served(args: string[] = []) {
  const folder = scratch();
  const child = startHsby(['serve', '--json', '--write-rig', join(folder, 'rig.json'), ...args]);
  const ended = once(child, 'close').then(([status]) => status);
  const kill = () => child.kill('SIGKILL');
  process.setMaxListeners(process.getMaxListeners() + 1);
  process.once('exit', kill);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended.then(() => ['{}'])]);
  const report = JSON.parse(line);
  if (!report.endpoints) throw new Error(`serve ended with status ${await ended}: ${stderr}`);
  return { ...handle(folder, report, () => (child.kill('SIGTERM'), ended)), child };
}

/** The same within this process. It cannot answer while the test blocks, so use `hsbyAsync` with it, never `hsby`. */
export async function servedHere(flags: ServeFlags = {}, events: string[] = []) {
  const folder = scratch();
  const { report, close } = await startServing(events, { ...flags, writeRig: join(folder, 'rig.json') });
  return handle(folder, report, close);
}

/** Runs the command to its end, as `hsby` does, while this process goes on serving. */
export async function hsbyAsync(args: string[], options = {}) {
  const child = startHsby(args, { timeout: 1_200_000, killSignal: 'SIGKILL', ...options });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
  const [status] = await once(child, 'close');
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
