import { setTimeout as sleep } from 'node:timers/promises';
import type { JournalEntry } from '../../engine/journal-entry';
import type { Applied, Expectation, System } from '../../engine/system';
import type { Facts, Hazard, Model, Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Fixtures } from '../fixtures/open-fixtures';
import type { Connection } from './connect';
import { type Snapshot, type Step } from './driver';
import { hazardsOf, movedSince } from './hazards';
import type { Awaited } from './settle';
import { settle } from './settle';
import { looksTheSame, putCoilsBack } from './stuck-relay';
import { isSwap, SWAP_SPACING_MS, SwapSpacing } from './swap-spacing';

const SURE_WITHIN_MS = 5000;

/** Waits for a swap in which the pair's own count does not move. A slow host only takes more of those in which it does. */
const MOST_IDLE_WAITS = 3;

export interface RigSystemOptions {
  readonly connection: Connection;
  readonly fixtures: Fixtures;
  readonly model: Pick<Model, 'events' | 'roles'>;
  /** False for a dry run. */
  readonly acts: boolean;
  readonly past: readonly JournalEntry[];
  onNotice?(text: string): void;
}

type Inconclusive = Extract<Applied, { kind: 'inconclusive' }>;

function inconclusive(reason: string): Inconclusive {
  return { kind: 'inconclusive', reason };
}

/** A pair that is reached through Modbus and fixtures. The family's driver knows the words; the interlocks are here. */
export class RigSystem implements System {
  readonly name: string;
  readonly kind: 'emulator' | 'rig';
  readonly permits: readonly Hazard[];
  private readonly spacing: SwapSpacing;
  /** The controllers that were live when the probe's checks last passed. */
  private readonly probed = new Set<Side>();

  /** The pair as it last stood still. */
  private settled: Snapshot | undefined;
  private otherHarness: string | undefined;
  /** Whether the probe, or a step to which both controllers answered, has shown that they are one pair. */
  private isOnePair = false;

  constructor(private readonly options: RigSystemOptions) {
    const { rig, detection, timing } = options.connection;
    this.name = rig.name;
    this.kind = detection.emulator ? 'emulator' : 'rig';
    this.permits = [...new Set([...rig.permits, ...(detection.emulator ? rig.emulatorPermits : [])])];
    this.spacing = new SwapSpacing(timing.speed, options.past);
  }

  cannot(event: string, before: Facts): string | undefined {
    const { fixtures, connection } = this.options;
    if (fixtures.forbids(event)) return 'the rig file rules this event out';
    const forbidden = connection.driver.forbids?.(event, before);
    if (forbidden) return forbidden;
    const overModbus = connection.driver.cannot(event, before);
    if (!overModbus) return undefined;
    if (!fixtures.has(event)) return `${overModbus}, and ${fixtures.whyNot(event)}`;
    const unconfirmable = fixtures.proves(event) ? undefined : connection.driver.unconfirmable?.(event, before);
    return unconfirmable && `${unconfirmable}, and its fixture has no feedback`;
  }

  blindTo(field: string, state: Facts): string | undefined {
    return this.options.connection.driver.blindTo(field, state);
  }

  cost(event: string, typical: number): number {
    const { rig, timing } = this.options.connection;
    const seconds = rig.costs[event] ?? (isSwap(event) ? Math.max(typical, 120) : typical);
    return seconds / timing.speed;
  }

  stepsApart(event: string): number | undefined {
    return isSwap(event) ? Math.ceil(SWAP_SPACING_MS / this.options.connection.timing.holdMs) : undefined;
  }

  async observe(): Promise<Facts> {
    const { connection } = this.options;
    await this.learn();
    const step: Step = { confirmed: () => true, pendingMs: (now) => connection.driver.pendingMs?.(now) ?? 0 };
    const found = await settle(connection, { step, proof: 'instrument', fits: () => true });
    if (found.kind === 'inconclusive') throw new Error(found.reason);
    this.settled = found.snapshot;
    return { ...found.facts, ...connection.driver.remembered?.(found.snapshot) };
  }

  announce(text: string): void {
    this.options.onNotice?.(text);
  }

  async setting(): Promise<Facts> {
    const known = await this.learn();
    return { ...this.options.connection.driver.setting?.(await this.look({})), ...known };
  }

