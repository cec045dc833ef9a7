import { dirname, isAbsolute, join } from 'node:path';
import { located, readData, shippedSchema, type DataFile } from '../../files/text/read-data';
import type { DataPath } from '../../files/text/source-file';
import { parseAddress } from '../../modbus/address';
import type { RigMap, Signal } from './rig';
import { type RigFile, type WrittenMap, type WrittenSignal } from './written-rig';

interface Layer {
  readonly file: DataFile<unknown>;
  readonly at: DataPath;
  readonly map: WrittenMap;
}

function signalOf(written: WrittenSignal): Signal | null {
  if (written === null || /^\s*(none|false)\s*$/i.test(String(written))) return null;
  const { address, ...form } = typeof written === 'object' ? written : { address: written };
  return { ...parseAddress(address), ...form };
}

function layerFrom(rig: RigFile, name: string): Layer {
  const relative = name.trim().replaceAll('\\', '/');
  const { definitions } = shippedSchema('rig.schema.json') as { definitions: { mapFile: object } };
  const path = isAbsolute(relative) ? relative : join(dirname(rig.path), relative);
  const file = located(rig, ['map'], () => readData<WrittenMap>(path, { ...definitions.mapFile, definitions }));
  return { file, at: [], map: file.data };
}

/** The map file, if there is one, with the rig file's own lines laid over it. */
export function readMap(rig: RigFile): RigMap {
  const own = typeof rig.data.map === 'string' ? { file: rig.data.map } : (rig.data.map ?? {});
  const layers = [...(own.file === undefined ? [] : [layerFrom(rig, own.file)]), { file: rig, at: ['map'], map: own }];
  const signals = new Map<string, { name: string; signal: Signal | null; layer: Layer }>();
  let base: RigMap['base'];
  let defaults = true;
  for (const layer of layers) {
    const { file, at, map } = layer;
    const written = map.base;
    if (written !== undefined) base = located(file, [...at, 'base'], () => parseAddress(written));
    if (base && (base.table !== 'holding' || base.bit !== undefined)) {
      throw file.errorAt([...at, 'base'], 'a map begins at a whole holding register, such as %MW1000 or 401001.');
    }
    defaults = map.defaults ?? defaults;
    for (const [name, value] of Object.entries(map.signals ?? {})) {
      const place = [...at, 'signals', name];
      if (signals.get(name.toLowerCase())?.layer === layer) throw file.errorAt(place, 'it is given twice. Keep one.');
      signals.set(name.toLowerCase(), { name, signal: located(file, place, () => signalOf(value)), layer });
    }
  }
  return {
    ...(base && { base }),
    defaults,
    signals: Object.fromEntries([...signals.values()].map(({ name, signal }) => [name, signal])),
    errorAt(signal, message) {
      const found = signal === undefined ? undefined : signals.get(signal.toLowerCase());
      if (found) return found.layer.file.errorAt([...found.layer.at, 'signals', found.name], message);
      return rig.errorAt(['map'], signal === undefined ? message : `${signal}: ${message}`);
    },
  };
}
