import type { Clock, Timer } from '../clock';
import type { Frame } from './exchange';
import { frameOf } from './exchange';
import type { Memory } from './memory';
import { INITIAL_STEP } from './memory';
import type { Parts } from './parts';
import type { Port } from './port';
import type { SectionRunner } from './scan';
import type { Sections, Settings, Side } from './settings';
import type { Knowledge, TaskName } from './state';

/** One periodic task. */
export interface Cycle {
  readonly task: TaskName;
  readonly periodMs: number;
  /** When its next step is due, or infinity while it does not run. */
  dueAt: number;
}

/** What a controller's tasks work with. */
export interface TaskContext {
  readonly side: Side;
  readonly self: Knowledge;
  readonly memory: Memory;
  readonly parts: Parts;
  readonly port: Port;
  readonly clock: Clock;
  readonly settings: Settings;
  readonly section: SectionRunner;
}

const LIVE_SENSOR = 1;

/** A standby scans when its data comes, and by its own clock only once that is this many periods late. */
const PATIENCE = 3;
const PATIENCE_MARGIN_MS = 15;

/** The MAST, FAST and SAFE cycles of one controller. A primary's MAST scan sends its data first, and then executes. */
export class Tasks {
  readonly cycles: readonly [mast: Cycle, fast: Cycle, safe: Cycle];
  /** What the last MAST scan and the last SAFE cycle executed. */
  sectionsRun: Sections = 'none';
  ranSafeLogic = false;
  /** How many cycles of a primary found their synchronisation bit false. */
  readonly unsynchronized: Record<TaskName, number> = { mast: 0, fast: 0, safe: 0 };
  private stage: 'send' | 'sent' | 'execute' = 'send';
  private frame: Frame | undefined;
  private scanStart = 0;
  private deviceConnected = false;
  private readonly deviceConnection: Timer;

  constructor(private readonly context: TaskContext) {
    const { mastMs, fastMs, safeMs } = context.settings;
    const cycle = (task: TaskName, periodMs: number): Cycle => ({ task, periodMs, dueAt: Infinity });
    this.cycles = [cycle('mast', mastMs), cycle('fast', fastMs), cycle('safe', safeMs)];
    this.deviceConnection = context.clock.timer(() => (this.deviceConnected = true));
  }

  /** Starts each task that should run from the top, and ends the others. */
  reschedule(): void {
    const { self, clock, parts } = this.context;
    const { phase, synchronized } = self;
    const active = phase === 'primary' || phase === 'standby' || phase === 'wait';
    for (const cycle of this.cycles) {
      const runs = active && (cycle.task === 'safe' ? self.safe : self.process) === 'run';
      cycle.dueAt = runs ? clock.now : Infinity;
    }
    synchronized.mast = synchronized.fast = synchronized.safe = this.ranSafeLogic = false;
    this.stage = 'send';
    this.sectionsRun = 'none';
    if (phase !== 'primary') {
      this.deviceConnected = false;
      this.deviceConnection.cancel();
    } else if (!this.deviceConnected) this.deviceConnection.start(parts.timing.deviceConnectMs);
  }

  /** Passes over whole cycles in which nothing but counting happens. At least one is left to run before `limit`. */
  skip(cycle: Cycle, limit: number): void {
    const count = Math.floor((limit - cycle.dueAt) / cycle.periodMs) - 1;
    if (count <= 0) return;
    cycle.dueAt += count * cycle.periodMs;
    if (cycle.task !== 'mast') return;
    this.scanStart += count * cycle.periodMs;
    if (this.stage !== 'send') this.rewind(cycle);
    const { self, parts, settings } = this.context;
    if (parts.sectionsToRun(self, settings.sections) === 'all') this.count(count);
  }

