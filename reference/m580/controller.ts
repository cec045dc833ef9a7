import type { Clock, Timer } from '../clock';
import type { Application, Words } from './application';
import type { Medium } from './channel';
import { Commands } from './commands';
import type { Ddt, DdtBit } from './ddt';
import type { Frame } from './exchange';
import { heartbeatOf, stillTells } from './heartbeat';
import { Memory } from './memory';
import { NO_MISMATCH } from './mismatch';
import type { Leds } from './panel';
import type { Parts } from './parts';
import type { Parcel, Port } from './port';
import { RoleKeeper } from './role-keeper';
import type { FirstSection } from './scan';
import { SectionRunner } from './scan';
import { Senses } from './senses';
import type { Settings, Side } from './settings';
import type { Designation, Heartbeat, Knowledge, Phase, Role, TaskName, TaskState } from './state';
import { applicationOf, atDelivery, EMPTY_REGISTER, isConfigured, isRunning } from './state';
import { Tasks } from './tasks';
import type { Terminal } from './wiring';

/** Is told what happens inside a controller, for measuring. It must change nothing. */
export interface Witness {
  entered(controller: Controller, from: Phase): void;
  receivedApplication(application: Application): void;
}

export interface ControllerOptions {
  readonly side: Side;
  readonly application: Application;
  readonly parts: Parts;
  readonly port: Port;
  readonly clock: Clock;
  readonly settings: Settings;
  readonly firstSection: FirstSection | undefined;
  readonly witness: Witness | undefined;
}

/** The controllers' real-time clocks are not synchronised. */
const CLOCK_OFFSET_MS: Readonly<Record<Side, number>> = { A: 28_800_000, B: 28_890_000 };

/** One M580 Hot Standby controller. Its public methods are its inputs. One that does not fit its state is ignored. */
export class Controller implements Terminal {
  readonly side: Side;
  readonly self: Knowledge;
  readonly memory: Memory;
  readonly parts: Parts;
  readonly senses: Senses;
  readonly tasks: Tasks;
  readonly graceMs: number;
  private readonly roles: RoleKeeper;
  private readonly commands: Commands;
  private readonly boot: Timer;
  private readonly loading: Timer;
  private parcel: Parcel | undefined;
  private readonly section: SectionRunner;
  private bootKind: 'warm' | 'cold' = 'cold';
  private announced: Heartbeat | undefined;
  private sequence = 0;

  constructor(private readonly options: ControllerOptions) {
    const { side, parts, port, clock, settings } = options;
    const self = (this.self = atDelivery(side, options.application, settings.safety));
    const memory = (this.memory = new Memory(settings.wordCount));
    const review = (): void => this.review();
    this.section = new SectionRunner({ side, self, memory, parts, clock }, options.firstSection, review);
    this.side = side;
    this.parts = parts;
    this.graceMs = parts.timing.graceMs;
    this.senses = new Senses(self, port, clock, parts.timing, review);
    this.tasks = new Tasks({ side, self, memory, parts, port, clock, settings, section: this.section });
    this.commands = new Commands(self, parts, port, parts.timing.loadMs, clock, review);
    this.roles = new RoleKeeper(self, parts, clock, settings.mastMs, review);
    this.boot = clock.timer(() => this.booted());
    this.loading = clock.timer(() => this.loaded());
  }

  get role(): Role {
    const { phase } = this.self;
    if (phase === 'booting') return 'off';
    return phase === 'starting' ? 'wait' : phase;
  }

  /** Whether it is powered, has booted and is not in error. */
  get alive(): boolean {
    return this.self.phase === 'no-conf' || isConfigured(this.self.phase);
  }

  ddt(): Ddt | undefined {
    return isConfigured(this.self.phase) ? this.parts.ddt(this.self) : undefined;
  }

  leds(): Leds | undefined {
    return this.alive ? this.parts.leds(this.self) : undefined;
  }

  turnSwitch(position: Designation): void {
    if (this.self.phase === 'off') this.self.designation = position;
  }

  powerOn(start: 'warm' | 'cold' = 'warm'): void {
    if (this.self.phase !== 'off') return;
    if (start === 'cold') this.bootKind = 'cold';
    this.enter('booting');
    this.boot.start(this.parts.timing.bootMs);
  }

  /** A power cut, or an unrecoverable error. */
  goDown(phase: 'off' | 'error'): void {
    if (this.self.phase === 'off') return;
    this.boot.cancel();
    this.loading.cancel();
    this.commands.abandon();
    this.enter(phase);
    this.senses.forget();
    this.announced = undefined;
    this.options.port.announce(undefined);
  }

  run(): void {
    if (this.self.phase === 'stop' && !this.loading.running) this.change(() => this.startTasks());
  }

  stop(): void {
    if (isRunning(this.self.phase)) this.change(() => this.moveTasks('run', 'stop'));
  }

  halt(part: 'all' | 'process' | 'safe'): void {
    if (isRunning(this.self.phase)) this.change(() => this.moveTasks('run', 'halt', part));
  }

  /** INIT and INIT_SAFE, with STOP for a part that still runs. */
  initialise(): void {
    if (this.self.process !== 'halt' && this.self.safe !== 'halt') return;
    this.change(() => {
      if (this.self.process === 'halt') this.restartMemory('cold');
      this.stopEveryTask();
    });
  }

  write(bit: DdtBit, value: boolean): void {
    this.change(() => this.parts.writeBit(this.self, bit, value));
  }

