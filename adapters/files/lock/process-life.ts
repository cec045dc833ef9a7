import { readFileSync } from 'node:fs';
import { attempt } from '../attempt';

/** Empty where there is no /proc, or it hides the process. */
function procText(path: string): string {
  return attempt(() => readFileSync(path, 'utf8')) ?? '';
}

/** The fields of /proc/PID/stat after the program's name, which may itself hold spaces and brackets. */
function statOf(pid: number): string[] {
  const text = procText(`/proc/${pid}/stat`);
  return text.slice(text.lastIndexOf(')') + 2).split(' ');
}

/** What tells a process from a later one with its id: the boot, and the tick at which it began. Linux only. */
export function startOf(pid: number): string | undefined {
  const tick = statOf(pid)[19];
  return tick && `${procText('/proc/sys/kernel/random/boot_id').trim()} ${tick}`;
}

export function isAlive(pid: number, start: string | undefined): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  // A killed process that nobody has waited for still takes signals.
  return statOf(pid)[0] !== 'Z' && (start === undefined || (startOf(pid) ?? start) === start);
}
