import type { Port } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Family } from '../../../reference/chs/families';
import { type Driver, type DriverContext, type Step } from '../../rig/driver';
import type { Rig } from '../../rig/file/rig';
import { checkOnePair } from '../../rig/one-pair';
import { CommandCheck } from './command-check';
import { bitChangeOf, bitStep } from './commands';
import { confirmationOf, pathsCrossed, unconfirmable } from './confirm';
import { EVENTS } from './events';
import { KnownState } from './known-state';
import { chsMap, polledPart, unmapped } from './map';
import { comparePair } from './one-pair';
import type { DriverParts } from './parts';
import { probePair } from './probe';
import { addressesOf, Finder } from './read-pair';
import { Registers } from './registers';
import { reservedWords } from './reserved';
import { snapshotOf, type ChsSnapshot } from './snapshot';
import { StartValue } from './start-value';
import { reverseStep, stateRamStep, switchoverProbe } from './trials';
import { blindTo } from './visibility';

const UNCONFIRMED =
  'The bits of the command and status registers of the 984 are assumed. Check them against its manual, ' +
  'map any that differ, and then put "layoutConfirmed: true" in the rig file.';

/** Over TCP the unit id is a port's address only behind a gateway, and only the rig file can say that there is one. */
function portShown({ controllers, portSwap, modbusPort = 1 }: Rig): Port | undefined {
  const shows = (side: Side): boolean =>
    addressesOf(controllers[side], portSwap ?? controllers[side].kind !== 'tcp').length === 2;
  return SIDES.every(shows) ? (modbusPort as Port) : undefined;
}

function checkSharing({ rig, emulator, map }: DriverParts): void {
  if (!map.designatedB) {
    throw rig.map.errorAt('designatedB', 'the controllers swap addresses, so only this bit tells them apart. Map it.');
  }
  const permits = { permit: rig.permits, permitOnEmulator: emulator ? rig.emulatorPermits : [] };
  for (const [key, hazards] of Object.entries(permits)) {
    if (!hazards.includes('no-primary')) continue;
    const cure = 'Remove "no-primary", or give each controller a path of its own.';
    throw rig.errorAt([key], `with no primary, both controllers would answer at one address. ${cure}`);
  }
}

/** A Quantum or 984 pair, through its own command and status registers. */
export function openDriver(family: Family, context: DriverContext): Driver<ChsSnapshot> {
  const { rig, readers, writers, emulator, timing } = context;
  const map = chsMap(family, rig.map, emulator);
  const finder = new Finder(rig, readers, polledPart(map));
  const registers = new Registers(context, finder, map);
  const known = new KnownState();
  const startValue = new StartValue(family !== '984' && !map.active);
  const commandCheck = new CommandCheck(context, map, known);
  const port = portShown(rig);
  const parts: DriverParts = { ...context, map, finder, registers, known, commandCheck, port };
  const unconfirmed = family === '984' && !rig.layoutConfirmed && !emulator;
  if (finder.shared) checkSharing(parts);

  async function read(): Promise<ChsSnapshot> {
    const [A, B] = await Promise.all([finder.find('A'), finder.find('B')]);
    const snapshot = snapshotOf({ A, B }, port);
    known.see(snapshot);
    startValue.see(snapshot);
    return snapshot;
  }

  function prepare(name: string, before: ChsSnapshot): Step<ChsSnapshot> {
    const event = EVENTS.named(name);
    if (event.writes === 'scratch') return stateRamStep(before, parts);
    if (event.writes === 'reverse')
      return { ...reverseStep(before, parts), setUp: switchoverProbe(before, parts).setUp };
    const change = bitChangeOf(event, known);
    const starts = event.starts ? event.sides : [];
    const step = change && map[change.bit] ? bitStep(change, before, parts) : confirmationOf(event, before);
    const overEthernet = port === undefined && !finder.shared;
    if (change) startValue.noteWrite();
    return {
      ...step,
      ...switchoverProbe(before, parts),
      refuted: (now) =>
        (overEthernet ? pathsCrossed(before, now) : undefined) ?? step.refuted?.(now) ?? startValue.doubt(starts, now),
      happened: () => known.note(name),
      pendingMs: ({ contact }) => (starts.some((side) => contact[side] !== 'live') ? timing.startMs : 0),
    };
  }

  return {
    reserved: reservedWords(map),
    async endpointOf(side) {
      const found = await finder.find(side);
      return found.kind === 'ok' ? found.endpoint : undefined;
    },
    read,
    async probe() {
      const findings = await probePair(parts, read);
      if (findings.every(({ level }) => level !== 'error')) {
        findings.push(await checkOnePair(context, async () => comparePair(await read(), parts)));
      }
      return unconfirmed ? [...findings, { level: writers ? 'error' : 'warning', says: UNCONFIRMED }] : findings;
    },
    cannot(name) {
      const event = EVENTS.named(name);
      const signal = bitChangeOf(event, known)?.bit ?? event.writes;
      if (!signal) return 'Modbus cannot do it';
      return map[signal] ? undefined : unmapped(map, signal);
    },
    forbids(name) {
      const event = EVENTS.named(name);
      if (unconfirmed) return "the rig file does not confirm the layout of the 984's registers";
      if (finder.shared && event.mayJoinAddresses) return 'both controllers could come to have one address';
      const movesPort = event.verb === `port-${rig.modbusPort ?? 1}`;
      const pinned = rig.portSwap === false && rig.controllers.A.kind !== 'tcp';
      return pinned && movesPort ? 'the rig file says that the addresses do not move' : undefined;
    },
    unconfirmable: (event, before) => unconfirmable(EVENTS.named(event), before),
    blindTo: (field, state) => blindTo(map, port, field, state),
    prepare,
    pendingMs: ({ contact }) =>
      SIDES.some((side) => known.shouldAnswer(side) && contact[side] !== 'live') ? timing.startMs : 0,
    learn: (setting, inEffect) => known.learn(setting, inEffect),
    lostContact: (side) => known.lostContact(side),
    recall(events, seen) {
      known.recall(events, seen);
      commandCheck.recall(seen);
    },
    setting: (now) => known.all(now),
  };
}
