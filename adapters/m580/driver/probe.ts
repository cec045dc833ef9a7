/** The usual mistakes on an M580 rig, each with its cure. */
import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { formatAddress } from '../../modbus/address';
import { describeEndpoint } from '../../modbus/endpoint';
import type { Reader } from '../../modbus/reader';
import { type Finding } from '../../rig/driver';
import { answeringUnit } from '../../rig/other-units';
import { readLimit } from '../../rig/read-limits';
import { SIGNATURE, VERSION } from '../shim/protocol';
import { isInformed, letterIn, roleIn } from './fields';
import { polled } from './map';
import { loopDelay } from './pair-fields';
import { sideIn } from './pair-state';
import type { DriverParts } from './parts';
import { unseenFinding } from './probe-unseen';
import { NO_AUTOMATIC_START, projectFindings } from './project';
import type { PairSnapshot } from './snapshot';
import { isBlank, isOurs, type Answer } from './station';

const error = (says: string): Finding => ({ level: 'error', says });
const warning = (says: string): Finding => ({ level: 'warning', says });

/** How far from its place the block is looked for. */
const SEARCH_WORDS = 8;

/** The signals that are not polled count too: a command cannot be written past the end of the memory. */
async function limited({ pair, map }: DriverParts, side: Side): Promise<Finding | undefined> {
  const reader = pair.stationOf(side)?.reader;
  const polledNames = polled(map);
  const others = Object.entries(map).filter(([name]) => !(name in polledNames));
  const spans = others.map(([, { table, offset, words = 1 }]) => ({ table, offset, count: words }));
  const limit = reader && (await readLimit(reader, [...pair.signals.requests, ...spans], 'iec'));
  return limit ? error(`Controller ${side} ${limit}`) : undefined;
}

async function wrongUnit({ pair, readers }: DriverParts, side: Side): Promise<Finding | undefined> {
  const endpoint = pair.stationOf(side)?.reader.endpoint;
  const showsMap = async (reader: Reader): Promise<boolean> => {
    const reply = await pair.signals.read(reader, { retries: 0 });
    return reply.kind === 'ok' && isOurs(reply.value);
  };
  const unit = endpoint && (await answeringUnit(readers, endpoint, showsMap));
  if (!endpoint || unit === undefined) return undefined;
  return error(
    `Controller ${side} has the wrong unit id: it answers as unit ${unit}, not ${endpoint.unit}. Give it "unit: ${unit}".`,
  );
}

async function displaced({ pair, map }: DriverParts, side: Side): Promise<Finding | undefined> {
  const { signature } = map;
  if (!signature) return undefined;
  const first = Math.max(0, signature.offset - SEARCH_WORDS);
  const reply = await pair.stationOf(side)?.reader.read(signature.table, first, 2 * SEARCH_WORDS + 2);
  const words = reply?.kind === 'ok' ? reply.value : [];
  const found = words.findIndex((word, at) => word === SIGNATURE && words[at + 1] === VERSION);
  const shift = first + found - signature.offset;
  if (found < 0 || shift === 0) return undefined;
  const [is, should] = [first + found, signature.offset].map((offset) =>
    formatAddress({ ...signature, offset }, 'iec'),
  );
  const distance = Math.abs(shift) === 1 ? 'one word' : `${Math.abs(shift)} words`;
  return error(
    `The map is ${distance} off on controller ${side}: the block begins at ${is}, not ${should}. ` +
      `Give the map "base: '${is}'", or look at %SW139 and %SW141, which shift the addresses.`,
  );
}

async function noBlock(parts: DriverParts, side: Side, answer: Answer, now: PairSnapshot): Promise<Finding> {
  const { signature, version } = (answer.kind === 'other' && answer.words?.numbers) || {};
  if (signature === SIGNATURE) {
    return error(
      `The shim of controller ${side} has layout ${version}, and this hsby knows ${VERSION}. Import the shim that "hsby init" writes, or update hsby.`,
    );
  }
  const trouble = 'trouble' in answer ? answer.trouble : undefined;
  const found =
    (await displaced(parts, side)) ?? (trouble && ((await wrongUnit(parts, side)) ?? (await limited(parts, side))));
  if (found) return found;
  if (trouble)
    return error(
      `Controller ${side} refuses to have the map read: ${trouble.says}. Check the map, and that the application has that many %MW words.`,
    );
  const role = now.facts[`${side}.role`];
  if (role === 'stop' || role === 'halt')
    return warning(`Controller ${side} is in ${role}, and has not run its shim yet.`);
  if (role === 'wait' && now.unseen[side]) return unseenFinding(parts, side, now);
  const { startInRun } = parts.rig.project ?? {};
  const station = parts.pair.stationOf(side);
  // A cold start clears the words, and without an automatic start no shim writes them again.
  const mayHaveStarted =
    station?.hasBeenSilent || station?.hasShownBlock || (startInRun === false && now.live[partnerOf(side)]);
  const line = isBlank(answer) && startInRun === undefined ? ` ${NO_AUTOMATIC_START}.` : '';
  if (isBlank(answer) && role === undefined && mayHaveStarted) {
    return warning(`The words of controller ${side} are zeros: it has started in Stop, or has no shim there.${line}`);
  }
  return error(
    `Controller ${side} answers, but there is no shim at the mapped words. Import the shim and set the controller to RUN, or correct the map.${line}`,
  );
}

