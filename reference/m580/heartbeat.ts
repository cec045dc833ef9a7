import type { Heartbeat, Self } from './state';

// Both functions spell out every field: they run on each change, and a loop over the names is ten times slower.

export function heartbeatOf(self: Self, sequence: number): Heartbeat {
  return {
    sequence,
    serial: self.serial,
    designation: self.designation,
    firmware: self.firmware,
    phase: self.phase,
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
    ready: self.ready,
    logicAllowed: self.logicAllowed,
    firmwareAllowed: self.firmwareAllowed,
    swap: self.swap,
    transfer: self.transfer,
    runRemote: self.runRemote,
    stopRemote: self.stopRemote,
    register: self.register,
  };
}

export function stillTells(beat: Heartbeat, self: Self): boolean {
  return (
    beat.designation === self.designation &&
    beat.firmware === self.firmware &&
    beat.phase === self.phase &&
    beat.process === self.process &&
    beat.safe === self.safe &&
    beat.online === self.online &&
    beat.maintenance === self.maintenance &&
    beat.sdCard === self.sdCard &&
    beat.application === self.application &&
    beat.backup === self.backup &&
    beat.hearsLink === self.hearsLink &&
    beat.hearsRing === self.hearsRing &&
    beat.reachesDrop === self.reachesDrop &&
    beat.dropsLost === self.dropsLost &&
    beat.ready === self.ready &&
    beat.logicAllowed === self.logicAllowed &&
    beat.firmwareAllowed === self.firmwareAllowed &&
    beat.swap === self.swap &&
    beat.transfer === self.transfer &&
    beat.runRemote === self.runRemote &&
    beat.stopRemote === self.stopRemote &&
    beat.register === self.register
  );
}
