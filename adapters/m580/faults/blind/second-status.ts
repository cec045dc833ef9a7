import { reports, reportsStatus } from '../fault';
import type { M580SourcedFault } from './blind-fault';
import { afterMsOf, forMsAfter, moves, triggered } from './triggers';

export const SECOND_STATUS_FAULTS: readonly M580SourcedFault[] = [
  {
    name: 'backup-clears-change-count',
    says: "APP_BUILDCHANGE_DIFF counts from the controller's own backup, so saving the backup clears it.",
    kind: 'plain',
    source: 'T_M_ECPU_HSBY DDT: APP_BUILDCHANGE_DIFF',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code', 'backup:A'],
    controller: reports(({ APP_BUILDCHANGE_DIFF: apart }, { phase, application, backup }) => ({
      APP_BUILDCHANGE_DIFF: phase === 'primary' ? Math.min(apart, application.changes - backup.changes) : apart,
    })),
  },
  {
    name: 'layout-check-misses-deletions',
    says: 'DATA_LAYOUT_MISMATCH is set for added variables, but not for deleted ones.',
    kind: 'plain',
    source: 'Effects of Online Modifications to Hot Standby Data',
    shownBy: ['power-on:both', 'allow:logic', 'modify:delete-data'],
    controller: reports((ddt, { application, counterpart }) => ({
      DATA_LAYOUT_MISMATCH: ddt.DATA_LAYOUT_MISMATCH && application.arrays.added !== counterpart.arrays.added,
    })),
  },
  {
    name: 'remote-eio-error-is-the-local-one',
    says: "REMOTE_HSBY_STS.EIO_ERROR shows the controller's own drops, and not its partner's.",
    kind: 'plain',
    source: 'T_M_ECPU_HSBY_STS Data Type: EIO_ERROR',
    shownBy: ['power-on:both', 'ring:b-no-drops'],
    controller: reportsStatus('REMOTE_HSBY_STS', (_status, self) => ({ EIO_ERROR: self.dropsLost })),
  },
  {
    name: 'app-mismatch-after-link-returns',
    says: 'APP_MISMATCH is set for 1.2 s when the Hot Standby link returns to a waiting controller.',
    kind: 'transient',
    source: 'T_M_ECPU_HSBY DDT: APP_MISMATCH',
    shownBy: ['power-on:both', 'link:down', 'link:up'],
    controller: triggered(
      forMsAfter(1200, (before, now) => before.phase === 'wait' && !before.hearsLink && now.hearsLink),
      (isActive) => reports(() => (isActive() ? { APP_MISMATCH: true } : {})),
    ),
  },
  {
    name: 'new-primary-shows-former-letter',
    says: "For 0.8 s after a switchover, the new primary shows the former primary's PLC_A and PLC_B as its own.",
    kind: 'transient',
    source: 'T_M_ECPU_HSBY_STS Data Type: PLC_A, PLC_B',
    shownBy: ['power-on:both', 'stop:A'],
    controller: triggered(forMsAfter(800, moves('standby', 'primary')), (isActive) =>
      reportsStatus('LOCAL_HSBY_STS', ({ PLC_A, PLC_B }) => (isActive() ? { PLC_A: PLC_B, PLC_B: PLC_A } : {})),
    ),
  },
  {
    name: 'link-error-when-standby-stops',
    says: 'The primary sets HSBY_LINK_ERROR for 1.5 s when its standby goes to Stop, although the link is sound.',
    kind: 'transient',
    source: 'T_M_ECPU_HSBY_STS Data Type: HSBY_LINK_ERROR',
    shownBy: ['power-on:both', 'stop:B'],
    controller: triggered(
      forMsAfter(1500, (before, now) => before.partner?.phase === 'standby' && now.partner?.phase === 'stop'),
      (isActive) => reportsStatus('LOCAL_HSBY_STS', () => (isActive() ? { HSBY_LINK_ERROR: true } : {})),
    ),
  },
  {
    name: 'stopped-partner-ages-out',
    says: 'REMOTE_STS_VALID falls once the partner has been in Stop for 45 s, although both links are up.',
    kind: 'late',
    source: 'Transfer of the Hot Standby DDT',
    shownBy: ['power-on:both', 'stop:B', 'hold:1min'],
    controller: triggered(
      afterMsOf(45_000, (self) => self.partner?.phase === 'stop'),
      (isActive) => reports(() => (isActive() ? { REMOTE_STS_VALID: false } : {})),
    ),
  },
];
