import type { Applied, System } from '../../engine/system';
import type { Facts } from '../../models/contract';
import { afterALook, attend } from '../operator/attended-step';
import { SECONDS_BY_HAND } from '../operator/by-hand';
import { secondsFor } from './abilities';
import type { RigContext } from './context';
import type { Step } from './driver';
import { EventApplier } from './event-applier';
import { Holds } from './holds';
import { PairView } from './pair-view';
import { RigPlant } from './plant/rig-plant';
import { settle } from './settle';
import { isSwap, SWAP_SPACING_MS } from './swap-spacing';
import { WriteChecks } from './write-checks';

const ASKED_IN_PASSING =
  'The operator is asked about an LED only where the run passes anyway, and gave no answer for this. A procedure plans for it.';

/** A pair that is reached through Modbus and fixtures. Only the family's driver knows its registers. `said`: the notices so far. */
export function rigSystem(context: RigContext, said: readonly string[] = []): System {
  const { connection, fixtures } = context;
  const { rig, driver, detection, timing } = connection;
  const { operator } = fixtures;
  const view = new PairView(connection);
  const writeChecks = new WriteChecks(context, view);
  const holds = new Holds(context, view);
  const applier = new EventApplier(context, view, writeChecks, holds);

  const plant = new RigPlant(context, view, writeChecks);

  const told = new Set(said);

  function tellDoubts<T>(result: T): T {
    for (const doubt of view.settled?.doubts?.filter((each) => !told.has(each)) ?? []) {
      told.add(doubt);
      context.onNotice?.(doubt);
    }
    return result;
  }

  async function learn(): Promise<Facts> {
    const setting = await fixtures.setting();
    driver.learn?.(setting, await fixtures.inEffect());
    return setting;
  }

  return {
    name: rig.name,
    kind: detection.emulator ? 'emulator' : 'rig',
    permits: writeChecks.permits,
    cannot: (event, before) => writeChecks.cannot(event, before),
    blindTo: (field, state) => (operator?.sees(field) ? ASKED_IN_PASSING : driver.blindTo(field, state)),
    cost: (event, typical) => secondsFor(rig, event, typical) / timing.speed,
    extraCost: (event, before) =>
      fixtures.isLastResort(event) && driver.cannot(event, before) ? SECONDS_BY_HAND / timing.speed : 0,
    stepsApart: (event) => (isSwap(event) ? Math.ceil(SWAP_SPACING_MS / timing.holdMs) : undefined),
    project: driver.project?.(),
    identity: () => driver.identity?.() ?? {},
    announce: (text) => context.onNotice?.(text),
    operator,
    plant,
    apply(event, expectation) {
      const apply = (): Promise<Applied> => plant.during(() => applier.apply(event, expectation)).then(tellDoubts);
      return operator ? attend(operator, { model: context.model, event, expectation, apply }) : apply();
    },
    async hold(seconds, expectation) {
      if (seconds > 0) operator?.tell({ kind: 'info', text: `Leave the bench alone for ${seconds} s.` });
      const applied = await plant.during(() => holds.hold(seconds, expectation));
      // A hold of no length judges a change that the operator has just been asked about.
      return operator && seconds > 0 ? afterALook(operator, applied, expectation) : applied;
    },

    async observe() {
      await learn();
      const step: Step = { confirmed: () => true, pendingMs: (now) => driver.pendingMs?.(now) ?? 0 };
      const found = await settle(connection, { step, proof: 'instrument', fits: () => true });
      if (found.kind === 'inconclusive') throw new Error(found.reason);
      view.settled = view.judged = found.snapshot;
      return { ...found.facts, ...driver.remembered?.(found.snapshot) };
    },
    async setting() {
      const known = await learn();
      return { ...driver.setting?.(await view.look({})), ...known };
    },
    async close() {
      try {
        await fixtures.writeCoilsBack();
        return [...(await fixtures.leftChanged()), ...(driver.leftChanged?.() ?? [])];
      } finally {
        operator?.close();
        connection.readers.close();
      }
    },
  };
}
