import type { Family } from '../../reference/chs/families';
import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver/driver';
import { unseenOverModbus } from './driver/visibility';
import { ChsEmulation } from './emulation/emulation';
import { rigTemplate } from './init-files';

export function chsRig(family: Family): RigFamily {
  return {
    open: (context) => openDriver(family, context),
    initFiles: () => ({ 'rig.yaml': rigTemplate(family) }),
    emulate: (options) => new ChsEmulation(family, options),
    blindSpot: unseenOverModbus,
  };
}
