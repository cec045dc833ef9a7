import type { Side } from '../../models/contract';
import { describeEndpoint, type Endpoint } from '../modbus/endpoint';
import type { Trouble } from '../modbus/reply';
import type { Signal } from '../rig-file/rig';
import { type DriverContext, type Finding, partnerOf, SIDES } from '../rig/driver';
import { addressesOf, type Answered, STANDBY_OFFSET } from './finder';
import type { KnownSetting } from './known-setting';
import { type ChsMap, COMMAND_BIT_NAMES, modicon, STATUS_BIT_NAMES, TEST_AREAS } from './map';
import { hex, maskOf, valueIn } from './signals';
import type { ChsSnapshot } from './snapshot';
import { EXPECTED_COMMAND } from './start-value';

export interface Probing {
  readonly context: DriverContext;
  readonly map: ChsMap;
  readonly known: KnownSetting;
  readonly showsPort: boolean;
  readonly shared: boolean;
}

const error = (says: string): Finding => ({ level: 'error', says });
const warning = (says: string): Finding => ({ level: 'warning', says });

async function wordAt(
  { context }: Probing,
  endpoint: Endpoint,
  { table, offset }: Signal,
): Promise<number | undefined> {
  if (offset < 0 || offset > 0xffff) return undefined;
  const reply = await context.readers.reader(endpoint).read(table, offset, 1, { retries: 0 });
  return reply.kind === 'ok' ? reply.value[0] : undefined;
}

/** The bits of a register to which the map gives no meaning. */
function strayBits(map: ChsMap, register: Signal, word: number): number {
  const own = [...COMMAND_BIT_NAMES, ...STATUS_BIT_NAMES].flatMap((name) => map[name] ?? []);
  return own.filter(({ offset }) => offset === register.offset).reduce((left, bit) => left & ~maskOf(bit), word);
}

/** The register next to the mapped one that looks the way this one should. */
async function wordOff(
  probing: Probing,
  endpoint: Endpoint,
  register: Signal,
  looksRight: (word: number) => boolean,
): Promise<string | undefined> {
  for (const offset of [register.offset - 1, register.offset + 1]) {
    const word = await wordAt(probing, endpoint, { ...register, offset });
    if (word !== undefined && strayBits(probing.map, register, word) === 0 && looksRight(word)) {
      return `The map seems one word off: ${modicon({ ...register, offset })} holds ${hex(word)}. Modicon references count from 1.`;
    }
  }
  return undefined;
}

async function checkSilent(probing: Probing, side: Side, trouble: Trouble): Promise<Finding> {
  const own = probing.context.rig.controllers[side];
  const name = `Controller ${side} (${describeEndpoint(own)})`;
  if (trouble.kind === 'exception')
    return error(`${name} refuses the mapped registers: ${trouble.says}. Check the map.`);
  if (trouble.kind === 'garbled') return error(`${name} cannot be read: ${trouble.says}. Check the line settings.`);
  const { ownRole } = probing.map;
  const { controllers, portSwap } = probing.context.rig;
  const taken = SIDES.flatMap((each) => addressesOf(controllers[each], portSwap)).map(describeEndpoint);
  const reachable = !probing.shared && ['timeout', 'gateway'].includes(trouble.cause);
  for (const unit of reachable ? new Set([own.unit ^ STANDBY_OFFSET, 1, 1 + STANDBY_OFFSET]) : []) {
    const other = { ...own, unit };
    if (!ownRole || unit === 0 || taken.includes(describeEndpoint(other))) continue;
    if (valueIn((await wordAt(probing, other, ownRole)) ?? 0, ownRole) !== 0) {
      return error(`${name} is silent, but unit ${unit} answers there with a role. Correct "unit" or "portSwap".`);
    }
  }
  return warning(`${name} does not answer: ${trouble.says}. It is taken to be off.`);
}

async function checkStatus(probing: Probing, side: Side, { endpoint, values }: Answered): Promise<Finding[]> {
  const { map, known } = probing;
  const { status, ownRole } = map;
  const stray = status ? strayBits(map, status, values.status ?? 0) : 0;
  if (ownRole && (!values.ownRole || stray)) {
    const off = await wordOff(probing, endpoint, ownRole, (word) => valueIn(word, ownRole) !== 0);
    const seen = `${modicon(ownRole)} of controller ${side}`;
    const cure = 'Check that the controller runs, and that this is the third register of its non-transfer area.';
    if (off) return [error(`${seen} is not a status register. ${off}`)];
    if (!values.ownRole) return [error(`${seen} shows no role. ${cure}`)];
    return [warning(`${seen} has bits ${hex(stray)} set, which the map does not know. ${cure}`)];
  }
  const letter = SIDES[values.designatedB ?? -1];
  if (letter === undefined || letter === known.letterOf(side)) return [];
  return [
    error(
      `Controller ${side} says that it is ${letter}: A and B are crossed in the rig file, both addresses lead to one ` +
        'controller, or a slide switch is set wrongly.',
    ),
  ];
}

