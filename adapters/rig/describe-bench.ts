import type { System } from '../../engine/system';
import type { Facts } from '../../models/contract';
import { rigFamily } from '../families';
import { Fixtures } from '../fixtures/open-fixtures';
import { Readers } from '../modbus/reader';
import { isLed } from '../operator/by-hand';
import { secondsFor, whyCannot } from './abilities';
import type { Rig } from './file/rig';
import { timingOf } from './timing';

/** What a rig file says that its bench can do and see. */
export interface Bench {
  readonly rig: Rig;
  /** It answers what a planner asks, and can neither observe nor act. */
  readonly system: System;
  isByHand(event: string, before: Facts): boolean;
  /** Seconds, where the event's own are `typical`. */
  secondsFor(event: string, typical: number, isByHand: boolean): number;
  /** What the operator is told for the event, if not the usual words. */
  instructionFor(event: string): string | undefined;
}

const FAST_UNKNOWN = 'the rig file does not say that there is a FAST task (fastTask, under project)';

async function notConnected(): Promise<never> {
  throw new Error('A bench that is only described cannot be read or acted on.');
}

/** Connects to nothing, so the same file always gives the same answers. The pair is taken to be a real one. */
export function describeBench(rig: Rig): Bench {
  const readers = new Readers(rig.timeouts);
  const family = rigFamily(rig.family);
  const driver = family.open({ rig, readers, emulator: false, timing: timingOf(rig, 1) });
  const fixtures = new Fixtures(rig, { readers, isPlan: true, lastResorts: family.lastResorts });
  // A run learns it from the pair. A procedure must not promise what may then turn out not to be there.
  const fastUnknown = rig.project?.fastTask === undefined && rig.tasks.fastMs === undefined ? FAST_UNKNOWN : undefined;
  const blindTo = (field: string, state: Facts): string | undefined => {
    if (!isLed(field)) return driver.blindTo(field, state) ?? (field.includes('FAST_') ? fastUnknown : undefined);
    return rig.operator?.seesLeds ? undefined : 'the rig file does not say that the operator sees the LEDs';
  };
  return {
    rig,
    system: {
      name: rig.name,
      kind: 'rig',
      permits: rig.permits,
      cannot: (event, before) =>
        whyCannot(driver, fixtures, event, before) ?? (event === 'overrun:fast' ? fastUnknown : undefined),
      blindTo,
      cost: (event, typical) => secondsFor(rig, event, typical),
      observe: notConnected,
      apply: notConnected,
      hold: notConnected,
      close: async () => [],
    },
    isByHand: (event, before) => fixtures.kindOf(event) === 'operator' && driver.cannot(event, before) !== undefined,
    secondsFor: (event, typical, isByHand) => secondsFor(rig, event, typical, isByHand),
    instructionFor: (event) => fixtures.instructionFor(event),
  };
}
