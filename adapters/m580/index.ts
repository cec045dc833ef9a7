import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver/driver';
import { mapOf } from './driver/map';
import { statedOwnWords } from './driver/own-words';
import { blindTo } from './driver/visibility';
import { M580Emulation } from './emulation/emulation';
import { initFiles } from './init-files';
import type { M580Family } from './simulation';

/** A primary that is set offline may stop. It then executes no shim, and its partner cannot set its flag. */
const LAST_RESORTS = {
  'online:A': 'Connect Control Expert to controller A, and set PLCA_ONLINE to 1.',
  'online:B': 'Connect Control Expert to controller B, and set PLCB_ONLINE to 1.',
};

export function m580Rig(family: M580Family): RigFamily {
  const map = mapOf({ family, map: { defaults: true, signals: {}, errorAt: (_, message) => new Error(message) } });
  const bestEquipped = { map, loopback: true, main: true, mainPlusOne: true, bench: true };
  return {
    open: openDriver,
    initFiles: (options) => initFiles(family, options),
    lastResorts: LAST_RESORTS,
    emulate: (options) => new M580Emulation(family, options),
    blindSpot: (field, state, pair) =>
      blindTo(field, state, { ...bestEquipped, ownWords: statedOwnWords(pair), project: pair?.project }),
  };
}