  writeRegister(words: Words): void {
    this.change(() => (this.self.register = words));
  }

  saveBackup(): void {
    this.change(() => this.parts.saveBackup(this.self));
  }

  setMaintenance(maintenance: boolean): void {
    this.change(() => (this.self.maintenance = maintenance));
  }

  /** An online change. Says whether it was taken. */
  modify(next: Application): boolean {
    const { self } = this;
    if (!this.parts.acceptsChange(self, next.safeProgram !== applicationOf(self).safeProgram)) return false;
    this.change(() => (self.application = next));
    return true;
  }

  /** Loads an application. The controller stops at once. */
  download(parcel: Parcel): void {
    if (!this.alive || this.self.designation === 'clear') return;
    this.parcel = parcel;
    this.loading.start(this.parts.timing.loadMs);
    this.change(() => this.stopEveryTask());
  }

  /** Applies something that has happened to a configured controller, and lets it react. */
  change(happen: () => unknown): void {
    if (!isConfigured(this.self.phase)) return;
    happen();
    this.review();
  }

  hear(medium: Medium, heartbeat: Heartbeat | undefined): void {
    if (!this.alive) return;
    this.senses.hear(medium, heartbeat);
    this.review();
  }

  dropsChanged(): void {
    this.change(() => this.senses.lookForDrops());
  }

  beginFrame(frame: Frame): void {
    if (this.parts.acceptsData(this.self, 'mast')) this.parts.beginFrame(this.memory, frame, this.self);
  }

  receiveData(task: TaskName, frame?: Frame): boolean {
    return this.tasks.receive(task, frame);
  }

  receiveApplication(parcel: Parcel): void {
    this.options.witness?.receivedApplication(parcel.application);
    this.download(parcel);
  }

  private booted(): void {
    const { self } = this;
    this.parts.powerUp(self, this.bootKind);
    this.restartMemory(self.application === undefined ? 'cold' : this.bootKind);
    this.bootKind = 'warm';
    this.memory.clockOffset = this.memory.primaryClockOffset = CLOCK_OFFSET_MS[this.side];
    this.options.port.listen();
    if (self.application === undefined) this.enter('no-conf');
    else this.comeUp(true);
    this.review();
  }

  private loaded(): void {
    if (this.parcel === undefined) return;
    this.parts.install(this.self, this.parcel);
    this.restartMemory('cold');
    this.comeUp(this.parcel.run);
    this.review();
  }

  private comeUp(run: boolean): void {
    this.stopEveryTask();
    this.senses.digest();
    this.senses.lookForDrops();
    if (run) this.startTasks();
  }

  private restartMemory(start: 'warm' | 'cold'): void {
    this.parts.restart(this.memory, start, this.self);
    if (start === 'cold') this.self.register = EMPTY_REGISTER;
    this.section.restarted(start);
  }

  private startTasks(): void {
    if (this.self.online || this.parts.offlinePhase === 'wait') this.moveTasks('stop', 'run');
  }

  private stopEveryTask(): void {
    const { self } = this;
    self.process = 'stop';
    if (self.safe !== 'absent') self.safe = 'stop';
    this.enter('stop');
  }

  private moveTasks(from: TaskState, to: TaskState, part: 'all' | 'process' | 'safe' = 'all'): void {
    const { self } = this;
    if (part !== 'safe' && self.process === from) self.process = to;
    if (part !== 'process' && self.safe === from) self.safe = to;
    if (self.process !== 'run' && self.safe !== 'run') {
      this.enter(self.process === 'halt' || self.safe === 'halt' ? 'halt' : 'stop');
    } else if (isRunning(self.phase)) this.tasks.reschedule();
    else this.enter('starting');
  }

  private enter(phase: Phase): void {
    const { self } = this;
    const from = self.phase;
    if (phase === from) return;
    self.phase = phase;
    if (phase === 'primary') self.swap = false;
    if (!isRunning(phase)) this.section.leftRun();
    if (phase === 'primary' && from === 'standby') this.parts.takeOver(this.memory, self);
    this.roles.entered(from);
    this.tasks.reschedule();
    this.options.witness?.entered(this, from);
  }

  /** Acts on everything that it knows, and tells the partner what has changed. */
  private review(): void {
    const { self, parts } = this;
    const { partner } = self;
    self.mismatch = partner === undefined ? NO_MISMATCH : parts.mismatchWith(self, partner);
    if (partner !== undefined) this.obey(partner);
    this.commands.carryOut(this.roles.handingOver);
    const next = this.roles.next();
    if (next === 'stop') this.moveTasks('run', 'stop');
    else if (next !== undefined) this.enter(next);
    if (next !== undefined) this.commands.carryOut(this.roles.handingOver);
    self.sawPrimary = partner?.phase === 'primary';
    if (this.announced !== undefined && stillTells(this.announced, self)) return;
    this.announced = heartbeatOf(self, ++this.sequence);
    this.options.port.announce(this.announced);
  }

  private obey(partner: Heartbeat): void {
    const { self, parts } = this;
    if (partner.phase === 'primary' && self.phase !== 'primary') parts.adoptFlags(self, partner);
    const order = parts.remoteOrder(self, partner);
    if (order === 'stop' && isRunning(self.phase)) this.moveTasks('run', 'stop');
    if (order === 'run' && self.phase === 'stop' && !this.loading.running) this.startTasks();
  }
}
