import { mismatchOf } from '../../../../reference/m580';
import type { Defect } from '../fault';
import type { M580SourcedFault } from './blind-fault';

const keepsRunAfterTransfer: Defect = (sound) => {
  let run = false;
  return {
    applicationToSend(self) {
      const sent = sound.applicationToSend(self);
      run ||= sent?.run === true;
      return sent && { ...sent, run };
    },
    powerUp(self) {
      run = false;
      sound.powerUp(self);
    },
  };
};

export const SECOND_COMMAND_FAULTS: readonly M580SourcedFault[] = [
  {
    name: 'waiting-controller-ignores-stop-remote',
    says: "A controller in Wait ignores the primary's CMD_STOP_REMOTE.",
    kind: 'state',
    source: 'Hot Standby Commands: CMD_STOP_REMOTE',
    shownBy: ['power-on:both', 'modify:code', 'stop-remote:A'],
    controller: (sound, host) => ({
      remoteOrder: (partner) => (host.controller().role === 'wait' ? undefined : sound.remoteOrder(partner)),
    }),
  },
  {
    name: 'mismatched-standby-drops-swap',
    says: 'CMD_SWAP written on the standby is dropped while an allowed logic mismatch exists.',
    kind: 'state',
    source: 'Transferring the Application from the Primary to the Standby Controller',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code', 'swap:B'],
    controller: (sound) => ({
      writeBit(self, bit, value) {
        const isDropped = bit === 'CMD_SWAP' && self.phase === 'standby' && mismatchOf(self).logic;
        if (!isDropped) sound.writeBit(self, bit, value);
      },
    }),
  },
  {
    name: 'later-transfers-start-partner-unasked',
    says: 'After one transfer with CMD_RUN_AFTER_TRANSFER, every later one starts the partner, although the bit reads 0.',
    kind: 'repeated',
    source: 'T_M_ECPU_HSBY DDT: CMD_RUN_AFTER_TRANSFER',
    shownBy: [
      'power-on:both',
      'allow:logic',
      'modify:code',
      'run-after-transfer:A',
      'transfer-app:A',
      'modify:code',
      'transfer-app:A',
    ],
    controller: keepsRunAfterTransfer,
  },
];
