import { recordOf } from '../../models/vocabulary/records';
import { holdsBits, type Table } from '../modbus/address';
import type { ClientOptions, Reader } from '../modbus/reader';
import type { Reply } from '../modbus/reply';
import { joinWords, type WordOrder } from '../modbus/words';
import type { Signal } from './file/rig';

/** What a set of signals held. One of up to two words is a number, unsigned; a longer one is a list. */
export interface SignalValues<Name extends string> {
  readonly numbers: Partial<Record<Name, number>>;
  readonly lists: Partial<Record<Name, readonly number[]>>;
}

interface Request<Name> {
  readonly table: Table;
  readonly offset: number;
  count: number;
  readonly signals: [Name, Signal][];
}

interface Decoded<Name extends string> {
  /** By request. */
  readonly words: readonly (readonly number[])[];
  readonly numbers: SignalValues<Name>['numbers'];
}

/** Reads mapped signals in as few requests as they fit into, so that a status block is of one instant. */
export class SignalReader<Name extends string> {
  readonly requests: Request<Name>[] = [];
  /** What each reader gave last. Few words change between two polls, and copying is ten times faster than decoding. */
  private readonly latest = new WeakMap<Reader, Decoded<Name>>();
  private readonly unread: Decoded<Name>;

  constructor(
    signals: Partial<Record<Name, Signal>>,
    private readonly order: WordOrder,
  ) {
    const sorted = (Object.entries(signals) as [Name, Signal][]).sort(
      ([, one], [, other]) => one.table.localeCompare(other.table) || one.offset - other.offset,
    );
    const short = sorted.filter(([, { words = 1 }]) => words <= 2);
    this.unread = { words: [], numbers: recordOf(short, ([name]) => [name, 0]) };
    for (const [name, signal] of sorted) {
      const { table, offset, words = 1 } = signal;
      const last = this.requests.at(-1);
      if (last?.table === table && offset + words - last.offset <= (holdsBits(table) ? 2000 : 125)) {
        last.count = Math.max(last.count, offset + words - last.offset);
        last.signals.push([name, signal]);
      } else this.requests.push({ table, offset, count: words, signals: [[name, signal]] });
    }
  }

  async read(reader: Reader, options?: ClientOptions): Promise<Reply<SignalValues<Name>>> {
    const last = this.latest.get(reader) ?? this.unread;
    const value: SignalValues<Name> = { numbers: { ...last.numbers }, lists: {} };
    const words: (readonly number[])[] = [];
    const sentAt = performance.now();
    for (const { table, offset, count, signals } of this.requests) {
      const reply = await reader.read(table, offset, count, options);
      if (reply.kind !== 'ok') return reply;
      const [was, now] = [last.words[words.length], reply.value];
      words.push(now);
      for (const [name, signal] of signals) {
        const at = signal.offset - offset;
        if ((signal.words ?? 1) > 2) value.lists[name] = now.slice(at, at + (signal.words ?? 1));
        else if (!was || was[at] !== now[at] || was[at + 1] !== now[at + 1])
          value.numbers[name] = this.decode(signal, now[at] ?? 0, now[at + 1] ?? 0);
      }
    }
    this.latest.set(reader, { words, numbers: { ...value.numbers } });
    return { kind: 'ok', value, sentAt, receivedAt: performance.now() };
  }

  private decode({ bit, bits = 1, words, invert }: Signal, first: number, second: number): number {
    if (words === 2) return joinWords(first, second, this.order);
    const field = bit === undefined ? first : (first >> bit) & ((1 << bits) - 1);
    return invert ? field ^ 1 : field;
  }
}
