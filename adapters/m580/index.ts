import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver/driver';
import { M580Emulation } from './emulation/emulation';
import { initFiles } from './init-files';
import type { M580Family } from './simulation';

export { unseenOverModbus } from './driver/visibility';

function rigOf(family: M580Family): RigFamily {
  return {
    open: openDriver,
    initFiles: (options) => initFiles(family, options?.base),
    emulate: (options) => new M580Emulation(family, options),
  };
}

export const M580_RIGS: Readonly<Record<M580Family, RigFamily>> = {
  m580: rigOf('m580'),
  'm580-safety': rigOf('m580-safety'),
};
