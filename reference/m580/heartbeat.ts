import type { Heartbeat } from './state';

/** The part of what a controller knows that it tells its partner. */
export function heartbeatOf(self: Heartbeat): Heartbeat {
  return {
    designation: self.designation,
    firmware: self.firmware,
    phase: self.phase,
    settled: self.settled,
    process: self.process,
    safe: self.safe,
    online: self.online,
    maintenance: self.maintenance,
    sdCard: self.sdCard,
    application: self.application,
    backup: self.backup,
    hearsLink: self.hearsLink,
    hearsRing: self.hearsRing,
    reachesDrop: self.reachesDrop,
    dropsLost: self.dropsLost,
    logicAllowed: self.logicAllowed,
    firmwareAllowed: self.firmwareAllowed,
    swap: self.swap,
    transfer: self.transfer,
    runRemote: self.runRemote,
    stopRemote: self.stopRemote,
    register: self.register,
  };
}

export function sameHeartbeat(one: Heartbeat, other: Heartbeat): boolean {
  const values = Object.values(other);
  return Object.values(one).every((value, at) => value === values[at]);
}
