import { SIDES } from '../../models/vocabulary/sides';
import { type Snapshot } from './driver';

/** A poll that begins the count, or changes its source, shows no time however long it took. */
const FEWEST_IDLE_TICKS = 5;

/**
 * Counts the device's time from poll to poll. It goes by the controllers' scans where it can, then by an emulator's
 * clock, and only then by the wall, so that a slow host lengthens a wait and never shortens it.
 */
export class Stopwatch {
  elapsedMs = 0;
  private scans: Snapshot['clock'] = {};
  private emulated: number | undefined;
  private tickedAt = performance.now();
  private movedAt = this.tickedAt;
  private idleTicks = 0;

  constructor(
    private readonly speed: number,
    private readonly emulatorClock: () => Promise<number | undefined>,
  ) {}

  /** Wall-clock milliseconds since the device's time last moved. */
  get stalledMs(): number {
    return this.idleTicks < FEWEST_IDLE_TICKS ? 0 : this.tickedAt - this.movedAt;
  }

  async tick({ clock }: Snapshot): Promise<void> {
    const counts = SIDES.some((side) => clock[side] !== undefined);
    const emulated = counts ? undefined : await this.emulatorClock();
    const now = performance.now();
    let passed = (now - this.tickedAt) * this.speed;
    if (emulated !== undefined) passed = Math.max(0, emulated - (this.emulated ?? emulated));
    if (counts) {
      // A counter that is new, or that a cold start has set back, says nothing about this interval.
      const gains = SIDES.map((side) => (clock[side] ?? NaN) - (this.scans[side] ?? NaN)).filter((gain) => gain >= 0);
      passed = gains.length > 0 ? Math.min(...gains) : 0;
    }
    this.elapsedMs += passed;
    if (passed > 0) this.movedAt = now;
    this.idleTicks = passed > 0 ? 0 : this.idleTicks + 1;
    [this.scans, this.emulated, this.tickedAt] = [clock, emulated, now];
  }
}
