import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { describeEndpoint } from '../../modbus/endpoint';
import type { Trouble } from '../../modbus/reply';
import { type Finding } from '../../rig/driver';
import { readLimit } from '../../rig/read-limits';
import { COMMAND_BIT_NAMES, modicon, TEST_AREAS, unmapped, type ChsMap } from './map';
import { strayBits, wordAt, wordOff } from './off-by-one';
import type { DriverParts } from './parts';
import { addressesOf, STANDBY_OFFSET, type Answered } from './read-pair';
import { hex, valueIn } from './signals';
import type { ChsSnapshot } from './snapshot';
import { EXPECTED_COMMAND } from './start-value';

const error = (says: string): Finding => ({ level: 'error', says });
const warning = (says: string): Finding => ({ level: 'warning', says });

async function checkSilent({ rig, readers, finder }: DriverParts, side: Side, trouble: Trouble): Promise<Finding> {
  const { controllers, portSwap } = rig;
  const own = controllers[side];
  const name = `Controller ${side} (${describeEndpoint(own)})`;
  for (const endpoint of addressesOf(own, portSwap)) {
    const limit = await readLimit(readers.reader(endpoint), finder.signals.requests, 'modicon');
    if (limit) return error(`${name} ${limit}`);
  }
  if (trouble.kind === 'exception')
    return error(`${name} refuses the mapped registers: ${trouble.says}. Check the map.`);
  if (trouble.kind === 'garbled') return error(`${name} cannot be read: ${trouble.says}. Check the line settings.`);
  const taken = SIDES.flatMap((each) => addressesOf(controllers[each], portSwap)).map(describeEndpoint);
  const reachable = !finder.shared && ['timeout', 'gateway'].includes(trouble.cause);
  for (const unit of reachable ? new Set([own.unit ^ STANDBY_OFFSET, 1, 1 + STANDBY_OFFSET]) : []) {
    const other = { ...own, unit };
    if (unit === 0 || taken.includes(describeEndpoint(other))) continue;
    const answer = await finder.signals.read(readers.reader(other), { retries: 0 });
    if (answer.kind === 'ok' && answer.value.numbers.ownRole) {
      return error(`${name} is silent, but unit ${unit} answers there with a role. Correct "unit" or "portSwap".`);
    }
  }
  return warning(`${name} does not answer: ${trouble.says}. It is taken to be off.`);
}

async function checkStatus(parts: DriverParts, side: Side, { endpoint, values }: Answered): Promise<Finding[]> {
  const { map, known, readers } = parts;
  const { status, ownRole } = map;
  const stray = status ? strayBits(map, status, values.status ?? 0) : 0;
  if (ownRole && (!values.ownRole || stray)) {
    const off = await wordOff(map, readers.reader(endpoint), ownRole, (word) => valueIn(word, ownRole) !== 0);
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

function checkCommand({ commandCheck }: DriverParts, side: Side, answered: Answered): Promise<Finding[]> {
  return commandCheck.check(side, answered);
}

async function checkAreas({ readers, map }: DriverParts, side: Side, { endpoint }: Answered): Promise<Finding[]> {
  const findings: Finding[] = [];
  const reader = readers.reader(endpoint);
  for (const name of TEST_AREAS) {
    const signal = map[name];
    if (!signal) continue;
    const span = { ...signal, count: signal.words ?? 1 };
    const reply = await reader.read(span.table, span.offset, span.count);
    const limit = reply.kind === 'ok' ? undefined : await readLimit(reader, [span], 'modicon');
    if (limit) findings.push(error(`Controller ${side} has no such "${name}" as the map says. It ${limit}`));
    else if (reply.kind === 'exception')
      findings.push(error(`Controller ${side} has no such "${name}": ${reply.says}.`));
  }
  return findings;
}

/** A path that ignores the unit id would show every controller at n, and fail a good standby. */
async function checkUnit(
  { port, finder, map, readers }: DriverParts,
  side: Side,
  { endpoint }: Answered,
): Promise<Finding[]> {
  if (port === undefined || finder.shared || !map.ownRole) return [];
  const units = [endpoint.unit ^ STANDBY_OFFSET, endpoint.unit];
  for (const unit of units) {
    if ((await wordAt(readers.reader({ ...endpoint, unit }), map.ownRole)) === undefined) return [];
  }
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
function checkConfiguration(map: ChsMap, { facts }: ChsSnapshot): Finding[] {
  const findings: Finding[] = [];
  if (COMMAND_BIT_NAMES.every((name) => !map[name])) {
    findings.push(warning(`The commands are not run, since ${unmapped(map, 'override')}.`));
  }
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

export async function probePair(parts: DriverParts, read: () => Promise<ChsSnapshot>): Promise<Finding[]> {
  let now = await read();
  // Noise on the line, or a switchover between the two reads, must not be taken for a wiring mistake.
  for (let again = 0; again < 2 && (Object.values(now.contact).includes('unsure') || commandsDiffer(now)); again++) {
    now = await read();
  }
  const findings: Finding[] = [];
  for (const side of SIDES) {
    const own = now.found[side];
    if (own.kind !== 'ok') {
      findings.push(await checkSilent(parts, side, own));
      continue;
    }
    const faults: Finding[] = [];
    for (const check of [checkStatus, checkCommand, checkAreas, checkUnit]) {
      if (faults.every(({ level }) => level !== 'error')) faults.push(...(await check(parts, side, own)));
    }
    const says = `Controller ${side} is ${String(now.facts[`${side}.role`])}, at ${describeEndpoint(own.endpoint)}.`;
    findings.push(...(faults.length > 0 ? faults : [{ level: 'ok', says } as const]));
  }
  const differ =
    'The primary and the standby have different command registers. Check that they are one pair, and where the map puts "command".';
  if (commandsDiffer(now)) findings.push(error(differ));
  if (findings.some(({ level }) => level === 'error')) return findings;
  parts.commandCheck.accept(now);
  return [...findings, ...checkConfiguration(parts.map, now)];
}
