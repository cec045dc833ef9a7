import { Addresses } from './addresses';
import type { Configuration } from './configuration';
import type { Firmware, Objection, Self } from './firmware';
import { Contact, type Frame, type Program } from './link';
import type { Rack } from './rack';
import { NON_TRANSFER, type Role } from './registers';
import type { RemoteIo } from './remote-io';
import { layOut, StateRam } from './state-ram';
import type { Schedule } from './transfer-area';
import { BLOCK_BYTES, Update } from './update';

export const SCAN_MS = 20;

/** One rack. It knows its own switches, the frames that reach it and whether the remote I/O is being polled. */
export class Controller implements Self {
  readonly ram: StateRam;
  readonly update: Update;
  readonly contact = new Contact();
  readonly addresses = new Addresses();
  program: Program = { logic: 0, project: 0, load: 0 };
  exec = 0;
  running = false;
  role: Role = 'offline';
  /** For how many scans it has been fit and set to run. */
  readyScans = 0;
  /** What it had against the last primary that it met in that time. */
  objection: Objection | undefined;
  private transfers = 0;
  private readonly schedule: Schedule;

  constructor(
    readonly rack: Rack,
    readonly firmware: Firmware,
    readonly configuration: Configuration,
  ) {
    this.ram = new StateRam(layOut(configuration.counts, configuration.heapWords));
    this.update = new Update(rack);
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
    const { heard } = this.contact;
    return heard && this.firmware.recognises(this, heard) ? heard : undefined;
  }

  /** Whoever solves the I/O logic polls the remote I/O. */
  get polling(): boolean {
    return this.firmware.solves(this) === 'all';
  }

  start(): void {
    this.running = this.firmware.accepts(this.configuration);
    this.command = this.firmware.commandAtStart(this);
  }

  stop(): void {
    this.running = false;
    this.standDown();
  }

  /** State RAM and the program are battery-backed. An update under way is forgotten. */
  losePower(): void {
    this.stop();
    this.update.bytesToCome = 0;
  }

  transmit(): Frame {
    const { first } = this.configuration.nonTransfer;
    return {
      designation: this.rack.slideSwitch,
      role: this.role,
      program: this.program,
      exec: this.exec,
      command: this.command,
      reverse: NON_TRANSFER.reverse.map((at) => this.ram.read('4x', first + at)),
      words: this.ram.words,
      runs: this.schedule[this.transfers++ % this.schedule.length] ?? [],
      asksForProgram: this.update.copying,
      programBytes: this.partner?.asksForProgram ? BLOCK_BYTES : 0,
    };
  }

  /** One scan, with the other module's frame if one came. A rack without power or CPU is offline like any other. */
  scan(frame: Frame | undefined, remoteIo: RemoteIo): void {
    const { firmware, ram } = this;
    this.contact.take(frame, firmware.linkTimeOut(this));
    this.chooseRole(remoteIo.silence);
    if (frame && firmware.recognises(this, frame) && firmware.isFit(this)) this.receive(frame);
    ram.write('4x', this.configuration.nonTransfer.first + NON_TRANSFER.status, firmware.status(this));
    this.addresses.follow(this, SCAN_MS);
    // The application copies one word to the drop: the last 3x register, which on IEC is a variable of the heap.
    if (this.polling) remoteIo.poll(ram.read('3x', ram.size('3x')));
  }

  private chooseRole(silence: number): void {
    const { firmware, partner } = this;
    const primary = partner?.role === 'primary' ? partner : undefined;
    const command = primary?.command ?? this.command;
    const able = this.running && firmware.isFit(this) && !this.update.pending;
    if (!able || !firmware.isSetToRun(this, command)) return this.standDown();
    if (this.role === 'primary') return firmware.keepsControl(this) ? undefined : this.standDown();

    this.readyScans++;
    if (primary) this.objection = firmware.objection(this, primary, command);
    // A standby stays when its partner leaves the primary's role: the remote I/O is about to fall silent.
    if (Math.min(silence, this.readyScans) >= firmware.patience(this)) this.role = 'primary';
    else if (!partner || this.objection) this.role = 'offline';
    // No state RAM is sent to an offline controller, so it cannot join in the scan in which it is set to run.
    else if (primary && this.readyScans > 1 && firmware.mayJoin(this)) this.role = 'standby';
  }

  private standDown(): void {
    this.role = 'offline';
    this.objection = undefined;
    this.readyScans = 0;
  }

  private receive(frame: Frame): void {
    if (frame.role === 'standby') this.firmware.storeReverse(this, frame);
    else if (frame.role === 'primary') this.followPrimary(frame);
  }

  private followPrimary(primary: Frame): void {
    this.update.followSwitches();
    if (this.update.pending) this.takeBlock(primary);
    else if (this.role === 'standby') this.firmware.store(this, primary);
    else if (this.firmware.copiesCommand(this)) this.command = primary.command;
  }

  /** The whole of state RAM comes with the last block of the program. */
  private takeBlock(primary: Frame): void {
    this.update.bytesToCome -= primary.programBytes;
    if (this.update.pending) return;
    this.ram.words.set(primary.words);
    this.firmware.install(this, primary);
  }
}
