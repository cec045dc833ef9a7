const MAX_EXTENSIONS = 4;

/** A time-out that does not blame the other end for time in which this process was not listening. */
export class Deadline {
  #timer: NodeJS.Timeout | undefined;
  #lastLook: NodeJS.Immediate | undefined;

  start(ms: number, expire: () => void, extensions = MAX_EXTENSIONS): void {
    this.cancel();
    const due = performance.now() + ms;
    this.#timer = setTimeout(() => {
      if (extensions > 0 && performance.now() - due > Math.max(10, ms / 10)) this.start(ms, expire, extensions - 1);
      // Timers run before sockets are polled, and the reply may be waiting there.
      else this.#lastLook = setImmediate(expire);
    }, ms);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#lastLook);
    this.#timer = this.#lastLook = undefined;
  }
}
