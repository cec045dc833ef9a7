import { randomInt } from 'node:crypto';
import { fixtureBank, type FixtureOutcome } from '../fixtures/protocol-bank';
import type { Bank } from '../modbus/bank';
import { PAIR_ID_WORDS, type Mark } from '../rig/emulator-mark';
import type { Emulation, Port } from './emulation';
import { markedBank } from './marked-bank';
import { Pacer } from './pacer';

/** An emulation in real time, with a fixture that works it. It knows no transport. */
export class LivePair {
  readonly pacer: Pacer;
  private readonly fixtureMemory: Bank;
  private readonly watchers: (() => void)[] = [];
  private readonly marked = new WeakMap<Bank, Bank>();
  private readonly pairId = Array.from({ length: PAIR_ID_WORDS }, () => randomInt(1, 0x1_0000));
  private concludeIfOver: (() => void) | undefined;

  constructor(
    private readonly emulation: Emulation,
    private readonly speed: number,
    events: readonly string[],
  ) {
    this.pacer = new Pacer(emulation, speed, () => this.look());
    this.fixtureMemory = this.withMark(
      fixtureBank({
        emulator: true,
        speed,
        events: events.filter((event) => emulation.offers?.(event) ?? true),
        setting: () => emulation.setting(),
        apply: (event) => this.apply(event),
      }),
    );
  }

  /** Calls back at once, and then whenever the port passes to another controller, or to none. */
  onHolder(port: Port, changed: (isHeld: boolean) => void): void {
    let last = this.emulation.holder(port);
    changed(last !== undefined);
    this.watchers.push(() => {
      const holder = this.emulation.holder(port);
      if (holder !== last) changed(holder !== undefined);
      last = holder;
    });
  }

  bank(port: Port, unit: number): Bank | undefined {
    this.pacer.catchUp();
    const bank = this.emulation.bank(port, unit);
    return bank && this.withMark(bank);
  }

  fixture(): Bank {
    this.pacer.catchUp();
    return this.fixtureMemory;
  }

  private withMark(bank: Bank): Bank {
    const marked =
      this.marked.get(bank) ??
      markedBank(bank, (): Mark => ({ speed: this.speed, clock: this.emulation.now }), this.pairId);
    this.marked.set(bank, marked);
    return marked;
  }

  private look(): void {
    for (const watch of this.watchers) watch();
    this.concludeIfOver?.();
  }

  private apply(event: string): FixtureOutcome | Promise<FixtureOutcome> {
    const begun = this.emulation.begin(event);
    if ('refused' in begun) return { done: false, reason: begun.refused };
    this.look();
    const outcome = (): FixtureOutcome => ({ done: true, facts: begun.facts?.() });
    if (begun.over()) return outcome();
    return new Promise((resolve) => {
      this.concludeIfOver = () => {
        if (!begun.over()) return;
        this.concludeIfOver = undefined;
        resolve(outcome());
      };
    });
  }
}
