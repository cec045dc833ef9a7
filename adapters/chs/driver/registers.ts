import type { Side } from '../../../models/contract';
import type { Writable } from '../../modbus/writer';
import type { DriverContext } from '../../rig/driver';
import type { Signal } from '../../rig/file/rig';
import { COMMAND_BIT_NAMES, modicon, TEST_AREAS, type ChsMap } from './map';
import type { Answered, Finder } from './read-pair';

const MOST_TRIES = 3;

/** Reads and writes mapped registers of a controller, wherever it answers at that moment. */
export class Registers {
  private readonly writable: readonly Writable[];

  constructor(
    private readonly context: DriverContext,
    private readonly finder: Finder,
    map: ChsMap,
  ) {
    const signals = [...COMMAND_BIT_NAMES, ...TEST_AREAS].flatMap((name) => map[name] ?? []);
    this.writable = signals.map(({ offset, words = 1 }) => ({ table: 'holding', offset, count: words }));
  }

  async read(side: Side, signal: Signal): Promise<readonly number[] | undefined> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const read = await this.locateAndRead(side, signal);
      if (read) return read.words;
    }
    return undefined;
  }

  /**
   * Reads, changes and writes back, until the controller is seen to hold what `change` makes of its words. A write is
   * sent again only after it went unanswered and another read shows that it was lost. Returns why it failed.
   */
  async change(
    side: Side,
    signal: Signal,
    change: (words: readonly number[]) => readonly number[],
  ): Promise<string | undefined> {
    const { writers } = this.context;
    if (!writers) return 'writing is not allowed';
    let trouble = 'it could not be read';
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const read = await this.locateAndRead(side, signal);
      if (!read) continue;
      const wanted = change(read.words);
      if (wanted.every((word, at) => word === read.words[at])) return undefined;
      const reply = await writers.writer(read.at.endpoint, this.writable).write('holding', signal.offset, wanted);
      if (reply.kind === 'ok') return undefined;
      trouble = reply.says;
      if (reply.kind === 'exception') break;
    }
    return `${modicon(signal)} of controller ${side} could not be written: ${trouble}`;
  }

  private async locateAndRead(side: Side, signal: Signal): Promise<{ at: Answered; words: number[] } | undefined> {
    const at = await this.finder.find(side);
    if (at.kind !== 'ok') return undefined;
    const reply = await this.context.readers.reader(at.endpoint).read('holding', signal.offset, signal.words ?? 1);
    return reply.kind === 'ok' ? { at, words: reply.value } : undefined;
  }
}
