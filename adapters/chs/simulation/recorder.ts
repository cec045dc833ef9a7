import type { ChsFacts, Port } from '../../../models/chs/fields';
import { SCAN_MS, type Controller } from '../../../reference/chs/controller';
import type { Family } from '../../../reference/chs/families';
import type { Pair } from '../../../reference/chs/pair';
import { freshness, heapCells, transferredCells, writeDrawn, type Draw, type Written } from './draws';

const NEVER = Number.MAX_SAFE_INTEGER;

/** Takes the measurements of one event, on a pair that has a standby. */
export class Recorder {
  private readonly ports: readonly boolean[];
  private written: readonly Written[] = [];
  /** What the application has told the drop to put out. */
  private output: number;
  private now = 0;
  private bumped = false;
  private unpolledScans = 0;
  private takeover: { readonly at: number; readonly scans: number; readonly valuesKept: boolean } | undefined;
  private mainAddressAt: number | undefined;
  private leftStandby = false;

  constructor(
    private readonly pair: Pair,
    private readonly standby: Controller,
  ) {
    this.ports = [...standby.addresses.portOffset];
    this.output = pair.remoteIo.output;
  }

  /** Writes drawn values on the primary, and gives them the one scan in which they must reach the standby. */
  plant(draw: Draw, primary: Controller): void {
    const cells = [...transferredCells(draw, primary), ...heapCells(draw, primary)];
    this.written = writeDrawn(draw, primary, this.standby, cells);
    const { counts, heapWords } = primary.configuration;
    this.output = primary.ram.read('3x', counts['3x'] + heapWords);
    this.pair.scan();
  }

  afterScan(): void {
    const { pair, standby } = this;
    this.now += SCAN_MS;
    this.bumped ||= pair.remoteIo.output !== this.output;
    if (!this.leftStandby && standby.role !== 'standby') {
      this.leftStandby = true;
      const valuesKept = freshness(standby, this.written) === 'fresh';
      if (standby.role === 'primary') this.takeover = { at: this.now, scans: this.unpolledScans, valuesKept };
    }
    this.unpolledScans = pair.remoteIo.scansSincePoll;
    // The address is of use only once the controller has it alone, and for good.
    const hasMain = standby.addresses.ip === 'main' && pair.A.addresses.ip !== pair.B.addresses.ip;
    this.mainAddressAt = hasMain ? (this.mainAddressAt ?? this.now) : undefined;
  }

  report(family: Family, seen: ChsFacts): void {
    if (!this.takeover) return;
    seen['switchover.scans'] = this.takeover.scans;
    if (this.written.length > 0) seen['switchover.valuesKept'] = this.takeover.valuesKept;
    this.standby.addresses.portOffset.forEach((offset, port) => {
      seen[`switchover.port${(port + 1) as Port}`] = offset === this.ports[port] ? 'kept' : 'moved';
    });
    // An address that came before the switchover, or never, must fail the limit and not merely go unmeasured.
    if (family !== '984') seen['switchover.ethernetMs'] = (this.mainAddressAt ?? NEVER) - this.takeover.at;
    if (family === 'quantum-iec') seen['outputs.bumped'] = this.bumped;
  }
}
