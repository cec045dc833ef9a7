import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export interface Measured<T> {
  readonly value: T;
  /** CPU seconds of the job, on all threads. */
  readonly seconds: number;
  /** The same, with the start of Node and the loading of modules. */
  readonly secondsWithStart: number;
  /** The peak resident memory of the process, and how much of it came with the job. */
  readonly peakBytes: number;
  readonly addedBytes: number;
}

type Job = (...args: never[]) => unknown;

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Calls a function that `file` exports in a process of its own, so that no job inherits another's heap or caches. */
export async function apart<J extends Job>(
  file: string,
  job: J,
  ...args: Parameters<J>
): Promise<Measured<Awaited<ReturnType<J>>>> {
  const command = [...process.execArgv, __filename, file, job.name, JSON.stringify(args)];
  const { stdout } = await promisify(execFile)(process.execPath, command);
  return JSON.parse(stdout) as Measured<Awaited<ReturnType<J>>>;
}

async function measure([file = '', name = '', args = '']: readonly string[]): Promise<Measured<unknown>> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the module is named by the parent process
  const job = (require(file) as Record<string, Job>)[name];
  if (!job) throw new Error(`${file} does not export ${name}.`);
  const [began, resident] = [cpuSeconds(), process.memoryUsage.rss()];
  const value = await job(...(JSON.parse(args) as never[]));
  const [ended, peakBytes] = [cpuSeconds(), process.resourceUsage().maxRSS * 1024];
  return { value, seconds: ended - began, secondsWithStart: ended, peakBytes, addedBytes: peakBytes - resident };
}

if (require.main === module) void measure(process.argv.slice(2)).then((result) => console.log(JSON.stringify(result)));
