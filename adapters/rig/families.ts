import { RIG_584 } from '../584';
import { CHS_RIGS } from '../chs';
import { suggestion } from '../files/text/nearest';
import { M580_RIGS } from '../m580';
import type { RigFamily } from './driver';

const FAMILIES: Readonly<Record<string, RigFamily>> = {
  ...M580_RIGS,
  ...CHS_RIGS,
  '584': RIG_584,
};

export function rigFamily(name: string): RigFamily {
  const family = Object.hasOwn(FAMILIES, name) ? FAMILIES[name] : undefined;
  if (family) return family;
  throw new Error(`There is no family ${JSON.stringify(name)}. ${suggestion(name, Object.keys(FAMILIES))}`);
}
