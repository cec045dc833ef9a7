import type { Clock, Timer } from '../clock';
import type { DdtBit } from './ddt';
import { acceptsChange, initialValuesDiffer } from './mismatch';
import type { Parcel, Port } from './port';
import type { Readings } from './settings';
import type { Heartbeat, Knowledge, Self } from './state';
import { isPaired, linkWorksBothWays } from './state';

/** How one controller treats the commands of the DDT and of the programming tool. */
export interface CommandParts {
  /** The application, or an animation table, writes a bit. */
  writeBit(self: Knowledge, bit: DdtBit, value: boolean): void;
  /** What the partner's heartbeat orders this controller to do. */
  remoteOrder(self: Self, partner: Heartbeat): 'stop' | 'run' | undefined;
  adoptFlags(self: Knowledge, primary: Heartbeat): void;
  /** Whether this controller should send its application now. */
  transferIsDue(self: Self): boolean;
  /** What it then sends. With `undefined` there is nothing to do. */
  parcel(self: Self): Parcel | undefined;
  endTransfer(self: Knowledge, sent: boolean): void;
  compareInitialValues(self: Knowledge): void;
  acceptsChange(self: Self, touchesSafeProgram: boolean): boolean;
  /** An application has been loaded. */
  install(self: Knowledge, parcel: Parcel): void;
  saveBackup(self: Knowledge): void;
  /** The controller has booted, and is about to go to RUN if it has an application. */
  powerUp(self: Knowledge, start: 'warm' | 'cold'): void;
}

const COMMAND_FIELDS = {
  CMD_SWAP: 'swap',
  CMD_APP_TRANSFER: 'transfer',
  CMD_RUN_AFTER_TRANSFER: 'runAfterTransfer',
  CMD_RUN_REMOTE: 'runRemote',
  CMD_STOP_REMOTE: 'stopRemote',
  CMD_COMPARE_INITIAL_VALUE: 'compare',
} as const;

function writeBit(self: Knowledge, bit: DdtBit, value: boolean): void {
  if (bit === 'PLCA_ONLINE' || bit === 'PLCB_ONLINE') {
    if (self.designation === (bit === 'PLCA_ONLINE' ? 'A' : 'B')) self.online = value;
  } else if (bit === 'LOGIC_MISMATCH_ALLOWED' || bit === 'FW_MISMATCH_ALLOWED') {
    if (self.phase === 'primary') self[bit === 'FW_MISMATCH_ALLOWED' ? 'firmwareAllowed' : 'logicAllowed'] = value;
  } else self[COMMAND_FIELDS[bit]] = value;
}

function transferIsDue(self: Self, readings: Readings): boolean {
  if (self.phase !== 'primary') return false;
  const { partner, blankPartner } = self;
  if (blankPartner !== undefined) return blankPartner.designation !== 'clear' && blankPartner.hearsLink;
  const asked = self.transfer || (readings.transferFromStandby && partner?.phase === 'standby' && partner.transfer);
  return asked && linkWorksBothWays(self) && partner?.phase !== 'primary';
}

function parcel({ backup, partner, logicAllowed, firmwareAllowed, runAfterTransfer }: Self): Parcel | undefined {
  if (backup === undefined || backup === partner?.application) return undefined;
  return { application: backup, logicAllowed, firmwareAllowed, run: runAfterTransfer };
}

function clearCommands(self: Knowledge): void {
  self.swap = self.transfer = self.runAfterTransfer = self.runRemote = self.stopRemote = self.compare = false;
  self.initialValuesDiffer = false;
}

export function commandParts(readings: Readings): CommandParts {
  return {
    writeBit,
    remoteOrder(_self, partner) {
      if (partner.stopRemote) return partner.phase === 'primary' || readings.stopRemoteFromAny ? 'stop' : undefined;
      return partner.runRemote && partner.phase === 'primary' ? 'run' : undefined;
    },
    adoptFlags(self, primary) {
      self.logicAllowed = primary.logicAllowed;
      self.firmwareAllowed = primary.firmwareAllowed;
    },
    transferIsDue: (self) => transferIsDue(self, readings),
    parcel,
    endTransfer(self, sent) {
      self.transfer = false;
      if (sent) self.runAfterTransfer = false;
    },
    compareInitialValues(self) {
      self.initialValuesDiffer = !isPaired(self) || initialValuesDiffer(self);
      self.compare = false;
    },
    acceptsChange,
    install(self, { application, logicAllowed, firmwareAllowed }) {
      self.application = self.backup = application;
      self.counterpart = self.partner?.application ?? application;
      clearCommands(self);
      self.logicAllowed = logicAllowed;
      self.firmwareAllowed = firmwareAllowed;
      self.online = true;
    },
    saveBackup(self) {
      self.backup = self.application;
    },
    powerUp(self, start) {
      clearCommands(self);
      self.maintenance = false;
      if (self.designation === 'clear') self.application = self.backup = undefined;
      if (start === 'cold') self.logicAllowed = self.firmwareAllowed = false;
      if (start === 'cold' || !readings.offlineSurvivesRestart) self.online = true;
    },
  };
}

/** How long a standby asks for a swap before it concludes that the primary cannot hear it. */
const SWAP_REQUEST_MS = 500;

/** The time that the receiver of an application has, beyond loading it, to report so. */
const TRANSFER_MARGIN_MS = 50;

/** Carries out the commands that stand in a controller's own DDT, and resets them. */
export class Commands {
  private readonly swapRequest: Timer;
  private readonly transfer: Timer;

  constructor(
    private readonly self: Knowledge,
    private readonly parts: CommandParts,
    private readonly port: Port,
    private readonly loadMs: number,
    clock: Clock,
    review: () => void,
  ) {
    this.swapRequest = clock.timer(() => {
      self.swap = false;
      review();
    });
    this.transfer = clock.timer(() => {
      parts.endTransfer(self, true);
      review();
    });
  }

  /** `handingOver` says that the controller is in the Wait between Primary and Standby. */
  carryOut(handingOver: boolean): void {
    const { self, parts } = this;
    const remote = self.partner?.phase;
    if (self.swap && !handingOver && !isPaired(self)) self.swap = false;
    if (!self.swap) this.swapRequest.cancel();
    else if (!this.swapRequest.running) this.swapRequest.start(SWAP_REQUEST_MS);
    if (self.phase !== 'primary') self.runAfterTransfer = false;
    if (remote === 'standby' || remote === 'wait') self.runRemote = false;
    if (self.compare) parts.compareInitialValues(self);
    if (!this.transfer.running && parts.transferIsDue(self)) this.sendApplication();
  }

  abandon(): void {
    this.swapRequest.cancel();
    this.transfer.cancel();
  }

  private sendApplication(): void {
    const sent = this.parts.parcel(this.self);
    if (sent === undefined) return this.parts.endTransfer(this.self, false);
    this.transfer.start(this.loadMs + TRANSFER_MARGIN_MS);
    this.port.sendApplication(sent);
  }
}
