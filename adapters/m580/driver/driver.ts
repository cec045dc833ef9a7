import { setTimeout as sleep } from 'node:timers/promises';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Driver, type DriverContext, type Finding } from '../../rig/driver';
import { checkOnePair } from '../../rig/one-pair';
import { isOfFastTask } from '../shim/ddt';
import { cannot, forbids } from './abilities';
import { checkAddresses } from './addresses';
import { prepare, startingMs } from './commands';
import { unconfirmable } from './confirm';
import { EVENTS } from './events';
import { KnownState } from './known-state';
import { Mailbox } from './mailbox';
import { mapOf } from './map';
import { measurements, occurrences } from './measurements';
import { comparePair } from './one-pair';
import { findingsOf } from './probe';
import { PairReader } from './read-pair';
import { type PairSnapshot } from './snapshot';
import type { Tools } from './tools';
import { blindTo } from './visibility';

/** A pair that is changing, or a noisy line, can look like a mistake for a moment. */
const PROBE_TRIES = 3;

export function openDriver(context: DriverContext): Driver<PairSnapshot> {
  const { rig, timing } = context;
  const map = mapOf(rig);
  checkAddresses(rig);
  const known = new KnownState();
  const pair = new PairReader(context, map, known);
  const tools: Tools = { ...context, map, pair, known, mailbox: new Mailbox(context, map, pair) };
  const visibility = {
    map,
    loopback: rig.loopback,
    main: !!rig.main,
    mainPlusOne: !!rig.mainPlusOne,
    bench: !!rig.fixture,
  };
  let enabled = true;

  async function probe(): Promise<Finding[]> {
    for (let tries = 1; ; tries++) {
      const now = await pair.read();
      const findings = await findingsOf(tools, now);
      enabled = SIDES.every((side) => now.live[side]?.numbers.enabled !== 0);
      if (findings.every(({ level }) => level !== 'error')) {
        return [...findings, await checkOnePair(context, () => comparePair(rig, pair))];
      }
      if (tries === PROBE_TRIES) return findings;
      await sleep(timing.pollMs);
    }
  }

  return {
    read: () => pair.read(),
    probe,
    cannot: (event, before) => cannot(EVENTS.named(event), before, map, enabled),
    forbids: (event) => forbids(EVENTS.named(event), map, rig),
    unconfirmable: (event, before) =>
      unconfirmable(EVENTS.named(event), before, (field) => !blindTo(field, before, visibility)),
    blindTo: (field, state) =>
      pair.lacksFastTask && isOfFastTask(field)
        ? 'the application has no FAST task'
        : blindTo(field, state, visibility),
    prepare: (event, before) => prepare(tools, EVENTS.named(event), before),
    pendingMs: (now) => startingMs(tools, now),
    measure: (from, to) => ({ ...measurements(from, to, timing.speed), ...occurrences(from, to) }),
    learn: (setting, inEffect) => known.learn(setting, inEffect),
    recall: (events, seen) => known.recall(events, seen),
    remembered: ({ inferred }) => known.remembered(inferred),
    lostContact: (side) => known.lostContact(side),
    setting: (now) => known.settingAt(now),
    otherHarness: () => pair.tickets.otherHarness,
    leftChanged: () =>
      SIDES.filter((side) => pair.latest[side]?.numbers.holding).map(
        (side) =>
          `Controller ${side} may still have CMD_RUN_REMOTE, CMD_APP_TRANSFER or trial values in REGISTER. ` +
          'Clear HSBY_Enable, and the shim takes them back.',
      ),
  };
}