  async apply(event: string, expectation: Expectation): Promise<Applied> {
    if (!this.options.acts) return inconclusive('writing is not allowed');
    const { fixtures } = this.options;
    const cleared = await this.clear(event, expectation);
    const early = await this.interference();
    if (early || typeof cleared === 'string') return { ...(early ?? inconclusive(String(cleared))), withheld: true };
    const { step, before } = cleared;
    const wereInEffect = fixtures.kindOf(event) === 'relay' ? await fixtures.inEffect() : [];
    const applied = await this.carryOut(event, step, expectation).finally(async () => {
      if (!this.otherHarness) await step.cleanUp?.();
    });
    if (applied.kind === 'inconclusive' && !applied.withheld) {
      const now = await this.look({});
      if (wereInEffect.length > 0 && looksTheSame(before, now)) await putCoilsBack(fixtures, wereInEffect);
      this.noteSilence(now);
    }
    const late = await this.interference();
    if (late || applied.kind === 'inconclusive') return late ?? applied;
    const wereLive = SIDES.every((side) => before.contact[side] === 'live');
    const unmoved = wereLive ? SIDES.find((side) => looksTheSame(before, this.settled ?? before, side)) : undefined;
    this.isOnePair ||= wereLive && !unmoved;
    if (expectation.fits(applied.facts)) return applied;
    if (unmoved && !this.isOnePair) {
      return inconclusive(
        `controller ${unmoved} took no notice, and nothing shows that A and B are one pair: check both addresses`,
      );
    }
    return { ...applied, setting: await fixtures.setting(), ...this.unguarded(expectation.before) };
  }

  async close(): Promise<readonly string[]> {
    const { connection, fixtures } = this.options;
    try {
      return [...(await fixtures.leftChanged()), ...(connection.driver.leftChanged?.() ?? [])];
    } finally {
      connection.close();
    }
  }

  /** What the instruments say of other hands since they were last asked. */
  private async interference(): Promise<Inconclusive | undefined> {
    if (this.otherHarness) return { ...inconclusive(this.otherHarness), giveUp: 'rig' };
    const reason = await this.options.fixtures.otherHand();
    return reason === undefined ? undefined : { ...inconclusive(reason), otherHand: true };
  }

  /** An emulator is reached only by its fixture, which counts its requests, and by Modbus, where a ticket may. */
  private unguarded(before: Facts): { unguarded?: string[] } {
    const { connection, model } = this.options;
    const { driver, rig, detection } = connection;
    if (!detection.emulator || !rig.fixture || Object.keys(rig.fixtures).length > 0) return {};
    const events = driver.otherHarness ? [] : model.events.map(({ name }) => name);
    return { unguarded: events.filter((event) => !driver.cannot(event, before)) };
  }

  private noteSilence({ contact }: Snapshot): void {
    for (const side of SIDES) {
      const was = this.settled?.contact[side] ?? 'silent';
      if (was !== 'silent' && contact[side] === 'silent') this.options.connection.driver.lostContact?.(side);
    }
  }

  private async learn(): Promise<Facts> {
    const { connection, fixtures } = this.options;
    const setting = await fixtures.setting();
    connection.driver.learn?.(setting, await fixtures.inEffect());
    return setting;
  }

  /** A poll that is free of noise and, if a few more tries can have it, shows the roles that the plan assumes. */
  private async look(before: Facts): Promise<Snapshot> {
    const { driver, timing } = this.options.connection;
    const deadline = performance.now() + SURE_WITHIN_MS;
    for (let sure = 0; ; await sleep(timing.pollMs)) {
      const now = await driver.read();
      this.otherHarness ??= driver.otherHarness?.(now);
      if (performance.now() > deadline) return now;
      if (SIDES.some((side) => now.contact[side] === 'unsure')) continue;
      if (!movedSince(before, now, this.settled?.facts) || ++sure > 5) return now;
    }
  }

