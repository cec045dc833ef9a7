import { SIDES } from '../../models/vocabulary/sides';
import { isInSight, type Look, type Poll } from './watched';

/** Fewer unreliable polls in a row than these may be noise on the line. */
const POLLS_TO_BE_UNREAD = 3;

/** A change is followed by one hold time without a judgement. A busy host gets the wall-clock time and the polls too. */
const LONGEST_UNSTABLE = { holdTimes: 2, ms: 2000, polls: 6 };

/** Whether the pair was judged up to the latest poll. A watch that ends on a dead pair must not pass on its past. */
export class LastPolls {
  #last: Poll | undefined;
  #unread = 0;
  #unstable = { ms: 0, polls: 0 };

  /** Both are wall-clock milliseconds. */
  constructor(
    private readonly holdMs: number,
    private stableAt: number,
  ) {}

  get mayBeNoise(): boolean {
    return this.#unread > 0 && this.#unread < POLLS_TO_BE_UNREAD;
  }

  /** Why a watch that ends now cannot pass. */
  get doubt(): string | undefined {
    if (this.#last && !isInSight(this.#last)) return 'the watch ended with neither controller seen to run';
    if (this.#unread >= POLLS_TO_BE_UNREAD) return 'the watch ended while a controller could not be read reliably';
    const { holdTimes, ms, polls } = LONGEST_UNSTABLE;
    const isRestless = this.#unstable.polls >= polls && this.#unstable.ms > Math.max(ms, holdTimes * this.holdMs);
    return isRestless ? 'the watch ended before the pair had come to rest' : undefined;
  }

  note({ poll, to }: Look, isStable: boolean): void {
    const isRead = isInSight(poll) && SIDES.every((side) => poll.contact[side] !== 'unsure');
    this.#last = poll;
    this.#unread = isRead ? 0 : this.#unread + 1;
    if (isStable) this.stableAt = to;
    this.#unstable = { ms: to - this.stableAt, polls: isStable ? 0 : this.#unstable.polls + 1 };
  }
}
