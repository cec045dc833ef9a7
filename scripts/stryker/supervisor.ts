import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Fate, KillerData, Task } from './killer';
import { callOf, leave, newPulse } from './pulse';
import type { Recording } from './recording';

/** A step takes well under a millisecond. This is processor time, so a busy machine kills no mutant. */
const HUNG_AFTER_MICROSECONDS = 3_000_000;
const LOOK_EVERY_MS = 250;
const HEAP_MB = 2048;

/** Runs the killer in a thread of its own, and replaces it when a mutant loops for ever. */
export class Supervisor {
  private worker: Worker | undefined;
  private readonly data: KillerData;

  constructor(recordings: readonly Recording[]) {
    this.data = { recordings, pulse: newPulse() };
  }

  async fateOf(task: Task): Promise<Fate> {
    const worker = (this.worker ??= new Worker(join(__dirname, 'killer.js'), {
      workerData: this.data,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    }));
    const hung = new AbortController();
    const watch = this.watch(() => hung.abort());
    try {
      worker.postMessage(task);
      const [fate] = await once(worker, 'message', { signal: hung.signal });
      return fate as Fate;
    } catch (error) {
      await this.close();
      const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      if (hung.signal.aborted || isOutOfMemory) return { status: 'hung', detail: '' };
      throw error;
    } finally {
      clearInterval(watch);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
    leave(this.data.pulse);
  }

  private watch(onHung: () => void): NodeJS.Timeout {
    let call: number | undefined;
    let since = process.cpuUsage();
    return setInterval(() => {
      const now = callOf(this.data.pulse);
      if (now === undefined || now !== call) [call, since] = [now, process.cpuUsage()];
      else if (process.cpuUsage(since).user > HUNG_AFTER_MICROSECONDS) onHung();
    }, LOOK_EVERY_MS);
  }
}
