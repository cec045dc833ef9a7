import type { Designation } from './registers';

export type Key = 'run' | 'offline' | 'xfer';

export type Part = 'cpu' | 'rio-head' | 'module';

/** What a person at the rack can change. */
export interface Rack {
  powered: boolean;
  missing: Part | undefined;
  /** The CPU and its hot standby module cannot talk to each other. */
  interfaceError: boolean;
  slideSwitch: Designation;
  key: Key;
  buttonDown: boolean;
}

export function soundRack(slideSwitch: Designation): Rack {
  return { powered: false, missing: undefined, interfaceError: false, slideSwitch, key: 'run', buttonDown: false };
}

export function hasPowerAnd(part: Part, rack: Rack): boolean {
  return rack.powered && rack.missing !== part;
}

export function hasInterfaceFault(rack: Rack): boolean {
  return rack.interfaceError || rack.missing === 'module';
}
