import { Addresses } from './addresses';
import type { Configuration } from './configuration';
import type { Firmware, Objection, Solved } from './firmware';
import { Contact, type Frame, type Image, type Program } from './link';
import { hasPowerAnd, type Rack } from './rack';
import { NON_TRANSFER, type Role } from './registers';
import type { RemoteIo } from './remote-io';
import { layOut, StateRam } from './state-ram';
import type { Schedule } from './transfer-area';
import { Update } from './update';

/** A controller that is set to run and still offline after this many scans is held. */
export const SCANS_TO_FIND_A_ROLE = 14;

/** One rack. It knows its own switches, the frames that reach it and whether the remote I/O is being polled. */
export class Controller {
  readonly ram: StateRam;
  readonly update = new Update();
  program: Program = { logic: 0, project: 0, load: 0 };
  exec = 0;
  contact = new Contact();
  addresses = new Addresses();
  running = false;
  role: Role = 'offline';
  /** For how many scans it has been set to run, up to `SCANS_TO_FIND_A_ROLE`. */
  scansSetToRun = 0;
  /** What it had against the last primary, since it was set to run. */
  objection: Objection | undefined;
  solved: Solved = 'none';
  /** Whether it polled the remote I/O in the last scan. */
  polling = false;
  private joining = false;
  private silentScans = 0;
  private transfers = 0;
  private readonly schedule: Schedule;

  constructor(
    readonly rack: Rack,
    readonly firmware: Firmware,
    readonly configuration: Configuration,
  ) {
    this.ram = new StateRam(layOut(configuration.counts, configuration.heapWords));
    this.schedule = firmware.schedule(this.ram.layout, configuration);
    this.command = configuration.command;
  }

  get command(): number {
    return this.ram.read('4x', this.configuration.commandRegister);
  }

  set command(value: number) {
    this.ram.write('4x', this.configuration.commandRegister, value);
  }

  get status(): number {
    return this.ram.read('4x', this.configuration.nonTransfer.first + NON_TRANSFER.status);
  }

  /** The other controller, if they are in contact and acknowledge each other. */
  get partner(): Frame | undefined {
    const frame = this.contact.partner;
    return frame && this.firmware.recognises(this, frame) ? frame : undefined;
  }

  /** Changes in every scan in which the controller gets any further, so that idle time can be skipped. */
  get progress(): number {
    const counters = this.scansSetToRun + 16 * this.contact.doubt + 4096 * this.update.bytes;
    return this.status + 0x1_0000 * (this.command ^ counters) + this.silentScans / 1024;
  }

  start(): void {
    this.running = this.firmware.accepts(this.configuration);
    this.command = this.firmware.commandAtStart(this);
  }

  stop(): void {
    this.running = false;
    this.standDown();
  }

  /** State RAM and the program are battery-backed. */
  losePower(): void {
    this.stop();
    this.update.end();
    this.contact = new Contact();
    this.addresses = new Addresses();
  }

  transmit(): Frame | undefined {
    if (!hasPowerAnd('module', this.rack)) return undefined;
    const asked = this.role === 'primary' ? this.partner?.asksFor : undefined;
    const { first } = this.configuration.nonTransfer;
    return {
      designation: this.rack.slideSwitch,
      role: this.role,
      program: this.program,
      exec: this.exec,
      command: this.command,
      acknowledged: this.contact.received !== undefined,
      asksFor: this.update.phase === 'copying' ? 'program' : this.joining ? 'state-ram' : 'nothing',
      reverse: NON_TRANSFER.reverse.map((at) => this.ram.read('4x', first + at)),
      image: asked && this.imageFor(asked),
      programBytes: asked === 'program' ? this.firmware.updateBlockBytes(this) : 0,
    };
  }

  /** Takes the partner's frame, if one came, and the data in it. Nobody has solved any logic in this scan yet. */
  receive(frame: Frame | undefined): void {
    this.contact.take(hasPowerAnd('module', this.rack) ? frame : undefined, this.firmware.linkTimeOut(this));
    if (!frame || frame !== this.partner || !this.firmware.isFit(this)) return;
    if (this.role === 'primary') this.firmware.storeReverse(this, frame);
    else if (frame.role !== 'primary') return;
    else if (this.update.phase === 'copying') this.takeBlock(frame);
    else if (this.joining && frame.image) this.firmware.store(this, frame.image);
    else if (this.firmware.copiesCommand(this)) this.command = frame.command;
  }

  scan(scan: number, now: number, remoteIo: RemoteIo): void {
    this.solved = 'none';
    this.polling = false;
    if (!hasPowerAnd('cpu', this.rack)) return this.standDown();
    if (this.role !== 'primary') this.update.follow(this.rack.key, this.rack.buttonDown);
    this.chooseRole(remoteIo.silence(scan) > 0);
    const status = this.firmware.status(this);
    this.ram.write('4x', this.configuration.nonTransfer.first + NON_TRANSFER.status, status);
    this.addresses.follow(this, now);
    if (this.running) this.solved = this.firmware.solves(this);
    this.polling = this.solved === 'all' && this.rack.missing !== 'rio-head';
    if (this.polling) remoteIo.poll(scan, this.ram.words[this.setpointWord] ?? 0);
  }

  /** The application copies one word to the drop: the last of the heap, or of the holding registers if it has none. */
  get setpointWord(): number {
    const { start, heapWords, words } = this.ram.layout;
    return (heapWords > 0 ? start.heap + heapWords : words) - 1;
  }

  private chooseRole(silent: boolean): void {
    const { firmware, partner } = this;
    const primary = partner?.role === 'primary' ? partner : undefined;
    const command = primary?.command ?? this.command;
    const able = this.running && firmware.isFit(this) && this.update.phase === 'idle';
    if (!able || !firmware.isSetToRun(this, command)) return this.standDown();
    if (this.role === 'primary') return firmware.keepsControl(this) ? undefined : this.standDown();

    this.scansSetToRun = Math.min(this.scansSetToRun + 1, SCANS_TO_FIND_A_ROLE);
    if (primary) this.objection = firmware.objection(this, primary, command);
    const patience = firmware.patience(this);
    this.silentScans = silent && patience < Infinity ? this.silentScans + 1 : 0;
    if (this.silentScans >= patience) {
      this.role = 'primary';
      this.joining = false;
    } else if (this.role === 'standby') {
      // A partner that has just left the primary's role is no reason to go: the remote I/O is about to fall silent.
      this.joining = partner !== undefined && this.objection === undefined;
      if (!this.joining) this.role = 'offline';
    } else {
      const fed = this.joining && primary?.image !== undefined;
      this.joining = primary !== undefined && this.objection === undefined && firmware.mayJoin(this);
      if (this.joining && fed) this.role = 'standby';
    }
    if (this.role !== 'offline') this.scansSetToRun = SCANS_TO_FIND_A_ROLE;
  }

  private standDown(): void {
    this.role = 'offline';
    this.joining = false;
    this.objection = undefined;
    this.scansSetToRun = 0;
    this.silentScans = 0;
  }

  private imageFor(asked: Frame['asksFor']): Image | undefined {
    const { words } = this.ram;
    if (asked === 'nothing') return undefined;
    if (asked === 'program') return { words, runs: [{ from: 0, to: words.length }] };
    return { words, runs: this.schedule[this.transfers++ % this.schedule.length] ?? [] };
  }

  private takeBlock(frame: Frame): void {
    if (!frame.image || !this.update.receive(frame.programBytes)) return;
    this.firmware.store(this, frame.image);
    this.firmware.install(this, frame);
    this.update.end();
  }
}
