import { closeSync, fdatasyncSync, openSync, truncateSync, writeFileSync } from 'node:fs';
import type { JournalEntry } from '../../engine/run-options';
import { JOURNAL_FORMAT, JOURNAL_VERSION, Packer, type Header, type Line, type Parameters } from './format';
import type { StoredJournal } from './read-journal';

export function refuseOtherParameters(path: string, { parameters: before }: Header, now: Parameters): void {
  const differences = [...new Set([...Object.keys(before), ...Object.keys(now)])]
    .filter((name) => before[name] !== now[name])
    .map((name) => `${name} was ${before[name] ?? 'not given'} and is now ${now[name] ?? 'not given'}`);
  if (differences.length === 0) return;
  throw new Error(
    `${path} belongs to another run: ${differences.join('; ')}. Repeat that run's arguments, or leave out --resume.`,
  );
}

/** Each line is with the operating system before the run goes on, so it outlives the process. */
export class Journal {
  private constructor(
    private readonly file: number,
    private readonly packer: Packer,
    /** Whether each line must also outlive a power cut of this host. That costs milliseconds. */
    private readonly durable: boolean,
  ) {}

  static begin(path: string, parameters: Parameters, durable: boolean): Journal {
    const journal = new Journal(openSync(path, 'w'), new Packer(), durable);
    journal.write({
      format: JOURNAL_FORMAT,
      version: JOURNAL_VERSION,
      startedAt: new Date().toISOString(),
      parameters,
    });
    return journal;
  }

  static carryOn(path: string, stored: StoredJournal, durable: boolean): Journal {
    truncateSync(path, stored.soundBytes);
    return new Journal(openSync(path, 'a'), stored.packer, durable);
  }

  append(entry: JournalEntry): void {
    if (entry.kind !== 'step' || entry.applied.kind !== 'settled') return this.write(entry);
    this.write({ kind: 'settled', at: entry.at, event: entry.event, seen: this.packer.pack(entry.applied.facts) });
  }

  finish(): void {
    this.write({ kind: 'finished', at: Date.now() });
  }

  close(): void {
    closeSync(this.file);
  }

  private write(line: Header | Line): void {
    writeFileSync(this.file, `${JSON.stringify(line)}\n`);
    if (this.durable) fdatasyncSync(this.file);
  }
}
