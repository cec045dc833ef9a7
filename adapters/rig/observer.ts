import type { Readings } from '../../engine/result';
import type { Facts } from '../../models/contract';
import { Readers } from '../modbus/reader';
import { connect, lineOptions } from './connect';
import type { Finding, Snapshot } from './driver';
import type { Rig } from './file/rig';

/** A view of a pair that has no way to write, and opens no fixture. */
export interface Observer {
  readonly family: string;
  readonly name: string;
  readonly kind: 'rig' | 'emulator';
  /** 1, unless the device says that it is an emulator. */
  readonly speed: number;
  readonly pinned: Readings;
  readonly waivers: Readonly<Record<string, string>>;
  /** One poll of both controllers. It never throws. */
  read(): Promise<Snapshot>;
  /** The checks of `hsby probe` on the controllers. */
  probe(): Promise<readonly Finding[]>;
  /** What happened between two of its polls, by the pair's own counters. */
  measure(from: Snapshot, to: Snapshot): Facts;
  blindTo(field: string, state: Facts): string | undefined;
  close(): Promise<void>;
}

export async function openObserver(rig: Rig): Promise<Observer> {
  const { driver, detection, close } = await connect(rig, new Readers(lineOptions(rig)));
  return {
    family: rig.family,
    name: rig.name,
    kind: detection.emulator ? 'emulator' : 'rig',
    speed: detection.speed,
    pinned: rig.readings,
    waivers: rig.waivers,
    read: () => driver.read(),
    probe: () => driver.probe(),
    measure: (from, to) => driver.measure?.(from, to) ?? {},
    blindTo: (field, state) => driver.blindTo(field, state),
    close: () => Promise.resolve(close()),
  };
}
