import type { Emulation } from './emulation';

const TICK_MS = 10;

/** Virtual milliseconds between two looks at who holds which address. */
const SLICE_MS = 20;

/** A longer stall is not made up for: the clock falls behind, and the emulator's mark shows that it has. */
const MOST_OWED_MS = 100;

/** Clients must get their answers even if this host cannot keep the speed. */
const MOST_WORK_MS = 5;
const LEAST_REST_MS = 1;

/** Runs a virtual clock at `speed` times the wall clock, or as near to that as the host allows. It skips no scan. */
export class Pacer {
  private owedMs = 0;
  private countedAt = 0;
  private restsUntil = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly clock: Pick<Emulation, 'advance'>,
    private readonly speed: number,
    private readonly afterSlice: () => void,
    private readonly wallMs: () => number = () => performance.now(),
  ) {}

  start(): void {
    this.countedAt = this.wallMs();
    this.timer = setInterval(() => this.catchUp(), TICK_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  /** Also called before each answer, so that words never seem to stand still because a timer was late. */
  catchUp(): void {
    const now = this.wallMs();
    if (!this.timer || now < this.restsUntil) return;
    this.owedMs = Math.min(this.owedMs + (now - this.countedAt) * this.speed, MOST_OWED_MS * this.speed);
    this.countedAt = now;
    while (this.owedMs >= 1) {
      const ms = Math.min(SLICE_MS, Math.floor(this.owedMs));
      this.owedMs -= ms;
      this.clock.advance(ms);
      this.afterSlice();
      if (this.wallMs() - now >= MOST_WORK_MS) break;
    }
    this.restsUntil = this.wallMs() + LEAST_REST_MS;
  }
}
