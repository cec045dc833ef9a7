/** A one-shot timer on a virtual clock. It can be started again and again. */
export class Timer {
  /** When it fires, or infinity while it is not running. */
  at = Infinity;

  constructor(
    private readonly clock: Clock,
    readonly fire: () => void,
    /** A watchdog runs for as long as all is well, so it is no sign that something is still going on. */
    readonly isWatchdog: boolean,
  ) {}

  get running(): boolean {
    return this.at !== Infinity;
  }

  start(ms: number): void {
    if (!this.running) this.clock.running.push(this);
    this.at = this.clock.now + ms;
  }

  cancel(): void {
    if (!this.running) return;
    this.at = Infinity;
    const { running } = this.clock;
    running.splice(running.indexOf(this), 1);
  }
}

/** Virtual time in milliseconds. Few timers run at once, so a list is quicker than a heap. */
export class Clock {
  now = 0;
  /** When a timer last fired. */
  firedAt = 0;
  readonly running: Timer[] = [];

  timer(fire: () => void): Timer {
    return new Timer(this, fire, false);
  }

  watchdog(fire: () => void): Timer {
    return new Timer(this, fire, true);
  }

  /** The timer that fires next. Of two that are due together, the one that has been running longer. */
  get next(): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.running) if (next === undefined || timer.at < next.at) next = timer;
    return next;
  }

  /** When the last timer that is not a watchdog fires, or undefined if none is running. */
  get busyUntil(): number | undefined {
    let last: number | undefined;
    for (const timer of this.running) if (!timer.isWatchdog && (last === undefined || timer.at > last)) last = timer.at;
    return last;
  }

  advance(ms: number): void {
    const until = this.now + ms;
    for (let timer = this.next; timer !== undefined && timer.at <= until; timer = this.next) this.jumpTo(timer);
    this.now = until;
  }

  jumpTo(timer: Timer): void {
    this.now = this.firedAt = timer.at;
    timer.cancel();
    timer.fire();
  }
}
