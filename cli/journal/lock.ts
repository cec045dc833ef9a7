import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  // A killed process that nobody has waited for still takes signals.
  return !/\) Z /.test(textOf(`/proc/${pid}/stat`));
}

/** A run that looks dead may not be, and two that share a journal would drive one rig. Returns the release. */
export function lockJournal(out: string): () => void {
  const path = join(out, 'hsby.lock');
  const [, pid, host] = /^(\d+) (.*)/.exec(textOf(path)) ?? [];
  if (pid !== undefined && host === hostname() && Number(pid) !== process.pid && isAlive(Number(pid))) {
    throw new Error(
      `Another run (process ${pid}) is writing to ${out}. Wait for it, or give another --out. If it is no hsby, delete ${path}.`,
    );
  }
  writeFileSync(path, `${process.pid} ${hostname()}\n`);
  return () => rmSync(path, { force: true });
}
