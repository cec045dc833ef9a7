import { Clock } from '../clock';
import type { Application } from './application';
import { Controller, type ControllerObserver } from './controller';

import type { Address } from './indicators';
import { Outputs, type OutputsObserver } from './outputs';
import type { Parts, PlantParts } from './parts';
import type { FirstSection } from './scan';
import type { Settings, Side } from './settings';
import { Wiring, type WiringObserver } from './wiring';

export interface PairOptions {
  readonly application: Application;
  readonly settings: Settings;
  readonly parts: Readonly<Record<Side, Parts>>;
  readonly plant: PlantParts;
  readonly firstSection?: FirstSection;
  /** Is told what happens inside the pair, for measuring. It must change nothing. */
  readonly observer: ControllerObserver & WiringObserver & OutputsObserver;
}

/** Two controllers, their cables, the remote drops and a distributed device, on one virtual clock. Both start off. */
export class Pair {
  readonly clock = new Clock();
  readonly settings: Settings;
  readonly controllers: Readonly<Record<Side, Controller>>;
  readonly wiring: Wiring;
  readonly drops: readonly Outputs[];
  readonly device: Outputs;

  constructor({ application, settings, parts, plant, firstSection, observer }: PairOptions) {
    const { clock } = this;
    const drop = (): Outputs => new Outputs(clock, plant.dropHoldUp(settings.holdUpMs), observer);
    const drops = (this.drops = Array.from({ length: settings.drops }, drop));
    const device = (this.device = new Outputs(clock, plant.deviceHoldUp(settings.deviceHoldUpMs), observer));
    const wiring = (this.wiring = new Wiring(clock, drops, settings.ringLink, observer));
    const controller = (side: Side, partner: Side): Controller => {
      const port = wiring.port(side, partner);
      return new Controller({
        side,
        application,
        parts: parts[side],
        port,
        drops,
        device,
        clock,
        settings,
        firstSection,
        observer,
      });
    };
    this.settings = settings;
    this.controllers = { A: controller('A', 'B'), B: controller('B', 'A') };
    wiring.plugIn(this.controllers);
  }

  get now(): number {
    return this.clock.now;
  }

  /** The controllers that answer at an IP address. */
  holders(address: Address): Side[] {
    const { A, B } = this.controllers;
    return [A, B].filter(({ parts, self }) => parts.answersAt(self, address)).map(({ side }) => side);
  }
}
