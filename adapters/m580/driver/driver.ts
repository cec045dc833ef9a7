import { setTimeout as sleep } from 'node:timers/promises';
import type { Facts } from '../../../models/contract';
import type { Project } from '../../../models/vocabulary/project';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Driver, type DriverContext, type Finding } from '../../rig/driver';
import { checkOnePair } from '../../rig/one-pair';
import { isOfFastTask } from '../shim/ddt';
import { cannot, forbids } from './abilities';
import { checkAddresses } from './addresses';
import { prepare, startingMs } from './commands';
import { unconfirmable } from './confirm';
import { EVENTS } from './events';
import { IdentityReader } from './identity';
import { KnownState } from './known-state';
import { Mailbox } from './mailbox';
import { mapOf } from './map';
import { measurements, occurrences } from './measurements';
import { comparePair } from './one-pair';
import type { DriverParts } from './parts';
import { findingsOf } from './probe';
import { reportedProject } from './project';
import { PairReader } from './read-pair';
import { reservedWords } from './reserved';
import { type PairSnapshot } from './snapshot';
import { TIME_TO_TELL_MS } from './synchronisation';
import { blindTo } from './visibility';

/** A pair that is changing, or a noisy line, can look like a mistake for a moment. */
const PROBE_TRIES = 3;

/** For how long a probe looks at a pair whose tasks seem to be synchronised. */
const GLANCE_MS = 500;

export function openDriver(context: DriverContext): Driver<PairSnapshot> {
  const { rig, timing } = context;
  const map = mapOf(rig);
  checkAddresses(rig);
  const known = new KnownState(rig.project);
  const pair = new PairReader(context, map, known);
  const parts: DriverParts = { ...context, map, pair, known, mailbox: new Mailbox(context, map, pair) };
  const identity = new IdentityReader(map, pair);
  const { synchronisation, finder } = pair;
  const equipment = {
    map,
    project: rig.project,
    loopback: rig.loopback,
    main: !!rig.main,
    mainPlusOne: !!rig.mainPlusOne,
    bench: !!rig.fixture,
  };
  const hidden = (field: string, state: Facts): string | undefined =>
    blindTo(field, state, { ...equipment, ownWords: finder.ownWords });
  let enabled = true;
  let reported: Project = {};

  async function read(): Promise<PairSnapshot> {
    const now = await pair.read();
    reported = { ...reportedProject(now), ...reported };
    await identity.learn(now);
    return now;
  }

  /** One poll cannot show a bit that flickers, nor tell a standby that never shows its own words from one that was late. */
  async function readForAWhile(): Promise<PairSnapshot> {
    const since = performance.now();
    for (let polls = 1; ; polls++, await sleep(timing.pollMs)) {
      const now = await read();
      const wallMs = performance.now() - since;
      const neededMs = synchronisation.isUndecided ? TIME_TO_TELL_MS : GLANCE_MS;
      if (!synchronisation.isFollowing || (polls >= PROBE_TRIES && wallMs * timing.speed >= neededMs)) return now;
    }
  }

  async function probe(): Promise<Finding[]> {
    for (let tries = 1; ; tries++) {
      const now = await readForAWhile();
      const findings = await findingsOf(parts, now);
      enabled = SIDES.every((side) => now.live[side]?.numbers.enabled !== 0);
      if (findings.every(({ level }) => level !== 'error')) {
        return [...findings, await checkOnePair(context, () => comparePair(rig, pair))];
      }
      if (tries === PROBE_TRIES) return findings;
      await sleep(timing.pollMs);
    }
  }

  return {
    reserved: reservedWords(rig, map),
    endpointOf: async (side) => pair.stationNowOf(side)?.reader.endpoint,
    read,
    probe,
    cannot: (event, before) => cannot(EVENTS.named(event), before, map, enabled, finder),
    forbids: (event, before) => forbids(EVENTS.named(event), before, map, rig, finder.ownWords),
    unconfirmable: (event, before) =>
      unconfirmable(EVENTS.named(event), before, (field) => !hidden(field, before), rig.project),
    blindTo: (field, state) =>
      pair.lacksFastTask && isOfFastTask(field)
        ? 'the application has no FAST task'
        : (hidden(field, state) ?? synchronisation.blindTo(field, state)),
    prepare: (event, before) => prepare(parts, EVENTS.named(event), before),
    pendingMs: (now) => startingMs(parts, now),
    measure: (from, to) => synchronisation.sound({ ...measurements(from, to, timing.speed), ...occurrences(from, to) }),
    project: () => reported,
    identity: () => identity.identities,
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
