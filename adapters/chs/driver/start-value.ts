import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { hex } from './signals';
import type { ChsSnapshot } from './snapshot';

/** Both controllers in Run and nothing else set: what the requirements take a controller to start with. */
export const EXPECTED_COMMAND = 0x0006;

/** Tells a pair that is configured to start with another command value from one that fails to forget a written one. */
export class StartValue {
  /** What the pair held before the harness first wrote to it. */
  private readonly found = new Set<number>();
  private written = false;

  /** `outlastsStart`: nothing is known to put a configured value back, though the requirements expect it. */
  constructor(private readonly outlastsStart: boolean) {}

  see({ facts }: ChsSnapshot): void {
    for (const side of this.written ? [] : SIDES) {
      const value = facts[`${side}.command`];
      if (typeof value === 'number') this.found.add(value);
    }
  }

  noteWrite(): void {
    this.written = true;
  }

  /** Why a surprise after these controllers have started says nothing against them. */
  doubt(started: readonly Side[], { facts }: ChsSnapshot): string | undefined {
    for (const side of started) {
      const value = facts[`${side}.command`];
      if (typeof value !== 'number' || value === EXPECTED_COMMAND) continue;
      if (this.outlastsStart || this.found.has(value)) {
        return `controller ${side} started with ${hex(value)} in its command register. Configure it to start with ${hex(EXPECTED_COMMAND)}`;
      }
    }
    return undefined;
  }
}
