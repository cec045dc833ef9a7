/** The library exports these. Apart from the table of families, their declarations need none of Modbus's types. */
import type { System } from '../../engine/system';
import { adaptersOf } from '../families';
import type { BlindFault } from './blind-fault';
import type { ReferenceOptions } from './reference-family';

/** A simulated pair in the model's initial state: sound, a correct variant, or with one seeded fault. */
export function openReference(family: string, options: ReferenceOptions = {}): System {
  return adaptersOf(family).reference.open(options);
}

export function faultsOf(family: string): readonly { name: string; says: string }[] {
  return adaptersOf(family).reference.faults.map(({ name, says }) => ({ name, says }));
}

/** The faults that were written from the manuals alone. `faultsOf` does not list them. */
export function blindFaultsOf(family: string): readonly BlindFault[] {
  const { blindFaults = [] } = adaptersOf(family).reference;
  return blindFaults.map(({ name, says, kind, shownBy, set, source }) => ({
    name,
    says,
    kind,
    shownBy,
    ...(set && { set }),
    ...(source !== undefined && { source }),
  }));
}

/** The correct references that take other readings, or have other settings. */
export function variantsOf(family: string): readonly string[] {
  return adaptersOf(family).reference.variants;
}
