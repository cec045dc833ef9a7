import { m584 } from './584';
import { chsModel } from './chs/model';
import type { Model } from './contract';
import { m580, m580Safety } from './m580';

/** Building a model only lists its rules and events: no state is explored until the engine asks. */
const MODELS: readonly Model[] = [
  m580,
  m580Safety,
  chsModel('quantum'),
  chsModel('quantum-iec'),
  chsModel('984'),
  m584,
];

export const FAMILIES: readonly string[] = MODELS.map(({ family }) => family);

/** The family of a command that names none. */
export const DEFAULT_FAMILY = m580.family;

export function modelOf(family: string): Model {
  const model = MODELS.find((each) => each.family === family);
  if (!model) throw new Error(`There is no family ${JSON.stringify(family)}. The choices are ${FAMILIES.join(', ')}.`);
  return model;
}
