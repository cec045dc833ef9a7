import type { Facts, Side } from '../../models/contract';
import { spanOf } from '../../models/vocabulary/facts';
import { partnerOf, SIDES } from '../../models/vocabulary/sides';
import { allOf, type Look, type Poll, type Watched } from './watched';
import { shown } from './wording';

const MOST_NOTES = 12;

/** In a swap the old primary takes these roles too, so they point to no cause. */
const ROLES_OF_A_SWAP: readonly unknown[] = ['primary', 'standby', 'wait'];

export interface Switchover {
  readonly from: Side;
  readonly to: Side;
  readonly at: number;
  /** The last poll with the old primary in sole control, and the first with the new one. */
  readonly before: Poll;
  readonly after: Poll;
  /** Device milliseconds between the two. */
  readonly withinMs: number;
  /** By the pair's own counters. */
  readonly measured: Facts;
  /** No poll saw it: the counters show that control went there and came back. */
  readonly isBrief: boolean;
  /** Signs of a cause that were seen around it, and may be gone by the next stable period. */
  readonly signs: Set<string>;
}

export function countOf(measured: Facts, field: string): number {
  const fact = measured[field];
  return fact === undefined ? 0 : (spanOf(fact)?.min ?? 0);
}

function isPrimary(poll: Poll, side: Side): boolean {
  return allOf(poll)[`${side}.role`] === 'primary';
}

/** Follows control from poll to poll, so that no switchover is lost while the pair is on the move. */
export class Switchovers {
  #held: { readonly side: Side; readonly look: Look; readonly earlier?: Look } | undefined;
  #latest: Switchover | undefined;
  #signs = new Set<string>();

  constructor(private readonly pair: Watched) {}

  /** `counted` is what the counters gained since the poll before. */
  note(look: Look, counted: Facts): Switchover | undefined {
    const { poll } = look;
    const held = this.#held;
    const [side, second] = SIDES.filter((each) => isPrimary(poll, each));
    const isSole = side !== undefined && second === undefined;
    const isBrief = isSole && held?.side === side && countOf(counted, `${partnerOf(side)}.takeovers`) > 0;
    const isNew = isSole && held !== undefined && (held.side !== side || isBrief);
    if (held) this.#collect(this.#signs, held.side, poll, counted);
    if (this.#latest && !isNew) this.#collect(this.#latest.signs, this.#latest.from, poll, counted);
    if (!isSole) return undefined;
    const signs = this.#signs;
    this.#held = { side, look, earlier: isNew ? undefined : held?.look };
    if (!isNew) return undefined;
    // A poll made during the switchover has the old primary's role only from its partner, and none of its counters.
    const before = held.look.poll.contact[held.side] === 'live' ? held.look : (held.earlier ?? held.look);
    this.#signs = new Set();
    return (this.#latest = {
      from: held.side,
      to: partnerOf(held.side),
      at: look.to,
      before: before.poll,
      after: poll,
      withinMs: (look.to - before.from) * this.pair.speed,
      measured: this.pair.measure(before.poll, poll),
      isBrief,
      signs,
    });
  }

  /** What is seen after a stable period has nothing to do with what came before it. */
  noteStable(poll: Poll): void {
    this.#latest = undefined;
    if (this.#held && isPrimary(poll, this.#held.side)) this.#signs = new Set();
  }

  #collect(signs: Set<string>, old: Side, poll: Poll, counted: Facts): void {
    if (signs.size >= MOST_NOTES) return;
    const role = poll.facts[`${old}.role`];
    if (role !== undefined && [role].flat().every((each) => !ROLES_OF_A_SWAP.includes(each))) {
      signs.add(`${old} was ${shown(role)}`);
    }
    if (countOf(counted, `${old}.restarts`) > 0) signs.add(`${old} restarted`);
    for (const side of SIDES) {
      if (countOf(counted, `${side}.swaps`) > 0) signs.add(`${side} counted a swap command`);
    }
  }
}