async function unheard(parts: DriverParts, side: Side, now: PairSnapshot): Promise<Finding> {
  const answer = now.answers[side];
  const endpoint = parts.pair.stationOf(side)?.reader.endpoint;
  const trouble = answer && 'trouble' in answer ? answer.trouble : undefined;
  const where = `Controller ${side}${endpoint ? ` at ${describeEndpoint(endpoint)}` : ''}`;
  const mayBeUnit = trouble?.kind !== 'silent' || trouble.cause === 'timeout' || trouble.cause === 'gateway';
  const unit = mayBeUnit ? await wrongUnit(parts, side) : undefined;
  const found = unit ?? (await limited(parts, side));
  if (found) return found;
  if (answer?.kind === 'unsure')
    return error(`${where} gives no valid answer: ${trouble?.says}. Check the protocol and the line.`);
  if (now.contact[side] === 'silent') {
    return warning(
      `${where} does not answer. It is taken to be ${[now.inferred[`${side}.role`]].flat()[0] as string}.`,
    );
  }
  const partner = now.live[partnerOf(side)];
  const letter = partner && letterIn(partner);
  if (letter && partner.numbers[`REMOTE_HSBY_STS.PLC_${letter}`]) {
    return error(
      `Both rotary switches are at ${letter}, so the controllers have one address. Turn that of controller ${side} to ${side}.`,
    );
  }
  return error(
    `${where} does not answer, though its partner hears it: ${trouble?.says}. Check its address and its cable.`,
  );
}

function notLive(side: Side, answer: Answer, now: PairSnapshot): Finding {
  const partner = now.live[partnerOf(side)];
  const role = now.facts[`${side}.role`];
  const isForeign = answer.kind === 'words' && answer.words !== now.latest[side];
  if (isForeign && answer.moving) {
    const hint =
      partner && isInformed(partner) ? 'Check the addresses.' : 'A and B are crossed, or its rotary switch is turned.';
    return error(`The controller at the address of ${side} says that it is ${partnerOf(side)}. ${hint}`);
  }
  if (role !== undefined)
    return warning(`Controller ${side} is in ${[role].flat().join(' or ')}, so its words are stale.`);
  return warning(`The words of controller ${side} stand still: it is stopped or halted, or its shim is not running.`);
}

function ofShim({ rig }: DriverParts, side: Side, now: PairSnapshot): Finding[] {
  const words = now.live[side];
  if (!words) return [];
  const { ownIsExchanged, enabled, period, scans } = words.numbers;
  const role = [roleIn(words, 'LOCAL_HSBY_STS')].flat().join(' or ');
  const says = `Controller ${side} is ${role}${scans === undefined ? '' : ', and its words are live'}.`;
  const findings: Finding[] = [{ level: 'ok', says }];
  if (ownIsExchanged)
    findings.push(error(`Controller ${side} receives the primary's HSBY_Own. Clear its Exchange On STBY.`));
  if (enabled === 0)
    findings.push(warning(`HSBY_Enable is not set on controller ${side}, so its shim obeys no command.`));
  if (period !== undefined && rig.tasks.mastMs !== undefined && period !== rig.tasks.mastMs) {
    findings.push(
      warning(`Controller ${side} has a MAST period of ${period} ms, and the rig file says ${rig.tasks.mastMs}.`),
    );
  }
  if (rig.wordOrder === 'high-first' && words.numbers.signature !== undefined && !rig.map.signals.scans) {
    findings.push(error('The shim writes the low word of a 32-bit value first. Remove "wordOrder" from the rig file.'));
  }
  return findings;
}

function ofPair({ rig, map, pair }: DriverParts, now: PairSnapshot): Finding[] {
  const findings: Finding[] = [];
  const side = sideIn('primary', now.facts);
  const primary = side && now.live[side];
  if (!map.scans)
    findings.push(warning('The map has no "scans", so the stale words of a stopped controller are harder to tell.'));
  if (pair.lacksFastTask && rig.project?.fastTask === undefined)
    findings.push(warning('There is no FAST task, so the requirements on it are left out.'));
  if (!side || !primary) return findings;
  if (primary.numbers.ranLastSection === 0) {
    findings.push(
      warning('The primary does not run HSBY_Last, so it cannot be seen which sections a controller runs.'),
    );
  }
  const reachesRing =
    !primary.numbers['LOCAL_HSBY_STS.EIO_ERROR'] && !primary.numbers['LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR'];
  if (rig.loopback && reachesRing && loopDelay(primary) === undefined) {
    findings.push(
      warning('The wired-back input does not follow its output. Check HSBY_LoopOut, the wires and HSBY_LoopIn.'),
    );
  }
  if (now.inferred.main === 'none')
    findings.push(warning('Nobody answers at the main address, though there is a primary.'));
  return findings;
}

export async function findingsOf(parts: DriverParts, now: PairSnapshot): Promise<Finding[]> {
  if (now.crossed) {
    const cure = 'Exchange them in the rig file. If they are the main address and main + 1, give IP addresses A and B.';
    return [error(`A and B are crossed: each address leads to the other controller. ${cure}`)];
  }
  const findings: Finding[] = [];
  for (const side of SIDES) {
    const answer = now.answers[side];
    if (!answer || answer.kind === 'silent' || answer.kind === 'unsure') findings.push(await unheard(parts, side, now));
    else if (answer.kind === 'other') findings.push(await noBlock(parts, side, answer, now));
    else {
      const limit = await limited(parts, side);
      if (limit) findings.push(limit);
      else if (now.live[side]) findings.push(...ofShim(parts, side, now));
      else findings.push(now.unseen[side] ? await unseenFinding(parts, side, now) : notLive(side, answer, now));
    }
  }
  const { standbyRanNothing, waitRanNothing } = parts.pair.finder;
  const settings = projectFindings(parts.rig, now, standbyRanNothing || waitRanNothing);
  return [...findings, ...ofPair(parts, now), ...settings, ...(now.doubts ?? []).map(warning)];
}
