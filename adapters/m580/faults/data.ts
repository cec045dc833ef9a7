import { bytesOnlyIn, INITIAL_STEP, mismatchOf, type Frame, type Memory } from '../../../reference/m580';
import { fault, reports, reportsStatus, type Defect, type Fault } from './fault';

/** The first half of a frame holds the head counter and the even %MW words. */
function storeFirstHalf(memory: Memory, frame: Frame): void {
  memory.headCount = frame.headCount;
  for (let at = 0; at < frame.words.length; at += 2) memory.words[at] = frame.words[at] ?? 0;
}

function copyOf(frame: Frame): Frame {
  return { ...frame, words: frame.words.slice() };
}

/** The words count too: the served pair keeps the shim's variables there. */
function withoutVariables(frame: Frame, { values, words }: Memory): Frame {
  return { ...frame, values, words };
}

function afterTakeover(spoil: (memory: Memory) => unknown): Defect {
  return (sound) => ({
    takeOver(memory, self) {
      sound.takeOver(memory, self);
      spoil(memory);
    },
  });
}

/** Stores each frame when the next one comes, and lets `also` add to it from that one. */
function storesLate(also?: (memory: Memory, frame: Frame) => void): Defect {
  return (sound) => {
    let previous: Frame | undefined;
    return {
      storeFrame(memory, frame, self) {
        sound.storeFrame(memory, previous ?? frame, self);
        also?.(memory, frame);
        previous = copyOf(frame);
      },
    };
  };
}

export const DATA_FAULTS: readonly Fault[] = [
  fault('data-one-scan-late', "The standby stores each scan's data a scan late.", storesLate()),
  fault('data-torn', 'Half of the exchanged data is a scan older than the other half.', storesLate(storeFirstHalf)),
  fault(
    'data-not-buffered',
    'The standby stores data as it comes, so a switchover during the transfer tears it.',
    (sound) => ({
      beginFrame(memory, frame, self) {
        sound.beginFrame(memory, frame, self);
        if (sound.acceptsData(self, 'mast')) storeFirstHalf(memory, frame);
      },
    }),
  ),
  fault(
    'variables-not-stored-on-b',
    'As standby, B acknowledges exchanged variables and does not store them.',
    (sound) => ({
      storeFrame: (memory, frame, self) => sound.storeFrame(memory, withoutVariables(frame, memory), self),
    }),
    'B',
  ),
  fault('every-variable-exchanged', 'Variables without Exchange On STBY reach the standby too.', (sound) => ({
    storeFrame(memory, frame, self) {
      sound.storeFrame(memory, frame, self);
      memory.values = frame.values;
    },
  })),
  fault('waiting-gets-data', "A waiting controller stores the primary's data.", (sound) => ({
    acceptsData: (self, task) => self.phase === 'wait' || sound.acceptsData(self, task),
  })),
  fault(
    'no-data-on-layout-mismatch',
    'With different layouts, the variables that both have are not exchanged.',
    (sound) => ({
      storeFrame: (memory, frame, self) =>
        sound.storeFrame(memory, mismatchOf(self).layout ? withoutVariables(frame, memory) : frame, self),
    }),
  ),
  fault('values-lost-at-switchover', 'The new primary starts from initial values.', (sound) => ({
    takeOver(memory, self) {
      sound.takeOver(memory, self);
      memory.values = self.application.variables.map(({ initial }) => initial);
      memory.words.fill(0);
    },
  })),
  fault(
    'counters-restart',
    'The new primary counts from 0.',
    afterTakeover((memory) => (memory.headCount = memory.tailCount = 0)),
  ),
  fault('clock-not-carried-on', 'The new primary goes on with its own time of day.', (sound) => ({
    takeOver(memory, self) {
      memory.primaryClockOffset = memory.clockOffset;
      sound.takeOver(memory, self);
    },
  })),
  fault('charts-not-reset', 'A switchover leaves modified SFC charts where they were.', (sound) => ({
    takeOver(memory, self) {
      const { steps } = memory;
      sound.takeOver(memory, self);
      memory.steps = steps;
    },
  })),
  fault(
    'every-chart-reset',
    'One modified SFC chart makes a switchover reset them all.',
    afterTakeover(
      (memory) => memory.steps.includes(INITIAL_STEP) && (memory.steps = memory.steps.map(() => INITIAL_STEP)),
    ),
  ),
  fault(
    'layout-mismatch-not-shown',
    'DATA_LAYOUT_MISMATCH is never set.',
    reports(() => ({ DATA_LAYOUT_MISMATCH: false })),
  ),
  fault(
    'discarded-rounded-down',
    'DATA_DISCARDED is rounded down.',
    reports((ddt, { phase, application, counterpart }) => {
      if (ddt.DATA_DISCARDED === 0) return {};
      const bytes = phase === 'primary' ? bytesOnlyIn(application, counterpart) : bytesOnlyIn(counterpart, application);
      return { DATA_DISCARDED: Math.floor(bytes / 1024) };
    }),
  ),
  fault(
    'not-updated-one-too-many',
    'DATA_NOT_UPDATED is 1 kB too large.',
    reports((ddt) => (ddt.DATA_NOT_UPDATED > 0 ? { DATA_NOT_UPDATED: ddt.DATA_NOT_UPDATED + 1 } : {})),
  ),
  fault(
    'registers-one-way',
    'The REGISTER words do not travel to the primary.',
    reportsStatus('REMOTE_HSBY_STS', ({ REGISTER, RUN_PRIMARY }) =>
      RUN_PRIMARY ? {} : { REGISTER: REGISTER.map(() => 0) },
    ),
  ),
  fault(
    'registers-frozen-in-stop',
    'A stopped controller gets no REGISTER words.',
    reportsStatus('REMOTE_HSBY_STS', ({ REGISTER }, self) =>
      self.phase === 'stop' ? { REGISTER: REGISTER.map(() => 0) } : {},
    ),
  ),
  fault(
    'registers-cut-short',
    'Only 32 of the 64 REGISTER words are exchanged.',
    reportsStatus('REMOTE_HSBY_STS', ({ REGISTER }) => ({
      REGISTER: REGISTER.map((word, at) => (at < 32 ? word : 0)),
    })),
  ),
  fault('fast-overrun-not-shown', 'FAST_SYNCHRONIZED stays set when the standby misses FAST data.', () => ({
    isSynchronized: (acknowledged, task) => acknowledged || task === 'fast',
  })),
  fault('mast-never-synchronized', 'MAST_SYNCHRONIZED is never set on the primary.', () => ({
    isSynchronized: (acknowledged, task) => acknowledged && task !== 'mast',
  })),
  fault('warm-start-loses-data', 'A warm start resets retained data.', (sound) => ({
    warmStart: (memory, self) => sound.coldStart(memory, self),
  })),
  fault('cold-start-keeps-data', 'A cold start keeps retained data.', (sound) => ({
    coldStart: (memory, self) => sound.warmStart(memory, self),
  })),
  fault('standby-runs-no-section', 'The standby executes no section, whatever is configured.', (sound) => ({
    sectionsToRun: (self, configured) => sound.sectionsToRun(self, self.phase === 'standby' ? 'none' : configured),
  })),
];
