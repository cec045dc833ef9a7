import type { Reading } from '../../models/contract';
import type { Move } from './likeliest-path';
import type { Listener } from './state-tracker';

/** The readings that this device has taken along the likeliest path, from which its next choices are guessed. */
export class ReadingCounts<S> implements Listener<S> {
  private readonly counts = new Map<string, Map<string, number>>();

  moved({ readings }: Move<S>, change: 1 | -1): void {
    for (const { point, reading } of readings) {
      const counts = this.counts.get(point) ?? new Map<string, number>();
      const count = (counts.get(reading) ?? 0) + change;
      if (count > 0) counts.set(reading, count);
      else counts.delete(reading);
      this.counts.set(point, counts);
    }
  }

  /** From 0, if the device has only ever taken other readings, to 1. An open point that it has not met gives 1/2. */
  likelihood(readings: readonly Reading[]): number {
    let likelihood = 1;
    for (const { point, reading } of readings) {
      const counts = this.counts.get(point);
      let total = 0;
      for (const count of counts?.values() ?? []) total += count;
      likelihood *= total === 0 ? 0.5 : (counts?.get(reading) ?? 0) / total;
    }
    return likelihood;
  }
}
