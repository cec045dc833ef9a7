import type { RigFamily } from '../rig/driver';
import { openDriver } from './driver/driver';
import { mapOf } from './driver/map';
import { statedOwnWords } from './driver/own-words';
import { blindTo } from './driver/visibility';
import { M580Emulation } from './emulation/emulation';
import { initFiles } from './init-files';
import type { M580Family } from './simulation';

export function m580Rig(family: M580Family): RigFamily {
  const map = mapOf({ family, map: { defaults: true, signals: {}, errorAt: (_, message) => new Error(message) } });
  const bestEquipped = { map, loopback: true, main: true, mainPlusOne: true, bench: true };
  return {
    open: openDriver,
    initFiles: (options) => initFiles(family, options),
    emulate: (options) => new M580Emulation(family, options),
    blindSpot: (field, state, pair) =>
      blindTo(field, state, { ...bestEquipped, ownWords: statedOwnWords(pair), project: pair?.project }),
  };
}
