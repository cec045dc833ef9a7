import { Clock } from '../clock';
import type { Application } from './application';
import type { Witness } from './controller';
import { Controller } from './controller';
import { DROP_COUNT } from './memory';
import { Outputs } from './outputs';
import type { Address } from './panel';
import type { Parts, PlantParts } from './parts';
import type { FirstSection } from './scan';
import type { Settings, Side } from './settings';
import type { Cycle, Tasks } from './tasks';
import { Wiring } from './wiring';

export interface PairOptions {
  readonly application: Application;
  readonly settings: Settings;
  readonly parts: Readonly<Record<Side, Parts>>;
  readonly plant: PlantParts;
  /** With a first section, every scan is executed. Without one, steady scans are only counted. */
  readonly firstSection?: FirstSection;
  readonly witness?: Witness;
}

/** A pair that has not settled after this long never will. */
const SETTLING_LIMIT_MS = 30_000;

/** Two controllers, their cables, two remote drops and a distributed device, on one virtual clock. Both start off. */
export class Pair {
  readonly settings: Settings;
  readonly controllers: Readonly<Record<Side, Controller>>;
  readonly wiring: Wiring;
  readonly drops: readonly Outputs[];
  readonly device: Outputs;
  /** The drops, and then the device. */
  readonly outputs: readonly Outputs[];
  private readonly clock = new Clock();
  private readonly cycles: readonly { readonly tasks: Tasks; readonly cycle: Cycle }[];
  private readonly skipsScans: boolean;
  /** Long enough for every task to run one whole cycle. */
  private readonly roundMs: number;

  constructor({ application, settings, parts, plant, firstSection, witness }: PairOptions) {
    const { clock } = this;
    this.settings = settings;
    this.drops = Array.from({ length: DROP_COUNT }, () => new Outputs(clock, plant.dropHoldUp(settings.holdUpMs)));
    this.device = new Outputs(clock, plant.deviceHoldUp(settings.deviceHoldUpMs));
    this.outputs = [...this.drops, this.device];
    this.wiring = new Wiring(clock, this.drops, this.device);
    const controller = (side: Side): Controller => {
      const port = this.wiring.ports[side];
      return new Controller({ side, application, parts: parts[side], port, clock, settings, firstSection, witness });
    };
    const { A, B } = (this.controllers = { A: controller('A'), B: controller('B') });
    this.wiring.plugIn(this.controllers);
    this.cycles = [A, B].flatMap(({ tasks }) => tasks.cycles.map((cycle) => ({ tasks, cycle })));
    this.skipsScans = firstSection === undefined;
    this.roundMs = 4 * Math.max(settings.mastMs, settings.fastMs, settings.safeMs) + 20;
  }

  get now(): number {
    return this.clock.now;
  }

  /** When the last running time-out ends, or undefined if the pair has settled. */
  get busyUntil(): number | undefined {
    let until = this.clock.busyUntil;
    for (const { holdUp, writtenAt } of this.outputs) {
      const abandoned = holdUp.running && this.now - writtenAt >= this.roundMs;
      if (abandoned && (until === undefined || holdUp.at > until)) until = holdUp.at;
    }
    return until;
  }

  /** The controllers that answer at an IP address. */
  holders(address: Address): Side[] {
    const { A, B } = this.controllers;
    return [A, B].filter(({ parts, self }) => parts.answersAt(self, address)).map(({ side }) => side);
  }

  advance(ms: number): void {
    const { clock } = this;
    const until = clock.now + ms;
    for (;;) {
      const timer = clock.next;
      const due = timer !== undefined && timer.at <= until;
      // A scan may start or restart a timer, so the next one is looked up again after it.
      if (this.scanUpTo(due ? timer.at : until)) continue;
      if (!due) break;
      clock.jumpTo(timer);
    }
    clock.now = until;
  }

  /** Runs every time-out, and then every task, until nothing is left to happen. */
  settle(): void {
    const limit = this.now + SETTLING_LIMIT_MS;
    let until = this.clock.busyUntil ?? this.now;
    for (;;) {
      const quiet = until === this.now;
      this.advance(quiet ? this.roundMs : until - this.now);
      const next = this.busyUntil;
      if ((quiet && next === undefined && this.clock.firedAt <= until) || this.now > limit) return;
      until = next ?? this.now;
    }
  }

  /** Executes the steps of tasks that are due by `limit`, in order. Says whether there was any. */
  private scanUpTo(limit: number): boolean {
    let any = false;
    if (this.skipsScans) for (const { tasks, cycle } of this.cycles) if (cycle.dueAt <= limit) tasks.skip(cycle, limit);
    for (;;) {
      let first: (typeof this.cycles)[number] | undefined;
      for (const entry of this.cycles) {
        if (entry.cycle.dueAt <= limit && (first === undefined || entry.cycle.dueAt < first.cycle.dueAt)) first = entry;
      }
      if (first === undefined) return any;
      this.clock.now = first.cycle.dueAt;
      first.tasks.step(first.cycle);
      if (!this.skipsScans) return true;
      any = true;
    }
  }
}
