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

/** Reads mapped signals in as few requests as they fit into, so that a status block is of one instant. */
export class SignalReader<Name extends string> {
  readonly requests: Request<Name>[] = [];
  /** Copying an object that has every name is several times faster than building one, and each poll needs a few. */
  private readonly zeros: SignalValues<Name>['numbers'];

  constructor(
    signals: Partial<Record<Name, Signal>>,
    private readonly order: WordOrder,
  ) {
    const sorted = (Object.entries(signals) as [Name, Signal][]).sort(
      ([, one], [, other]) => one.table.localeCompare(other.table) || one.offset - other.offset,
    );
    this.zeros = recordOf(
      sorted.filter(([, { words = 1 }]) => words <= 2),
      ([name]) => [name, 0],
    );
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
    const value: SignalValues<Name> = { numbers: { ...this.zeros }, lists: {} };
    const sentAt = performance.now();
    for (const { table, offset, count, signals } of this.requests) {
      const reply = await reader.read(table, offset, count, options);
      if (reply.kind !== 'ok') return reply;
      for (const [name, signal] of signals) {
        const at = signal.offset - offset;
        if ((signal.words ?? 1) > 2) value.lists[name] = reply.value.slice(at, at + (signal.words ?? 1));
        else value.numbers[name] = this.decode(signal, reply.value[at] ?? 0, reply.value[at + 1] ?? 0);
      }
    }
    return { kind: 'ok', value, sentAt, receivedAt: performance.now() };
  }

  private decode({ bit, bits = 1, words, invert }: Signal, first: number, second: number): number {
    if (words === 2) return joinWords(first, second, this.order);
    const field = bit === undefined ? first : (first >> bit) & ((1 << bits) - 1);
    return invert ? field ^ 1 : field;
  }
}
