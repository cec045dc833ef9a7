import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatDate } from '../../../models/vocabulary/text';
import { attempt, isSystemError } from '../attempt';
import { isAlive, startOf } from './process-life';

const MOST_TRIES = 50;

/** What a run says of itself in its file. */
export interface Holder {
  /** What it holds, each as a person would name it. */
  readonly keys: readonly string[];
  readonly command: string;
  /** An absolute path. */
  readonly out: string;
  readonly pid: number;
  readonly processStart?: string;
  readonly user: string;
  readonly host: string;
  readonly since: string;
  /** False while it looks for rivals. */
  readonly holds: boolean;
  /** The `startedAt` of its journal, once it may act. */
  readonly journal?: string;
}

interface Filed extends Holder {
  readonly path: string;
}

/** One folder for all users, so not TMPDIR, which may differ between them. */
function lockFolder(): string {
  const shared = process.platform === 'win32' ? (process.env.ProgramData ?? 'C:\\ProgramData') : '/tmp';
  return process.env.HSBY_LOCK_DIR || join(shared, 'hsby-locks');
}

function holdersIn(folder: string): Filed[] {
  const names = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return names.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isFile() || !entry.name.endsWith('.json')) return [];
    const holder = attempt(() => JSON.parse(readFileSync(path, 'utf8')) as Holder | null);
    const isSound = holder && Array.isArray(holder.keys) && typeof holder.out === 'string' && holder.pid > 0;
    return isSound ? [{ ...holder, path }] : [];
  });
}

/** A process of another host cannot be seen to be dead. */
function lives({ host, pid, processStart }: Holder): boolean {
  return host !== hostname() || isAlive(pid, processStart);
}

function sharing(keys: readonly string[]): Filed[] {
  return holdersIn(lockFolder()).filter((holder) => holder.keys.some((key) => keys.includes(key)));
}

function refusal(holder: Filed, keys: readonly string[]): Error {
  const { command, pid, user, host, since, out, path } = holder;
  const key = keys.find((each) => holder.keys.includes(each));
  return new Error(
    `Another run holds ${key}: "hsby ${command}", process ${pid} of ${user} on ${host}, since ${formatDate(since)}, ` +
      `with its reports in ${out}. Nothing was done. Wait for it, or end it. If there is no such run, delete ${path}.`,
  );
}

/** For a command that takes no lock itself. */
export function refuseIfHeld(key: string): void {
  const holder = sharing([key]).find((each) => each.holds && each.pid !== process.pid && lives(each));
  if (holder) throw refusal(holder, [key]);
}

/**
 * Each run writes a file of its own, and then looks for a live rival's. Of two that start at once at least one sees
 * the other, and no file is ever taken from its writer, so two never hold one key.
 */
export class Lock {
  private readonly path = join(lockFolder(), `${randomUUID()}.json`);

  private constructor(private holder: Holder) {}

  static async take(keys: readonly string[], run: Pick<Holder, 'command' | 'out'>): Promise<Lock> {
    const user = attempt(() => userInfo().username) ?? 'an unnamed user';
    const self = { pid: process.pid, processStart: startOf(process.pid), user, host: hostname() };
    const lock = new Lock({ keys, ...run, ...self, since: new Date().toISOString(), holds: false });
    for (let tries = 1; ; tries++) {
      lock.write({});
      const rivals = sharing(keys).filter((each) => each.path !== lock.path && lives(each));
      const rival = rivals.find(({ holds }) => holds) ?? rivals[0];
      if (rival === undefined) break;
      lock.release();
      if (rival.holds || tries === MOST_TRIES) throw refusal(rival, keys);
      await sleep(5 + 50 * Math.random());
    }
    lock.write({ holds: true });
    return lock;
  }

  /** The runs that died while they held one of these keys, and may have acted. */
  deadHolders(keys: readonly string[]): Holder[] {
    return sharing(keys).filter((each) => each.journal !== undefined && !lives(each));
  }

  /** Records this run's journal, which now lists what dead holders of these keys left changed, and deletes their files. */
  takeOver(keys: readonly string[], journal: string): void {
    this.write({ journal });
    for (const holder of holdersIn(lockFolder())) {
      const isSpent = holder.journal === undefined || holder.keys.some((key) => keys.includes(key));
      if (isSpent && !lives(holder)) attempt(() => rmSync(holder.path));
    }
  }

  release(): void {
    attempt(() => rmSync(this.path));
  }

  private write(change: Partial<Holder>): void {
    this.holder = { ...this.holder, ...change };
    const [folder, draft] = [lockFolder(), `${this.path}.draft`];
    try {
      // Not sticky, since the next user must be able to clear a dead holder's file.
      if (mkdirSync(folder, { recursive: true }) !== undefined) chmodSync(folder, 0o777);
      writeFileSync(draft, JSON.stringify(this.holder), { flag: 'wx' });
      chmodSync(draft, 0o644);
      renameSync(draft, this.path);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new Error(
        `Cannot lock the rig in ${folder} (${(error as NodeJS.ErrnoException).code}). Let every user write there, ` +
          'or give them all another folder in HSBY_LOCK_DIR.',
        { cause: error },
      );
    }
  }
}
