import type { Facts, Side } from '../../models/contract';
import { spanOf } from '../../models/vocabulary/facts';
import { roleInWords } from '../../models/vocabulary/role-words';
import { partnerOf, SIDES } from '../../models/vocabulary/sides';
import { allOf, type Look, type Poll, type Watched } from './watched';
import { shown } from './wording';

/** Device milliseconds before and after a switchover in which what is seen may have to do with it. */
const AT_THE_TIME_MS = 1000;

/** In a swap the old primary takes these roles too, so they point to no cause. */
const ROLES_OF_A_SWAP: readonly unknown[] = ['primary', 'standby', 'wait'];

export interface Switchover {
  readonly from: Side;
  readonly to: Side;
  readonly at: number;
  /** The last poll with the old primary in sole control, and the first with the new one. */
  readonly before: Poll;
  readonly after: Poll;
  /** The last poll that shows the pair as the switchover left it. Whatever came later is no evidence. */
  left: Poll;
  /** Device milliseconds between `before` and `after`. */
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

/** It is seen to run, so a later power cut or stop did not cost it control. */
export function isRunningOn({ facts, contact }: Poll, side: Side): boolean {
  const roles = [facts[`${side}.role`]].flat();
  return contact[side] === 'live' && roles.some((role) => ROLES_OF_A_SWAP.includes(role));
}

/** Follows control from poll to poll, so that no switchover is lost while the pair is on the move. */
export class Switchovers {
  #held: { readonly side: Side; readonly look: Look; readonly earlier?: Look } | undefined;
  #latest: Switchover | undefined;
  /** Each with the time at which it was last seen. */
  readonly #signs = new Map<string, number>();

  constructor(private readonly pair: Omit<Watched, 'read'>) {}

  /** `counted` is what the counters gained since the poll before. */
  note(look: Look, counted: Facts): Switchover | undefined {
    const { poll } = look;
    const held = this.#held;
    const [side, second] = SIDES.filter((each) => isPrimary(poll, each));
    const isSole = side !== undefined && second === undefined;
    const isBrief = isSole && held?.side === side && countOf(counted, `${partnerOf(side)}.takeovers`) > 0;
    const isNew = isSole && held !== undefined && (held.side !== side || isBrief);
    if (held) for (const sign of this.#signsIn(poll, held.side, counted)) this.#signs.set(sign, look.to);
    if (!isNew) this.#followUp(look, counted);
    if (!isSole) return undefined;
    this.#held = { side, look, earlier: isNew ? undefined : held?.look };
    if (!isNew) return undefined;
    // A poll made during the switchover has the old primary's role only from its partner, and none of its counters.
    const before = held.look.poll.contact[held.side] === 'live' ? held.look : (held.earlier ?? held.look);
    const earliest = before.from - AT_THE_TIME_MS / this.pair.speed;
    const signs = new Set([...this.#signs].flatMap(([sign, seenAt]) => (seenAt >= earliest ? [sign] : [])));
    this.#signs.clear();
    return (this.#latest = {
      from: held.side,
      to: partnerOf(held.side),
      at: look.to,
      before: before.poll,
      after: poll,
      left: poll,
      withinMs: (look.to - before.from) * this.pair.speed,
      measured: this.pair.measure(before.poll, poll),
      isBrief,
      signs,
    });
  }

  #followUp({ poll, to }: Look, counted: Facts): void {
    const latest = this.#latest;
    if (!latest) return;
    const isLate = (to - latest.at) * this.pair.speed > AT_THE_TIME_MS;
    if (isLate || (isRunningOn(latest.left, latest.from) && !isRunningOn(poll, latest.from))) {
      this.#latest = undefined;
      return;
    }
    latest.left = poll;
    for (const sign of this.#signsIn(poll, latest.from, counted)) latest.signs.add(sign);
  }

  #signsIn(poll: Poll, old: Side, counted: Facts): string[] {
    const signs: string[] = [];
    const role = poll.facts[`${old}.role`];
    if (role !== undefined && [role].flat().every((each) => !ROLES_OF_A_SWAP.includes(each))) {
      signs.push(`${old} was ${roleInWords(role)}`);
    }
    if (countOf(counted, `${old}.restarts`) > 0) signs.push(`${old} restarted`);
    for (const side of SIDES) {
      if (countOf(counted, `${side}.swaps`) > 0) signs.push(`${side} counted a swap command`);
    }
    for (const field in poll.facts) {
      const diagnostic = field.startsWith(old) ? this.pair.diagnostic(field) : undefined;
      const [is, was] = [poll.facts[field], this.#held?.look.poll.facts[field]];
      if (diagnostic?.movesControl && is !== diagnostic.usual && is !== was) signs.push(`${field} is ${shown(is)}`);
    }
    return signs;
  }
}
