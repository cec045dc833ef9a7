import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import type { Freshness } from '../../../models/vocabulary/fields';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { type Step } from '../../rig/driver';
import type { Signal } from '../../rig/file/rig';
import { modicon } from './map';
import type { DriverParts } from './parts';
import type { Registers } from './registers';
import { sideWith, type ChsSnapshot } from './snapshot';

/** However fast an emulator runs, a busy host is given this long for one scan. */
const LEAST_WAIT_MS = 2000;

/** Values that are written to one controller and looked for on the other. */
class DrawnValues {
  private values: readonly number[] = [];

  constructor(
    private readonly registers: Registers,
    readonly signal: Signal,
    readonly writtenOn: Side,
  ) {}

  /** Each value differs from what the partner holds, so that none can be there by chance. */
  async write(): Promise<string | undefined> {
    const partner = partnerOf(this.writtenOn);
    const held = await this.registers.read(partner, this.signal);
    if (!held) return `${modicon(this.signal)} of controller ${partner} could not be read`;
    this.values = held.map((word) => word ^ randomInt(1, 0x1_0000));
    const reason = await this.registers.change(this.writtenOn, this.signal, () => this.values);
    if (reason || (await this.on(this.writtenOn)) === 'fresh') return reason;
    return `controller ${this.writtenOn} does not keep what is written to ${modicon(this.signal)}: map registers that its logic leaves alone`;
  }

  async on(side: Side): Promise<Freshness | undefined> {
    const held = await this.registers.read(side, this.signal);
    const arrived = held?.filter((word, at) => word === this.values[at]).length;
    if (arrived === undefined) return undefined;
    return arrived === this.values.length ? 'fresh' : arrived === 0 ? 'stale' : 'torn';
  }
}

/** A step that writes each area and then reports `fieldsOf` it, for as long as its writer still holds the values. */
function writingStep(
  areas: readonly { drawn: DrawnValues; fieldsOf(onPartner: Freshness): ChsFacts }[],
): Step<ChsSnapshot> {
  let written = false;
  return {
    async command() {
      for (const { drawn } of areas) {
        const reason = await drawn.write();
        if (reason) return reason;
      }
      written = true;
      return undefined;
    },
    confirmed: () => written,
    async measure() {
      const facts: ChsFacts = {};
      for (const { drawn, fieldsOf } of areas) {
        const [own, partner] = await Promise.all([drawn.on(drawn.writtenOn), drawn.on(partnerOf(drawn.writtenOn))]);
        if (own === 'fresh' && partner) Object.assign(facts, fieldsOf(partner));
      }
      return facts;
    },
  };
}

export function stateRamStep(before: ChsSnapshot, { map, registers }: DriverParts): Step<ChsSnapshot> {
  const primary = sideWith('primary', before);
  if (!primary) return { refusal: 'there is no primary to write to', confirmed: () => false };
  const signals = [
    ['transferred', map.scratch],
    ['nontransfer', map.nonTransferred],
  ] as const;
  return writingStep(
    signals.flatMap(([field, signal]) => {
      const fieldsOf = (onPartner: Freshness): ChsFacts => {
        const facts: ChsFacts = {};
        for (const side of SIDES) facts[`${side}.${field}`] = side === primary ? 'fresh' : onPartner;
        return facts;
      };
      return signal ? { drawn: new DrawnValues(registers, signal, primary), fieldsOf } : [];
    }),
  );
}

export function reverseStep(before: ChsSnapshot, { map, registers }: DriverParts): Step<ChsSnapshot> {
  const standby = sideWith('standby', before);
  if (!standby || !map.reverse) return { refusal: 'there is no standby to write to', confirmed: () => false };
  const drawn = new DrawnValues(registers, map.reverse, standby);
  return writingStep([{ drawn, fieldsOf: (onPrimary): ChsFacts => ({ 'reverse.arrived': onPrimary === 'fresh' }) }]);
}

/** What can be measured if the standby takes over in this step. */
export function switchoverProbe(
  before: ChsSnapshot,
  { map, registers, timing, port }: DriverParts,
): Pick<Step<ChsSnapshot>, 'setUp' | 'measure'> {
  const standby = sideWith('standby', before);
  if (!standby || !sideWith('primary', before)) return {};
  const drawn = map.scratch && new DrawnValues(registers, map.scratch, partnerOf(standby));
  return {
    async setUp() {
      const reason = await drawn?.write();
      if (!drawn || reason) return reason;
      const deadline = performance.now() + Math.max(timing.commandMs / timing.speed, LEAST_WAIT_MS);
      while ((await drawn.on(standby)) !== 'fresh' && performance.now() < deadline) await sleep(timing.pollMs);
      return undefined;
    },
    async measure({ facts }) {
      if (facts[`${standby}.role`] !== 'primary') return {};
      const kept = await drawn?.on(standby);
      const measured: ChsFacts = kept ? { 'switchover.valuesKept': kept === 'fresh' } : {};
      if (!port) return measured;
      const address = `${standby}.port${port}` as const;
      measured[`switchover.port${port}`] = facts[address] === before.facts[address] ? 'kept' : 'moved';
      return measured;
    },
  };
}
