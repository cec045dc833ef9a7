import type { Self } from './firmware';
import { COMMAND } from './registers';

export type IpAddress = 'main' | 'mainPlusOne';

/** Where a controller answers: on its three Modbus ports and through its Ethernet module. */
export class Addresses {
  /** For each Modbus port, whether it answers at n + 128. */
  portOffset: readonly boolean[] = [];
  /** Undefined while the Ethernet module changes its address. */
  ip: IpAddress | undefined;
  /** For how long it has been doing so. */
  swappingMs = 0;

  /** Lets `ms` pass with the controller in its present role. */
  follow(self: Self, ms: number): void {
    const { firmware, role } = self;
    this.portOffset = COMMAND.portFixed.map((bit, port) => firmware.isPortOffset(self, bit, this.portOffset[port]));
    const wanted = role === 'primary' ? 'main' : 'mainPlusOne';
    if (this.ip === wanted) return;
    this.ip = undefined;
    this.swappingMs += ms;
    if (this.swappingMs >= firmware.ethernetSwapMs(self)) {
      this.ip = wanted;
      this.swappingMs = 0;
    }
  }
}
