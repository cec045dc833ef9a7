import { COMMAND } from '../../../reference/chs/registers';
import type { Run, Schedule } from '../../../reference/chs/transfer-area';
import { ALL, CHS, fault, LADDER, type Fault } from './fault';

function changeRuns(schedule: Schedule, change: (run: Run) => Run): Schedule {
  return schedule.map((runs) => runs.map(change));
}

/** Faults in the programs that a standby tolerates, and in what reaches it. */
export const DATA_FAULTS: readonly Fault[] = [
  fault('mismatch-tolerated', LADDER, 'A standby with other logic stays, whatever bit 13 says.', (sound) => ({
    objection: (self, primary, command) => sound.objection(self, primary, command | COMMAND.mismatchAllowed),
  })),
  fault('mismatch-never-tolerated', LADDER, 'A standby with other logic goes, whatever bit 13 says.', (sound) => ({
    objection: (self, primary, command) => sound.objection(self, primary, command & ~COMMAND.mismatchAllowed),
  })),
  fault('iec-obeys-mismatch-bit', ['quantum-iec'], 'Bit 13 lets a standby outlast an online change.', (sound) => ({
    objection: (self, primary, command) =>
      command & COMMAND.mismatchAllowed ? undefined : sound.objection(self, primary, command),
  })),
  fault('iec-accepts-pc-download', ['quantum-iec'], 'A download from a PC brings the standby back.', (sound) => ({
    programsDiffer: (self, partner) =>
      sound.programsDiffer(self, { ...partner, program: { ...partner.program, load: self.program.load } }),
  })),
  fault('exec-not-compared', CHS, 'A controller with another exec becomes standby.', (sound) => ({
    objection: (self, primary, command) => sound.objection(self, { ...primary, exec: self.exec }, command),
  })),
  fault('update-loses-program', CHS, 'An update ends without installing the program.', () => ({
    install: () => undefined,
  })),
  fault('update-stalls-primary', CHS, 'The primary solves no I/O logic while it sends its program.', (sound) => ({
    solves: (self) => (self.partner?.asksForProgram ? 'none' : sound.solves(self)),
  })),
  fault('standby-solves-all', ALL, 'The standby solves every segment.', (sound) => ({
    solves: (self) => (self.role === 'standby' ? 'all' : sound.solves(self)),
  })),
  fault('iec-standby-solves', ['quantum-iec'], 'The standby solves its first segment.', (sound) => ({
    solves: (self) => (self.role === 'standby' ? 'segment-1' : sound.solves(self)),
  })),
  fault('stale-standby', ALL, 'A standby gets state RAM when it joins, and only the command after that.', (sound) => {
    let joining = false;
    return {
      mayJoin(self) {
        joining = self.role === 'offline';
        return sound.mayJoin(self);
      },
      store(self, primary) {
        if (joining) sound.store(self, primary);
        else self.command = primary.command;
      },
    };
  }),
  fault('torn-transfer', ALL, 'The last holding register is left out of the transfer.', (sound) => ({
    schedule: (layout, configuration) =>
      changeRuns(sound.schedule(layout, configuration), ({ from, to }) => ({
        from,
        to: Math.min(to, layout.words - 1),
      })),
  })),
  fault('heap-not-transferred', ['quantum-iec'], 'State RAM travels without the IEC heap.', (sound) => ({
    schedule: (layout, configuration) => sound.schedule({ ...layout, heapWords: 0 }, configuration),
  })),
  fault('non-transfer-leaks', ALL, 'The last register of the non-transfer area is transferred.', (sound) => ({
    schedule(layout, configuration) {
      const { first, length } = configuration.nonTransfer;
      return sound.schedule(layout, { ...configuration, nonTransfer: { first, length: length - 1 } });
    },
  })),
  fault('second-reverse-register-lost', ALL, 'Only the first reverse-transfer register travels.', (sound) => ({
    storeReverse: (self, partner) => sound.storeReverse(self, { ...partner, reverse: partner.reverse.slice(0, 1) }),
  })),
  fault('default-area-not-rounded', ['quantum'], 'The 12K area ends at 409000, not at a multiple of 16.', (sound) => ({
    schedule(layout, configuration) {
      const end = layout.start['4x'] + 9008;
      return changeRuns(sound.schedule(layout, configuration), ({ from, to }) => ({
        from,
        to: to === end ? to - 8 : to,
      }));
    },
  })),
  fault('additional-data-late', ['quantum'], 'Additional data takes twice the configured scans.', (sound) => ({
    schedule(layout, configuration) {
      const { transfer } = configuration;
      const schedule = sound.schedule(layout, configuration);
      if (transfer.kind !== 'additional') return schedule;
      const regular = sound.schedule(layout, { ...configuration, transfer: { ...transfer, kind: 'user-defined' } });
      return schedule.flatMap((runs) => [runs, ...regular]);
    },
  })),
  fault('empty-additional-starts', ['quantum'], 'It starts with the additional option and no such data.', () => ({
    accepts: () => true,
  })),
  fault('16-bit-limit-short', ['984'], 'A 16-bit controller refuses a non-transfer area of 255.', (sound) => ({
    accepts(configuration) {
      const { first, length } = configuration.nonTransfer;
      const longer = { first, length: length + Number(configuration.cpuBits === 16) };
      return sound.accepts({ ...configuration, nonTransfer: longer });
    },
  })),
];
