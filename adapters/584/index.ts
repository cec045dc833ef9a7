import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver/driver';
import { RIG_TEMPLATE } from './init-files';

export const RIG_584: RigFamily = {
  open: openDriver,
  initFiles: () => ({ 'rig.yaml': RIG_TEMPLATE }),
  emulate() {
    throw new Error('The 584 has no known registers, so it cannot be served. Test it with: hsby run --family 584');
  },
};
