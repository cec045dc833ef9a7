import type { Port } from '../../../models/chs/fields';
import type { Facts, Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Family } from '../../../reference/chs/families';
import { type Driver, type DriverContext, type Finding, type Step } from '../../rig/driver';
import type { Rig } from '../../rig/file/rig';
import { checkOnePair } from '../../rig/one-pair';
import { CommandCheck } from './command-check';
import { bitChangeOf, bitStep } from './commands';
import { confirmationOf, pathsCrossed, unconfirmable } from './confirm';
import { EVENTS } from './events';
import { KnownState } from './known-state';
import { chsMap, polledPart, unmapped, type ChsMap } from './map';
import { comparePair } from './one-pair';
import { probePair } from './probe';
import { addressesOf, Finder, sharedAddresses } from './read-pair';
import { Registers } from './registers';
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

function checkSharing({ rig, emulator }: DriverContext, map: ChsMap): void {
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
export class ChsDriver implements Driver<ChsSnapshot> {
  private readonly map: ChsMap;
  private readonly finder: Finder;
  private readonly registers: Registers;
  private readonly known = new KnownState();
  private readonly startValue: StartValue;
  private readonly commandCheck: CommandCheck;
  private readonly port: Port | undefined;
  private readonly shared: boolean;
  private readonly unconfirmed: boolean;

  constructor(
    family: Family,
    private readonly context: DriverContext,
  ) {
    const { rig, readers } = context;
    this.map = chsMap(family, rig.map, context.emulator);
    this.finder = new Finder(rig, readers, polledPart(this.map));
    this.registers = new Registers(context, this.finder, this.map);
    this.startValue = new StartValue(family !== '984' && !this.map.active);
    this.commandCheck = new CommandCheck(context, this.map, this.known);
    this.port = portShown(rig);
    this.shared = sharedAddresses(rig) !== undefined;
    this.unconfirmed = family === '984' && !rig.layoutConfirmed && !context.emulator;
    if (this.shared) checkSharing(context, this.map);
  }

  async read(): Promise<ChsSnapshot> {
    const [A, B] = await Promise.all([this.finder.find('A'), this.finder.find('B')]);
    const snapshot = snapshotOf({ A, B }, this.port);
    this.known.see(snapshot);
    this.startValue.see(snapshot);
    return snapshot;
  }

  async probe(): Promise<readonly Finding[]> {
    const { context, map, known, port, shared, finder, commandCheck, registers } = this;
    const probing = {
      context,
      map,
      known,
      showsPort: port !== undefined,
      shared,
      signals: finder.signals,
      commandCheck,
    };
    const findings = await probePair(probing, () => this.read());
    if (findings.every(({ level }) => level !== 'error')) {
      findings.push(await checkOnePair(context, async () => comparePair(await this.read(), map, registers)));
    }
    return this.unconfirmed
      ? [...findings, { level: context.writers ? 'error' : 'warning', says: UNCONFIRMED }]
      : findings;
  }

  cannot(name: string): string | undefined {
    const event = EVENTS.named(name);
    const signal = bitChangeOf(event, this.known)?.bit ?? event.writes;
    if (!signal) return 'Modbus cannot do it';
    return this.map[signal] ? undefined : unmapped(this.map, signal);
  }

  forbids(name: string): string | undefined {
    const event = EVENTS.named(name);
    if (this.unconfirmed) return "the rig file does not confirm the layout of the 984's registers";
    if (this.shared && event.mayJoinAddresses) return 'both controllers could come to have one address';
    const port = `port-${this.context.rig.modbusPort ?? 1}`;
    const pinned = this.context.rig.portSwap === false && this.context.rig.controllers.A.kind !== 'tcp';
    return pinned && event.verb === port ? 'the rig file says that the addresses do not move' : undefined;
  }

  unconfirmable(event: string, before: Facts): string | undefined {
    return unconfirmable(EVENTS.named(event), before);
  }

  blindTo(field: string, state: Facts): string | undefined {
    return blindTo(this.map, this.port, field, state);
  }

  prepare(name: string, before: ChsSnapshot): Step<ChsSnapshot> {
    const event = EVENTS.named(name);
    const { map, registers, known } = this;
    const tools = { map, registers, known, timing: this.context.timing };
    if (event.writes === 'scratch') return stateRamStep(before, tools);
    if (event.writes === 'reverse') return reverseStep(before, tools);
    const change = bitChangeOf(event, known);
    const starts = event.starts ? event.sides : [];
    const step = change && map[change.bit] ? bitStep(change, before, tools) : confirmationOf(event, before);
    const overEthernet = this.port === undefined && !this.shared;
    if (change) this.startValue.noteWrite();
    return {
      ...step,
      ...switchoverProbe(before, tools, this.port),
      refuted: (now) =>
        (overEthernet ? pathsCrossed(before, now) : undefined) ??
        step.refuted?.(now) ??
        this.startValue.doubt(starts, now),
      happened: () => known.note(name),
      pendingMs: ({ contact }) => (starts.some((side) => contact[side] !== 'live') ? tools.timing.startMs : 0),
    };
  }

  pendingMs(now: ChsSnapshot): number {
    const starting = SIDES.some((side) => this.known.shouldAnswer(side) && now.contact[side] !== 'live');
    return starting ? this.context.timing.startMs : 0;
  }

  learn(setting: Facts, inEffect: readonly string[]): void {
    this.known.learn(setting, inEffect);
  }

  lostContact(side: Side): void {
    this.known.lostContact(side);
  }

  recall(events: readonly string[], seen: readonly Facts[]): void {
    this.known.recall(events, seen);
    this.commandCheck.recall(seen);
  }

  setting(now: ChsSnapshot): Facts {
    return this.known.all(now);
  }
}
