import type { Controller } from './controller';

export type IpAddress = 'main' | 'mainPlusOne';

/** Where a controller answers: on its three Modbus ports, on Modbus Plus and through its Ethernet module. */
export class Addresses {
  /** For each Modbus port, whether it answers at n + 128. Empty until the CPU has started. */
  readonly portOffset: boolean[] = [];
  modbusPlusOffset = false;
  /** Undefined while the Ethernet module changes its address. */
  ip: IpAddress | undefined;
  /** When it will have done so. */
  ipDueAt = Infinity;
  private wanted: IpAddress | undefined;

  follow(self: Controller, now: number): void {
    for (let port = 0; port < 3; port++) {
      this.portOffset[port] = self.firmware.isPortOffset(self, port, this.portOffset[port]);
    }
    this.modbusPlusOffset = self.firmware.isModbusPlusOffset(self);
    const wanted = self.role === 'primary' ? 'main' : 'mainPlusOne';
    if (wanted !== this.wanted) {
      this.wanted = wanted;
      this.ip = undefined;
      this.ipDueAt = now + self.firmware.ethernetSwapMs(self);
    } else if (now >= this.ipDueAt) {
      this.ip = wanted;
      this.ipDueAt = Infinity;
    }
  }
}