  /** Passes every interlock on a fresh poll, after any wait for the next swap. */
  private async clear(event: string, expectation: Expectation): Promise<{ step: Step; before: Snapshot } | string> {
    const { connection, model, onNotice } = this.options;
    const info = model.events.find(({ name }) => name === event);
    if (!info) return `family ${connection.rig.family} has no event "${event}"`;
    for (let leastMs = Infinity, idle = 0; idle < MOST_IDLE_WAITS;) {
      const now = await this.look(expectation.before);
      const unsure = SIDES.find((side) => now.contact[side] === 'unsure');
      if (unsure) return `controller ${unsure} could not be read reliably, so the event was not applied`;
      this.noteSilence(now);
      const objection =
        (await this.vet(now)) ??
        this.cannot(event, expectation.before) ??
        movedSince(expectation.before, now, this.settled?.facts);
      if (objection) return objection;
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

  private async carryOut(event: string, step: Step, expectation: Expectation): Promise<Applied> {
    const { connection } = this.options;
    const began = performance.now();
    let unready = await step.setUp?.();
    // Setting up can take seconds, and by then the pair may no longer be the one that the interlocks saw.
    if ((performance.now() - began) * connection.timing.speed > connection.timing.holdMs / 2) {
      unready ??= movedSince(expectation.before, await this.look(expectation.before), this.settled?.facts);
    }
    if (unready) return { ...inconclusive(unready), withheld: true };
    const performed = await this.perform(event, step, expectation);
    if ('kind' in performed) return performed;
    const isExpected = (observed: Facts): boolean => expectation.fits({ ...performed.facts, ...observed });
    // Ctrl-C does not cut this short: the pair can be restored only from a state that is known.
    const result = await settle(connection, { step, proof: performed.proof, fits: isExpected });
    if (result.kind === 'inconclusive') {
      return inconclusive((await connection.detection.doubt(await this.look({}))) ?? result.reason);
    }
    this.settled = result.snapshot;
    this.otherHarness ??= connection.driver.otherHarness?.(result.snapshot);
    const doubt = await this.vet(result.snapshot);
    if (doubt) return inconclusive(doubt);
    const unconfirmed = performed.byOperator && !result.shown;
    return { kind: 'settled', facts: { ...performed.facts, ...result.facts }, ...(unconfirmed && { unconfirmed }) };
  }

  /** A controller that was off when the run began has passed no check yet, and a wiring mistake is not its failure. */
  private async vet(now: Snapshot): Promise<string | undefined> {
    const { driver, detection } = this.options.connection;
    const doubt = await detection.doubt(now);
    const runs = (side: Side): boolean => now.contact[side] === 'live' || now.facts[`${side}.role`] === 'standby';
    const fresh = SIDES.filter((side) => runs(side) && !this.probed.has(side));
    if (doubt || fresh.length === 0) return doubt;
    const findings = await driver.probe();
    this.isOnePair ||= findings.some(({ isOnePair }) => isOnePair);
    const error = findings.find(({ level }) => level === 'error');
    if (!error) for (const side of fresh) this.probed.add(side);
    return error && `nothing is written until this is cured: ${error.says}`;
  }

  private async perform(
    event: string,
    step: Step,
    { before, signal }: Expectation,
  ): Promise<Inconclusive | { proof: Awaited['proof']; facts?: Facts; byOperator?: boolean }> {
    const { connection, fixtures } = this.options;
    try {
      if (step.command && !connection.driver.cannot(event, before)) {
        const trouble = await step.command();
        return trouble ? inconclusive(trouble) : { proof: 'none' };
      }
      const acted = await fixtures.act(event, signal);
      if (acted.kind === 'failed') {
        const { reason, mayHaveActed, declined } = acted;
        return {
          ...inconclusive(reason),
          ...(!mayHaveActed && { withheld: true }),
          ...(declined && { giveUp: 'event' }),
        };
      }
      // An operator may pull the wrong cable, and a relay with good feedback may be wired to it.
      const kind = fixtures.kindOf(event);
      const isOutranked = kind !== 'protocol' && !connection.driver.unconfirmable?.(event, before);
      const proof = !acted.proven ? 'none' : isOutranked ? 'word' : 'instrument';
      return { proof, facts: acted.facts, byOperator: kind === 'operator' };
    } finally {
      if (swaps(event, step) || step.maySwap) this.spacing.note();
    }
  }
}

function swaps(event: string, step: Step): boolean {
  return isSwap(event) || step.sinceSwapMs !== undefined;
}
