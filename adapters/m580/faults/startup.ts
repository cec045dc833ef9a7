import { hasConflict, type Self } from '../../../reference/m580';
import { fault, overlooks, refusesStandby, type Defect, type Fault } from './fault';

function elects(result: 'primary' | 'follow', when: (self: Self) => boolean): Defect {
  return (sound) => ({ elect: (self) => (when(self) ? result : sound.elect(self)) });
}

const together = (self: Self): boolean => self.partner?.phase === 'starting' && self.partner.online;

/** It misses the Hot Standby link only once it has heard it since it started. */
const startsWithoutLink: Defect = (sound) => {
  let heard = false;
  return {
    obstacles(self) {
      heard = self.hearsLink || (heard && self.phase !== 'starting');
      return { ...sound.obstacles(self), ...(!heard && self.phase !== 'wait' && { link: false }) };
    },
  };
};

export const STARTUP_FAULTS: readonly Fault[] = [
  fault(
    'b-wins-simultaneous-start',
    'At a simultaneous start, the controller designated B becomes primary.',
    (sound) => ({
      elect(self) {
        const tie = together(self) && !hasConflict(self) && self.reachesDrop === self.partner?.reachesDrop;
        if (!tie) return sound.elect(self);
        return self.designation === 'B' ? 'primary' : undefined;
      },
    }),
  ),
  fault(
    'start-ignores-drops',
    'At a simultaneous start A becomes primary, and stays so, though only B sees a drop.',
    (sound) => {
      let startedBlind = false;
      return {
        elect(self) {
          if (!together(self) || hasConflict(self)) return sound.elect(self);
          startedBlind = !self.reachesDrop;
          return self.designation === 'A' ? 'primary' : undefined;
        },
        whyStepDown(self) {
          const reasons = sound.whyStepDown(self);
          startedBlind &&= !self.reachesDrop;
          return startedBlind ? { ...reasons, drops: false } : reasons;
        },
      };
    },
  ),
  fault(
    'a-always-starts-primary',
    'A controller designated A takes control when it starts, though B is primary already.',
    elects('primary', (self) => self.designation === 'A' && !hasConflict(self)),
  ),
  fault(
    'no-start-without-drops',
    'A controller that starts alone and sees no drop waits.',
    elects('follow', (self) => self.partner === undefined && !self.reachesDrop),
  ),
  fault(
    'b-never-starts-alone',
    'B waits when it starts and hears no partner.',
    elects('follow', (self) => self.partner === undefined),
    'B',
  ),
  fault(
    'conflict-elects-a-primary',
    'One of two controllers with equal designations becomes primary at a simultaneous start.',
    elects('primary', (self) => together(self) && hasConflict(self)),
    'A',
  ),
  fault(
    'conflict-allows-standby',
    'A controller becomes standby beside a primary with its own designation.',
    overlooks('designation'),
  ),
  fault('standby-starts-without-link', 'A starting controller becomes standby over the ring alone.', startsWithoutLink),
  fault(
    'standby-starts-without-drops',
    'A controller that starts without a drop becomes standby, not waiting.',
    overlooks('drops'),
  ),
  fault(
    'no-standby-without-drops',
    'A controller that sees no drop waits, though the primary sees none either.',
    refusesStandby('drops', (self) => self.dropsLost),
  ),
  fault('clear-keeps-application', 'A start with the switch on Clear leaves the application in place.', (sound) => ({
    powerUp(self) {
      sound.powerUp(self);
      self.cleared = false;
    },
  })),
];
