import { mismatchOf } from '../../../reference/m580';
import { fault, overlooks, refusesStandby, reports, type Fault } from './fault';

export const APPLICATION_FAULTS: readonly Fault[] = [
  fault(
    'logic-mismatch-tolerated',
    'The standby stays one with a logic mismatch that is not allowed.',
    overlooks('logic'),
  ),
  fault(
    'logic-flag-ignored',
    'The standby waits on a logic mismatch although it is allowed.',
    refusesStandby('logic', (self) => mismatchOf(self).logic),
  ),
  fault(
    'firmware-mismatch-tolerated-on-b',
    'B is standby with other firmware, although that is not allowed.',
    overlooks('firmware'),
    'B',
  ),
  fault(
    'logic-flag-allows-firmware',
    'LOGIC_MISMATCH_ALLOWED also allows other firmware.',
    overlooks('firmware', (self) => self.logicAllowed),
  ),
  fault(
    'firmware-flag-ignored',
    'A controller with other firmware waits, whatever the flags say.',
    refusesStandby('firmware', (self) => mismatchOf(self).firmware),
  ),
  fault(
    'rebuild-tolerated',
    'With a logic mismatch allowed, a controller with an offline rebuild is standby.',
    overlooks('offlineBuild'),
  ),
  fault('other-project-tolerated', 'A controller with another project is standby.', overlooks('application')),
  fault(
    'zero-limit-ignored',
    'The mismatch flag works although the number of modifications is 0.',
    overlooks('logic', (self) => self.logicAllowed),
  ),
  fault('flags-lost-at-switchover', 'The new primary clears both mismatch flags.', (sound) => ({
    takeOver(memory, self) {
      sound.takeOver(memory, self);
      self.logicAllowed = self.firmwareAllowed = false;
    },
  })),
  fault('limit-not-enforced', 'Online changes are taken beyond the number of modifications.', () => ({
    acceptsChange: (self, touchesSafeProgram) => self.maintenance || !touchesSafeProgram,
  })),
  fault('limit-one-short', 'The last of the permitted online changes is refused.', (sound) => ({
    acceptsChange(self, touchesSafeProgram) {
      const { APP_BUILDCHANGE_DIFF, MAX_APP_BUILDCHANGE_DIFF } = sound.ddt(self);
      return APP_BUILDCHANGE_DIFF !== MAX_APP_BUILDCHANGE_DIFF - 1 && sound.acceptsChange(self, touchesSafeProgram);
    },
  })),
  fault(
    'changes-not-counted',
    'APP_BUILDCHANGE_DIFF stays 0.',
    reports(() => ({ APP_BUILDCHANGE_DIFF: 0 })),
  ),
  fault(
    'sfc-mismatch-not-shown',
    'SFC_MISMATCH is never set.',
    reports(() => ({ SFC_MISMATCH: false })),
  ),
  fault(
    'backup-mismatch-not-shown',
    'BACKUP_APP_MISMATCH stays 0 when the backups differ.',
    reports((_, self) => ({ BACKUP_APP_MISMATCH: self.partner === undefined })),
  ),
  fault(
    'firmware-mismatch-not-shown',
    'FW_MISMATCH is never set.',
    reports(() => ({ FW_MISMATCH: false })),
  ),
  fault('initial-values-always-equal', 'The comparison of initial values never finds a difference.', () => ({
    compareInitialValues: (self) => void (self.compare = self.initialValuesDiffer = false),
  })),
  fault('no-automatic-transfer', 'A cleared controller gets no application from the primary.', (sound) => ({
    transferIsDue: (self) => self.blankPartner === undefined && sound.transferIsDue(self),
  })),
  fault(
    'transfer-ignored-on-b',
    'As primary, B ignores CMD_APP_TRANSFER.',
    (sound) => ({ transferIsDue: (self) => sound.transferIsDue({ ...self, transfer: false }) }),
    'B',
  ),
  fault(
    'transfer-from-standby-to-primary',
    "CMD_APP_TRANSFER on the standby sends the standby's application.",
    (sound) => ({
      transferIsDue: (self) => (self.phase === 'standby' && self.transfer) || sound.transferIsDue(self),
    }),
  ),
  fault('equal-application-transferred', 'A transfer of an equal application stops the standby.', (sound) => ({
    applicationToSend: (self) => sound.applicationToSend({ ...self, partner: undefined }),
  })),
  fault(
    'always-runs-after-transfer',
    'The receiver of a transfer goes to RUN without CMD_RUN_AFTER_TRANSFER.',
    (sound) => ({
      applicationToSend: (self) => sound.applicationToSend({ ...self, runAfterTransfer: true }),
    }),
  ),
  fault('never-runs-after-transfer', 'CMD_RUN_AFTER_TRANSFER does nothing.', (sound) => ({
    applicationToSend: (self) => sound.applicationToSend({ ...self, runAfterTransfer: false }),
  })),
  fault('run-after-transfer-sticks', 'CMD_RUN_AFTER_TRANSFER is not reset after the transfer.', () => ({
    endTransfer: (self) => void (self.transfer = false),
  })),
  fault('transfer-skips-backup', "A loaded application does not replace the controller's backup.", (sound) => ({
    install(self, sent) {
      const { backup, cleared } = self;
      sound.install(self, sent);
      if (!cleared) self.backup = backup;
    },
  })),
];
