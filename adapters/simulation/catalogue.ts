import type { System } from '../../engine/system';
import { REFERENCE_584 } from '../584/simulation';
import { CHS_REFERENCES } from '../chs/simulation';
import type { ReferenceFamily, ReferenceOptions } from '../m580/simulation';
import { M580_REFERENCES } from '../m580/simulation';

const REFERENCES = new Map<string, ReferenceFamily>(
  Object.entries({ ...M580_REFERENCES, ...CHS_REFERENCES, 584: REFERENCE_584 }),
);

function referenceOf(family: string): ReferenceFamily {
  const reference = REFERENCES.get(family);
  if (reference === undefined) {
    throw new Error(
      `There is no reference for ${JSON.stringify(family)}. The families are ${[...REFERENCES.keys()].join(', ')}.`,
    );
  }
  return reference;
}

/** A simulated pair in the model's initial state: sound, a correct variant, or with one seeded fault. */
export function openReference(family: string, options: ReferenceOptions = {}): System {
  return referenceOf(family).open(options);
}

export function faultsOf(family: string): readonly { name: string; says: string }[] {
  return referenceOf(family).faults;
}

/** The correct references that take other readings, or have other settings. */
export function variantsOf(family: string): readonly string[] {
  return referenceOf(family).variants;
}
