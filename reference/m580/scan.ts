import type { Words } from './application';
import type { Ddt, DdtBit } from './ddt';
import type { Memory } from './memory';
import type { Parts } from './parts';
import type { Side } from './settings';
import type { ControllerState } from './state';

/** What the first section of the MAST task can read and write during one scan, beside the memory. */
export interface Scan {
  /** The physical controller. */
  readonly side: Side;
  /** As it was at the start of the scan. */
  readonly ddt: Ddt;
  /** Takes effect when the scan ends. */
  write(bit: DdtBit, value: boolean): void;
  /** Writes `LOCAL_HSBY_STS.REGISTER`. */
  writeRegister(words: Words): void;
  /** Sets %S66. */
  saveBackup(): void;
  readonly timeOfDay: number;
}

export type FirstSection = (scan: Scan) => void;

export function scanOf(self: ControllerState, parts: Parts, memory: Memory, now: number): Scan {
  return {
    side: self.side,
    ddt: parts.ddt(self),
    write: (bit, value) => parts.writeBit(self, bit, value),
    writeRegister: (words) => void (self.register = words),
    saveBackup: () => parts.saveBackup(self),
    timeOfDay: now + memory.clockOffset,
  };
}