async function checkCommand(probing: Probing, side: Side, { endpoint, values }: Answered): Promise<Finding[]> {
  const { command, runA, runB } = probing.map;
  if (!command || !runA || !runB) return [];
  const seen = `${modicon(command)} of controller ${side} holds ${hex(values.command)}`;
  const cure = 'Check that it is the command register: the harness will write to it.';
  if (values.override && !values[`run${probing.known.letterOf(side)}`] && values.ownRole !== 1) {
    return [error(`${seen}, which would take it offline, and it is not. ${cure}`)];
  }
  if (strayBits(probing.map, command, values.command ?? 0) === 0 && values.command !== 0) return [];
  const bothRun = (word: number): boolean => valueIn(word, runA) === 1 && valueIn(word, runB) === 1;
  const off = await wordOff(probing, endpoint, command, bothRun);
  return [off ? error(`${seen}. ${off}`) : warning(`${seen}. ${cure}`)];
}

async function checkAreas({ context, map }: Probing, side: Side, { endpoint }: Answered): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of TEST_AREAS) {
    const signal = map[name];
    const reply = signal && (await context.readers.reader(endpoint).read('holding', signal.offset, signal.words ?? 1));
    if (reply?.kind === 'exception') findings.push(error(`Controller ${side} has no such "${name}": ${reply.says}.`));
  }
  return findings;
}

/** A path that ignores the unit id would show every controller at n, and fail a good standby. */
async function checkUnit(probing: Probing, side: Side, { endpoint }: Answered): Promise<Finding[]> {
  const { showsPort, shared, map } = probing;
  if (!showsPort || shared || !map.ownRole) return [];
  const units = [endpoint.unit ^ STANDBY_OFFSET, endpoint.unit];
  for (const unit of units) if ((await wordAt(probing, { ...endpoint, unit }, map.ownRole)) === undefined) return [];
  const cure = 'If the path ignores the unit id, write "portSwap: false".';
  return [error(`Something answers for controller ${side} at both unit ${units.join(' and unit ')}. ${cure}`)];
}

/** The command register is transferred on every scan, so a standby whose register differs shows a wrong map. */
function commandsDiffer({ facts }: ChsSnapshot): boolean {
  const standby = SIDES.find((side) => facts[`${side}.role`] === 'standby');
  if (!standby || facts[`${partnerOf(standby)}.role`] !== 'primary') return false;
  return JSON.stringify(facts['A.command']) !== JSON.stringify(facts['B.command']);
}

/** A sound pair that is set up otherwise than the requirements assume would fail them. */
function checkConfiguration({ facts }: ChsSnapshot): Finding[] {
  const findings: Finding[] = [];
  const command = SIDES.map((side) => facts[`${side}.command`]).find((value) => typeof value === 'number');
  if (command !== undefined && command !== EXPECTED_COMMAND) {
    const cure = `The tests need controllers that are configured to start with ${hex(EXPECTED_COMMAND)}.`;
    findings.push(warning(`The command bits are ${hex(command)}. ${cure}`));
  }
  const paired = SIDES.some((side) => facts[`${side}.role`] === 'standby');
  if (paired && SIDES.every((side) => facts[`${side}.status.active`] === false)) {
    const cure = 'Add one, or else map "active" and "interfaceFault" to none.';
    findings.push(
      error(`Status bit 1 is clear on both controllers, as it is without a configuration extension. ${cure}`),
    );
  }
  return findings;
}

export async function probePair(probing: Probing, read: () => Promise<ChsSnapshot>): Promise<Finding[]> {
  let now = await read();
  // Noise on the line, or a switchover between the two readings, must not be taken for a wiring mistake.
  for (let again = 0; again < 2 && (Object.values(now.contact).includes('unsure') || commandsDiffer(now)); again++) {
    now = await read();
  }
  const findings: Finding[] = [];
  for (const side of SIDES) {
    const own = now.found[side];
    if (own.kind !== 'ok') {
      findings.push(await checkSilent(probing, side, own));
      continue;
    }
    const faults: Finding[] = [];
    for (const check of [checkStatus, checkCommand, checkAreas, checkUnit]) {
      if (faults.every(({ level }) => level !== 'error')) faults.push(...(await check(probing, side, own)));
    }
    const says = `Controller ${side} is ${String(now.facts[`${side}.role`])}, at ${describeEndpoint(own.endpoint)}.`;
    findings.push(...(faults.length > 0 ? faults : [{ level: 'ok', says } as const]));
  }
  const differ = 'The primary and the standby have different command registers. Check where the map puts "command".';
  if (commandsDiffer(now)) findings.push(error(differ));
  return findings.every(({ level }) => level !== 'error') ? [...findings, ...checkConfiguration(now)] : findings;
}
