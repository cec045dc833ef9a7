import { isPartlyHalted, mismatchOf } from '../../../reference/m580';
import { fault, handsOver, overlooks, refusesStandby, reports, reportsStatus, staysPrimary, type Fault } from './fault';

export const SAFETY_FAULTS: readonly Fault[] = [
  fault(
    'safe-halt-missed',
    'A primary whose SAFE task is halted keeps control beside a sound standby.',
    staysPrimary('partialHalt', (self) => self.safe === 'halt'),
  ),
  fault(
    'process-halt-missed-on-b',
    'B keeps control with its process tasks halted, beside a sound standby.',
    staysPrimary('partialHalt', (self) => self.process === 'halt'),
    'B',
  ),
  fault(
    'hands-over-to-halted-standby',
    'A partly halted A hands over to a standby that is partly halted too.',
    handsOver(isPartlyHalted),
    'A',
  ),
  fault('maintenance-survives-switchover', 'A standby that takes over stays in maintenance mode.', (sound) => ({
    takeOver(memory, self) {
      const { maintenance } = self;
      sound.takeOver(memory, self);
      self.maintenance = maintenance;
    },
  })),
  fault('mode-travels-with-transfer', "A transfer gives the receiver the primary's operating mode.", (sound) => ({
    install(self, sent) {
      sound.install(self, sent);
      self.maintenance = self.partner?.maintenance ?? false;
    },
  })),
  fault(
    'safe-mismatch-tolerated',
    'The standby stays one with other SAFE logic, with both in safety mode.',
    overlooks('safeLogic'),
  ),
  fault(
    'safe-mismatch-never-allowed',
    'The standby waits on other SAFE logic, even in maintenance mode.',
    refusesStandby('safeLogic', (self) => mismatchOf(self).safeLogic),
  ),
  fault(
    'safe-mismatch-not-shown',
    'SAFETY_LOGIC_MISMATCH is never set.',
    reports(() => ({ SAFETY_LOGIC_MISMATCH: false })),
  ),
  fault('standby-runs-safe-logic', 'The standby executes SAFE sections.', () => ({
    runsSafeLogic: (self) => self.phase !== 'wait',
  })),
  fault('waiting-runs-safe-logic', 'A waiting controller executes SAFE sections.', () => ({
    runsSafeLogic: (self) => self.phase !== 'standby',
  })),
  fault(
    'safe-state-follows-mast',
    "SAFE_TASK_STATE shows the MAST task's state.",
    reportsStatus('LOCAL_HSBY_STS', (status) => ({ SAFE_TASK_STATE: status.MAST_TASK_STATE })),
  ),
  fault('safe-overrun-not-shown', 'SAFE_SYNCHRONIZED stays set when the standby misses SAFE data.', () => ({
    isSynchronized: (acknowledged, task) => acknowledged || task === 'safe',
  })),
];
