import type { Family } from '../../reference/chs/families';
import type { RigFamily } from '../rig/driver';
import { ChsDriver } from './driver/driver';
import { ChsEmulation } from './emulation/emulation';
import { rigTemplate } from './init-files';

export { unseenOverModbus } from './driver/visibility';

function rigOf(family: Family): RigFamily {
  return {
    open: (context) => new ChsDriver(family, context),
    initFiles: () => ({ 'rig.yaml': rigTemplate(family) }),
    emulate: (options) => new ChsEmulation(family, options),
  };
}

export const CHS_RIGS: Readonly<Record<Family, RigFamily>> = {
  quantum: rigOf('quantum'),
  'quantum-iec': rigOf('quantum-iec'),
  '984': rigOf('984'),
};
