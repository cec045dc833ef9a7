import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Step } from '../../rig/driver';
import type { Event } from './events';
import type { KnownState } from './known-state';
import { modicon, type CommandBit } from './map';
import type { DriverParts } from './parts';
import { withBit } from './signals';
import type { ChsSnapshot } from './snapshot';

export interface BitChange {
  readonly bit: CommandBit;
  readonly on: boolean;
}

/** The command bit that an event changes, if it is such an event. */
export function bitChangeOf({ bit: change, sides: [side = 'A'] }: Event, known: KnownState): BitChange | undefined {
  if (!change) return undefined;
  const [bit, on] = change;
  return { bit: bit === 'run' ? `run${known.letterOf(side)}` : bit, on };
}

/** The working controllers: the primary first, since it overwrites its partner's register; else the one designated A. */
function inWritingOrder({ facts, contact }: ChsSnapshot, known: KnownState): Side[] {
  const rank = (side: Side): number =>
    2 * Number(facts[`${side}.role`] !== 'primary') + Number(known.letterOf(side) === 'B');
  const works = (side: Side): boolean =>
    contact[side] === 'live' && !known.isStruck(side) && facts[`${side}.status.interfaceFault`] !== true;
  return SIDES.filter(works).sort((one, other) => rank(one) - rank(other));
}

export function bitStep(
  { bit, on }: BitChange,
  before: ChsSnapshot,
  { map, registers, known }: DriverParts,
): Step<ChsSnapshot> {
  const signal = map[bit];
  const sides = inWritingOrder(before, known);
  const [first] = sides;
  if (!signal || !first) return { refusal: 'no working controller has that command bit', confirmed: () => false };
  const holds = ({ found }: ChsSnapshot, side: Side): boolean => {
    const own = found[side];
    return own.kind === 'ok' && own.values[bit] === Number(on);
  };
  return {
    async command() {
      for (const side of sides) {
        const reason = await registers.change(side, signal, ([word = 0]) => [withBit(word, signal, on)]);
        if (reason) return reason;
      }
      return undefined;
    },
    confirmed: (now) => sides.every((side) => holds(now, side)),
    refuted: (now) =>
      holds(now, first)
        ? undefined
        : `controller ${first} does not keep "${bit}" in ${modicon(signal)}: check that its logic does not write there`,
  };
}
