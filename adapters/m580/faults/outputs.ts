import { anyOf } from '../../../reference/m580';
import { fault, takes, type Defect, type Fault } from './fault';

/** The new primary clears its output image, and writes it before its program has run. */
const outputsBump: Defect = (sound) => {
  let firstScan = false;
  return {
    takeOver(memory, self) {
      sound.takeOver(memory, self);
      memory.coil = false;
      memory.output = 0;
      firstScan = true;
    },
    sectionsToRun(self, configured) {
      const skipped = firstScan;
      firstScan = false;
      return skipped ? 'none' : sound.sectionsToRun(self, configured);
    },
  };
};

/** The former primary is standby at once, and leaves its partner the time to take over. */
const skipsWait: Defect = (sound) => {
  let handingOver = false;
  return {
    handOverPhase: 'standby',
    whyStepDown(self) {
      const reasons = sound.whyStepDown(self);
      handingOver = anyOf(reasons);
      return reasons;
    },
    standbyTakesOver(self) {
      handingOver &&= self.partner?.phase === 'standby';
      return !handingOver && sound.standbyTakesOver(self);
    },
  };
};

export const OUTPUT_FAULTS: readonly Fault[] = [
  fault('outputs-bump', 'The new primary writes zeros to the outputs for one scan.', outputsBump),
  fault('waiting-drives-outputs', 'A waiting controller writes to the drops.', (sound) => ({
    drivesOutputs: (self) => self.phase === 'wait' || sound.drivesOutputs(self),
  })),
  fault(
    'b-drives-no-outputs',
    'As primary, B does not write to the drops.',
    () => ({ drivesOutputs: () => false }),
    'B',
  ),
  fault('lost-inputs-frozen', 'The inputs of a lost drop keep their last value.', () => ({
    lostInput: (last) => last,
  })),
  fault(
    'device-reconnects-late',
    'The new primary reaches the distributed device after its hold-up time.',
    takes({ deviceConnectMs: 6500 }),
  ),
  {
    name: 'hold-up-halved',
    says: 'A drop falls back after half its hold-up time.',
    plant: { dropHoldUp: (ms) => ms / 2 },
  },
  {
    name: 'hold-up-doubled',
    says: 'A drop falls back after twice its hold-up time.',
    plant: { dropHoldUp: (ms) => 2 * ms },
  },
  {
    name: 'device-hold-up-doubled',
    says: 'The distributed device falls back after twice its hold-up time.',
    plant: { deviceHoldUp: (ms) => 2 * ms },
  },
];

export const TIME_FAULTS: readonly Fault[] = [
  fault('link-timeout-1s', 'The standby waits after 1 s without the Hot Standby link.', takes({ linkTimeoutMs: 1000 })),
  fault(
    'link-timeout-2800ms',
    'The standby waits after 2.8 s without the Hot Standby link.',
    takes({ linkTimeoutMs: 2800 }),
  ),
  fault(
    'link-timeout-10s-on-b',
    'B waits only after 10 s without the Hot Standby link.',
    takes({ linkTimeoutMs: 10_000 }),
    'B',
  ),
  fault('slow-detection', 'A silent primary is detected after more than 20 ms.', takes({ graceMs: 20 })),
  fault('swap-skips-wait', 'The former primary becomes standby without passing through Wait.', skipsWait),
];
