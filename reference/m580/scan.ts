import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../clock';
import type { Ddt, DdtBit } from './ddt';
import type { Memory } from './memory';
import type { Parts } from './parts';
import type { Side } from './settings';
import type { Knowledge } from './state';
import { EMPTY_REGISTER } from './state';

/** What the first section of the MAST task can read and write during one scan. */
export interface Scan {
  /** The physical controller. */
  readonly side: Side;
  /** As it was at the start of the scan. */
  readonly ddt: Ddt;
  /** Takes effect when the scan ends. */
  write(bit: DdtBit, value: boolean): void;
  /** Writes `LOCAL_HSBY_STS.REGISTER`. */
  writeRegister(words: ArrayLike<number>): void;
  /** Sets %S66. */
  saveBackup(): void;
  /** %MW. On a standby, the primary's words have just replaced them. */
  readonly words: Uint16Array;
  /** Variables that are retained and not exchanged. */
  readonly own: Uint16Array;
  /** Variables that are neither retained nor exchanged. */
  readonly unretained: Uint16Array;
  /** %S0 or %S1: set on the first scan after such a start. */
  readonly start: 'cold' | 'warm' | undefined;
  /** %S13: set on the first scan after a change to RUN. */
  readonly firstInRun: boolean;
  readonly timeOfDay: number;
  /** An output word. Only the primary's reaches the drops, and its fallback value is 0. */
  output: number;
  /** That output, wired back on the drop next to A. */
  readonly input: number;
}

export type FirstSection = (scan: Scan) => void;

interface Host {
  readonly side: Side;
  readonly self: Knowledge;
  readonly memory: Memory;
  readonly parts: Parts;
  readonly clock: Clock;
}

/** Executes the first section, if the application has one. */
export class SectionRunner {
  private start: Scan['start'] = 'cold';
  private firstInRun = true;

  constructor(
    private readonly host: Host,
    private readonly section: FirstSection | undefined,
    private readonly review: () => void,
  ) {}

  restarted(start: 'cold' | 'warm'): void {
    if (this.start !== 'cold') this.start = start;
  }

  leftRun(): void {
    this.firstInRun = true;
  }

  run(): void {
    if (this.section === undefined) return;
    const { side, self, parts, memory, clock } = this.host;
    const scan: Scan = {
      side,
      ddt: parts.ddt(self),
      write: (bit, value) => parts.writeBit(self, bit, value),
      writeRegister(words) {
        const register = EMPTY_REGISTER.map((_, at) => (words[at] ?? 0) & 0xffff);
        if (!isDeepStrictEqual(register, self.register)) self.register = register;
      },
      saveBackup: () => parts.saveBackup(self),
      words: memory.words,
      own: memory.own,
      unretained: memory.unretained,
      start: this.start,
      firstInRun: this.firstInRun,
      timeOfDay: clock.now + memory.clockOffset,
      output: memory.output,
      input: memory.echoes[0] ?? 0,
    };
    this.section(scan);
    this.start = undefined;
    this.firstInRun = false;
    memory.output = scan.output & 0xffff;
    this.review();
  }
}
