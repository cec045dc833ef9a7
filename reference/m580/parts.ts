import { commandParts, type CommandParts } from './commands';
import { ddtOf, type Ddt } from './ddt';
import { DATA_PARTS, type DataParts } from './exchange';
import { answersAt, ledsOf, type Address, type Leds } from './indicators';
import { roleParts, type RoleParts } from './roles';
import { TIMING, type Readings, type Timing } from './settings';
import { startParts, type StartParts } from './start';
import type { Self } from './state';

/** The firmware of one controller. It is handed in from outside, so any part of it can be replaced. */
export interface Parts extends StartParts, RoleParts, CommandParts, DataParts {
  readonly timing: Timing;
  ddt(self: Self): Ddt;
  leds(self: Self): Leds;
  answersAt(self: Self, address: Address): boolean;
}

export function soundParts(readings: Readings): Parts {
  return {
    ...startParts(readings),
    ...roleParts(readings),
    ...commandParts(readings),
    ...DATA_PARTS,
    timing: TIMING,
    ddt: ddtOf,
    leds: (self) => ledsOf(self, readings),
    answersAt,
  };
}

/** The firmware of the drops and the distributed device: how long each really holds, given its configured time. */
export interface PlantParts {
  dropHoldUp(configuredMs: number): number;
  deviceHoldUp(configuredMs: number): number;
}

export const SOUND_PLANT: PlantParts = { dropHoldUp: (ms) => ms, deviceHoldUp: (ms) => ms };