  step(cycle: Cycle): void {
    const { self, port } = this.context;
    if (cycle.task === 'mast' && self.phase === 'primary') return this.stepPrimaryScan(cycle);
    cycle.dueAt += cycle.periodMs;
    if (self.phase === 'primary') this.acknowledge(cycle.task, port.sendData(cycle.task));
    else self.synchronized[cycle.task] = false;
    this.execute(cycle.task);
  }

  receive(task: TaskName, frame: Frame | undefined): boolean {
    const { self, parts, memory, clock } = this.context;
    const cycle = this.cycles[task === 'mast' ? 0 : task === 'fast' ? 1 : 2];
    if (!parts.acceptsData(self, task)) return false;
    if (frame !== undefined) parts.storeFrame(memory, frame, self);
    if (cycle.dueAt === Infinity) return true;
    self.synchronized[task] = true;
    cycle.dueAt = clock.now + PATIENCE * cycle.periodMs + PATIENCE_MARGIN_MS;
    this.execute(task);
    return true;
  }

  /** Goes back to the top of the scan that a skip landed in, so that its frame is a fresh one. */
  private rewind(cycle: Cycle): void {
    this.stage = 'send';
    cycle.dueAt = this.scanStart;
  }

  private stepPrimaryScan(cycle: Cycle): void {
    const { memory, port } = this.context;
    if (this.stage === 'send') {
      this.scanStart = cycle.dueAt;
      this.stage = 'sent';
      cycle.dueAt = this.scanStart + cycle.periodMs / 4;
      this.frame = frameOf(memory);
      port.beginFrame(this.frame);
    } else if (this.stage === 'sent') {
      this.stage = 'execute';
      cycle.dueAt = this.scanStart + cycle.periodMs / 2;
      this.acknowledge('mast', port.sendData('mast', this.frame));
    } else {
      this.stage = 'send';
      cycle.dueAt = this.scanStart + cycle.periodMs;
      this.execute('mast');
    }
  }

  private acknowledge(task: TaskName, acknowledged: boolean): void {
    const synchronized = this.context.parts.isSynchronized(acknowledged, task);
    this.context.self.synchronized[task] = synchronized;
    if (!synchronized) this.unsynchronized[task]++;
  }

  private execute(task: TaskName): void {
    if (task === 'mast') return this.executeMast();
    const { self, parts, port, side } = this.context;
    if (task !== 'safe') return;
    this.ranSafeLogic = parts.runsSafeLogic(self);
    // The SAFE task keeps its own outputs on the drops alive when the process is halted.
    if (self.process === 'halt' && parts.drivesOutputs(self)) for (const drop of port.drops) drop?.keepAlive(side);
  }

  private executeMast(): void {
    const { context } = this;
    const { self, parts, port, memory, side } = context;
    const drives = parts.drivesOutputs(self);
    const sections = (this.sectionsRun = parts.sectionsToRun(self, context.settings.sections));
    if (self.phase === 'primary') this.readInputs();
    if (sections === 'all') this.executeProgram();
    if (sections !== 'none') context.section.run();
    if (!drives) return;
    for (const drop of port.drops) drop?.write(side, memory.coil, memory.output, memory.headCount);
    if (this.deviceConnected) port.device.write(side, memory.coil, memory.output, memory.headCount);
  }

  private readInputs(): void {
    const { port, parts, memory } = this.context;
    const { sensors, echoes } = memory;
    memory.sensors = sensors.map((last, at) => (port.drops[at] ? LIVE_SENSOR : parts.lostInput(last)));
    memory.echoes = echoes.map((last, at) => port.drops[at]?.word ?? parts.lostInput(last));
  }

  /** The program holds a coil on, counts its scans, and moves each chart off its initial step. */
  private executeProgram(): void {
    const { memory } = this.context;
    memory.coil = true;
    this.count(1);
    memory.steps = memory.steps.map((step) => Math.max(step, INITIAL_STEP + 1));
  }

  private count(scans: number): void {
    const { memory } = this.context;
    memory.headCount += scans;
    memory.tailCount += scans;
  }
}
