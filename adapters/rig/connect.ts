import type { ClientOptions, Readers } from '../modbus/reader';
import type { Writers } from '../modbus/writer';
import type { Rig } from '../rig-file/rig';
import { rigFamily } from './families';
import { Provenance } from './provenance';
import type { Poller } from './settle';
import { timingOf } from './timing';

export interface Connection extends Poller {
  readonly rig: Rig;
  readonly readers: Readers;
  readonly provenance: Provenance;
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
    const provenance = await Provenance.ask(rig, readers);
    const timing = timingOf(rig, provenance.speed);
    const driver = family.open({ rig, readers, writers, emulator: provenance.emulator, timing });
    const emulatorClock = (): Promise<number | undefined> => provenance.clock();
    return { rig, readers, provenance, timing, driver, emulatorClock, close: () => readers.close() };
  } catch (error) {
    readers.close();
    throw error;
  }
}
