import type { Watched } from '../../engine/watch/watched';
import { connect } from './connect';
import type { Rig } from './file/rig';

/** A view of a pair that has no way to write, and opens no fixture. */
export async function openObserver(rig: Rig): Promise<Watched & { close(): void }> {
  const { driver, detection, readers } = await connect(rig);
  return {
    name: rig.name,
    kind: detection.emulator ? 'emulator' : 'rig',
    speed: detection.speed,
    read: () => driver.read(),
    probe: () => driver.probe(),
    measure: (from, to) => driver.measure?.(from, to) ?? {},
    close: () => readers.close(),
  };
}
