import { rigFamily } from '../families';
import type { ClientOptions, Readers } from '../modbus/reader';
import type { Writers } from '../modbus/writer';
import { EmulatorDetection } from './emulator-detection';
import type { Rig } from './file/rig';
import type { Poller } from './settle';
import { timingOf } from './timing';

export interface Connection extends Poller {
  readonly rig: Rig;
  readonly readers: Readers;
  readonly detection: EmulatorDetection;
  close(): void;
}

export function lineOptions({ timeouts }: Rig): ClientOptions {
  return { responseMs: timeouts.responseMs, retries: timeouts.retries, afterConnectMs: timeouts.afterConnectMs };
}

/** Takes over the pool: it is closed with the connection, or at once if the rig file does not suit its family. */
export async function connect(rig: Rig, readers: Readers, writers?: Writers): Promise<Connection> {
  try {
    const family = rigFamily(rig.family);
    // A faulty map is reported before anything is sent.
    family.open({ rig, readers, emulator: false, timing: timingOf(rig, 1) });
    const detection = await EmulatorDetection.ask(rig, readers);
    const timing = timingOf(rig, detection.speed);
    const driver = family.open({ rig, readers, writers, emulator: detection.emulator, timing });
    const emulatorClock = (): Promise<number | undefined> => detection.clock();
    return { rig, readers, detection, timing, driver, emulatorClock, close: () => readers.close() };
  } catch (error) {
    readers.close();
    throw error;
  }
}
