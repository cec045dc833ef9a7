import { setTimeout as sleep } from 'node:timers/promises';
import type { Expectation } from '../../engine/system';
import type { Facts, Hazard, Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import { whyCannot } from './abilities';
import type { RigContext } from './context';
import type { Snapshot, Step } from './driver';
import { hazardsOf, movedSince } from './hazards';
import { probeAgain } from './pair-proof';
import type { PairView } from './pair-view';
import { swaps, SwapSpacing } from './swap-spacing';

/** How often to wait for a swap without the time left getting shorter. Waits that do shorten it are not counted. */
const MOST_IDLE_WAITS = 3;

/** The checks that an event must pass before anything is written. They only read. */
export class WriteChecks {
  readonly permits: readonly Hazard[];
  readonly spacing: SwapSpacing;
  /** The controllers that were live when the probe's checks last passed. */
  private readonly probed = new Set<Side>();

  constructor(
    private readonly context: RigContext,
    private readonly view: PairView,
  ) {
    const { rig, detection, timing } = context.connection;
    this.permits = [...new Set([...rig.permits, ...(detection.emulator ? rig.emulatorPermits : [])])];
    this.spacing = new SwapSpacing(timing.speed, context.past);
  }

  cannot(event: string, before: Facts): string | undefined {
    const { fixtures, connection } = this.context;
    return whyCannot(connection.driver, fixtures, event, before);
  }

  /** Passes every interlock on a fresh poll, after any wait for the next swap. A string says why not. */
  async clear(event: string, expectation: Expectation): Promise<{ step: Step; before: Snapshot } | string> {
    const { connection, model, onNotice } = this.context;
    const info = model.events.find(({ name }) => name === event);
    if (!info) return `family ${connection.rig.family} has no event "${event}"`;
    for (let leastMs = Infinity, idle = 0; idle < MOST_IDLE_WAITS;) {
      const now = await this.view.look(expectation.before);
      const unsure = SIDES.find((side) => now.contact[side] === 'unsure');
      if (unsure) return `controller ${unsure} could not be read reliably, so the event was not applied`;
      this.view.noteSilence(now);
      const refusal =
        (await this.checkWiring(now)) ??
        this.cannot(event, expectation.before) ??
        movedSince(expectation.before, now, this.view.settled?.facts);
      if (refusal) return refusal;
      const hazard = hazardsOf(info, model.roles, now, expectation).find((each) => !this.permits.includes(each));
      if (hazard) return `the event risks "${hazard}", which the rig file does not permit`;
      const step = connection.driver.prepare(event, now);
      if (step.refusal) return step.refusal;
      const waitMs = swaps(event, step) ? this.spacing.remainingMs(step.sinceSwapMs) : 0;
      if (waitMs === 0) return { step, before: now };
      if (leastMs === Infinity && waitMs > 5000)
        onNotice?.(`Waiting ${Math.ceil(waitMs / 1000)} s: swaps stay 120 s apart.`);
      if (waitMs < leastMs) leastMs = waitMs;
      else idle++;
      const { signal } = expectation;
      if (await sleep(waitMs + connection.timing.pollMs, false, { signal }).catch(() => true)) return 'interrupted';
    }
    return 'the pair does not show that 120 s have passed since the last swap';
  }

  /** Probes each controller when it first runs, so that a wiring mistake is not taken for a failure of the pair. */
  async checkWiring(now: Snapshot): Promise<string | undefined> {
    const { driver, detection } = this.context.connection;
    const doubt = await detection.doubt(now);
    const runs = (side: Side): boolean => now.contact[side] === 'live' || now.facts[`${side}.role`] === 'standby';
    const fresh = SIDES.filter((side) => runs(side) && !this.probed.has(side));
    if (doubt || fresh.length === 0) return doubt;
    const error = await probeAgain(this.view, driver);
    if (!error) for (const side of fresh) this.probed.add(side);
    return error && `nothing is written until this is cured: ${error}`;
  }
}
