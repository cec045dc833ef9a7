import type { M580Family } from '../reference/m580';
import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver';
import { M580Emulation } from './emulation';
import { initFiles } from './init-files';

export { unseenOverModbus } from './sight';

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
