import { setTimeout as sleep } from 'node:timers/promises';
import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { type Step } from '../../rig/driver';
import { hasMailbox, plantBitFor, targetsOf } from './abilities';
import { addressesMoved } from './addresses';
import { mayLackShim, rolesShownByZeros } from './cold-start';
import { confirmed, mayNotShow, unchanged } from './confirm';
import { type Event } from './events';
import { defined, gained, loopMeasurements, measurements } from './measurements';
import { sideIn } from './pair-state';
import type { DriverParts } from './parts';
import { NO_AUTOMATIC_START } from './project';
import { runs, type PairSnapshot } from './snapshot';
import { registersTrial, survivalTrial, variablesTrial, type Trial } from './trials';

const DEFAULT_TRANSFER_MS = 180_000;

function trialFor(parts: DriverParts, event: Event, before: PairSnapshot): Trial | undefined {
  const primary = sideIn('primary', before.facts);
  if (event.name === 'write:registers') return registersTrial(parts);
  if (!primary) return undefined;
  if (event.name === 'write:variables') return variablesTrial(parts, before, primary);
  const { map } = parts;
  const takesValues = hasMailbox(map) && map.data && map.exchangedValues && before.live[primary]?.numbers.enabled;
  const mayTakeOver = event.maySwitchOver && sideIn('standby', before.facts) !== undefined;
  const spares =
    event.verb !== 'stop-remote' && event.sides.length > 0 && !event.sides.includes(primary) && event.verb !== 'swap';
  return takesValues && (event.verb === 'restart' || (mayTakeOver && !spares))
    ? survivalTrial(parts, before, primary)
    : undefined;
}

/** The guide forbids a swap unless the standby sees a drop. A bit that cannot be read is not a bit that is clear. */
function swapRefusal({ facts, inferred }: PairSnapshot): string | undefined {
  const seen = { ...inferred, ...facts };
  for (const side of SIDES) {
    if (![seen[`${side}.role`]].flat().includes('standby')) continue;
    const isValid = seen[`${partnerOf(side)}.REMOTE_STS_VALID`] !== false;
    const bits = [
      seen[`${side}.LOCAL_HSBY_STS.EIO_ERROR`],
      isValid ? seen[`${partnerOf(side)}.REMOTE_HSBY_STS.EIO_ERROR`] : undefined,
    ];
    if (bits.includes(true)) return 'the standby reports EIO_ERROR, and the guide forbids a swap then';
    if (!bits.includes(false)) return "the standby's EIO_ERROR could not be read, so no swap was sent";
  }
  return undefined;
}

function mayKeepSwap(side: Side, { facts }: PairSnapshot): boolean {
  const mayLackLink = facts[`${side}.role`] === 'primary' && facts[`${side}.LOCAL_HSBY_STS.HSBY_LINK_ERROR`] !== false;
  return Boolean(facts[`${side}.CMD_SWAP`] ?? mayLackLink);
}

/** Has the shim take back what an earlier command left set, be it one of a run that was killed. */
export async function release({ mailbox, map }: DriverParts, { live }: PairSnapshot): Promise<string | undefined> {
  for (const side of SIDES) {
    const trouble = hasMailbox(map) && live[side]?.numbers.holding ? await mailbox.send(side, 'release') : undefined;
    if (trouble) return trouble;
  }
  return undefined;
}

async function saveBackup({ mailbox, pair, timing, rig }: DriverParts, side: Side): Promise<string | undefined> {
  const trouble = await mailbox.send(side, 'backup');
  const deadline = performance.now() + Math.max(2000, (rig.timeouts.transferMs ?? DEFAULT_TRANSFER_MS) / timing.speed);
  for (; !trouble && performance.now() < deadline; await sleep(timing.pollMs)) {
    const words = (await pair.read()).live[side];
    if (words && !words.numbers.savingBackup) return undefined;
  }
  return trouble ?? `controller ${side} did not finish saving its backup`;
}

async function command(parts: DriverParts, event: Event, before: PairSnapshot): Promise<string | undefined> {
  const plantBit = plantBitFor(event, parts.map);
  if (plantBit) return parts.mailbox.pulse(event.sides[0] ?? 'A', plantBit);
  const [side = 'A'] = targetsOf(event, before.facts);
  const name = event.command;
  if (name === 'backup') return saveBackup(parts, side);
  for (const each of name === 'transfer' ? SIDES : []) {
    const trouble = before.live[each] && (await saveBackup(parts, each));
    if (trouble) return trouble;
  }
  const trouble = name ? await parts.mailbox.send(side, name) : `the shim has no command for ${event.name}`;
  // A transfer to the controller that asked for it wipes the acknowledgement, and may be quicker than a poll.
  const isWiped = trouble && name === 'transfer' && (await parts.pair.read()).answers[side]?.kind === 'other';
  return isWiped ? undefined : trouble;
}

function eventMeasurements({ name, verb, argument }: Event, before: PairSnapshot, now: PairSnapshot): M580Facts {
  const side = sideIn('primary', before.facts);
  if (!side) return {};
  const fields: M580Facts = {};
  if (name === 'disturb:sd-removed') {
    const removals = gained('cardRemovals', side, before, now);
    fields['sdCard.presentWhileOut'] = removals === undefined ? undefined : removals === 0;
  }
  if (verb === 'overrun') {
    const falls = gained(`${argument as 'mast' | 'fast' | 'safe'}Falls`, side, before, now);
    // The shim looks once a MAST scan, and may miss one cycle of another task.
    fields['overrun.fell'] = falls === undefined || (falls === 0 && argument !== 'mast') ? undefined : falls > 0;
  }
  const [was, is] = [before, now].map(({ live }) => live[side]?.numbers.APP_BUILDCHANGE_DIFF);
  const compares = now.facts[`${side}.REMOTE_STS_VALID`] && !now.facts[`${side}.LOCAL_HSBY_STS.HSBY_LINK_ERROR`];
  if (verb === 'modify' && compares && was !== undefined && is !== undefined && is > was)
    fields['modify.accepted'] = true;
  return defined(fields);
}

/** How long a controller that has power and is not running may still be starting, or receiving an application. */
export function startingMs({ known, timing }: DriverParts, now: PairSnapshot): number {
  const starting = SIDES.some((side) => {
    const rest = known.resting(side);
    const awaitsTransfer =
      rest === 'no-conf' && known.letter(side) && now.facts[`${partnerOf(side)}.role`] === 'primary';
    return now.contact[side] === 'silent' && known.power(side) === 'on' && (!rest || awaitsTransfer);
  });
  return starting ? timing.startMs : 0;
}

function pendingMs(parts: DriverParts, event: Event, before: PairSnapshot, now: PairSnapshot): number {
  const transferring = SIDES.some((side) => now.facts[`${side}.CMD_APP_TRANSFER`]);
  if (transferring) return parts.rig.timeouts.transferMs ?? DEFAULT_TRANSFER_MS;
  const started = event.sides.length > 0 ? event.sides : SIDES.filter((side) => runs(side, before));
  const starting = event.starts && started.some((side) => !runs(side, now));
  return starting ? parts.timing.startMs : startingMs(parts, now);
}

function refuted(parts: DriverParts, { verb, sides, starts }: Event, now: PairSnapshot): string | undefined {
  const { known, rig } = parts;
  const blank = SIDES.find((side) => mayLackShim(parts, side, now));
  if (starts && blank && SIDES.every((side) => !now.live[side])) {
    const line = rig.project?.startInRun === undefined ? `. ${NO_AUTOMATIC_START}` : '';
    return `the words of controller ${blank} are zeros: it has started in Stop, or there is no shim at the mapped words${line}`;
  }
  for (const side of sides) {
    const silent = now.contact[side] === 'silent';
    if (verb === 'power-off' && !silent) return `controller ${side} still answers, so its power was not cut`;
    if (verb === 'power-on' && silent && known.resting(side) !== 'no-conf') {
      return `controller ${side} never answered. Check its power, or raise timeouts.startMs`;
    }
  }
  return known.wrongGuess(now);
}

export function prepare(parts: DriverParts, event: Event, before: PairSnapshot): Step<PairSnapshot> {
  const { known, pair, map, rig, timing } = parts;
  const { synchronisation } = pair;
  const trial = trialFor(parts, event, before);
  const isTrial = event.verb === 'write';
  const sinceSwaps = SIDES.map((side) => before.live[side]?.numbers.sinceSwapMs ?? Infinity);
  const readsLoop = rig.loopback && event.verb !== 'ring';
  let acknowledged = false;
  let last = before;
  return {
    refusal: event.verb === 'swap' ? swapRefusal(before) : undefined,
    sinceSwapMs: event.verb === 'swap' ? Math.min(...sinceSwaps) : undefined,
    maySwap: (event.verb === 'link' || event.verb === 'ring') && SIDES.some((side) => mayKeepSwap(side, before)),
    async setUp() {
      const trouble = (await release(parts, before)) ?? (isTrial ? undefined : await trial?.write());
      if (trouble) return trouble;
      known.confirm(before);
      known.begin(event);
      pair.distrust(before);
      synchronisation.begin(['overrun', 'disturb', 'link'].includes(event.verb));
      return undefined;
    },
    async command() {
      const trouble = await (isTrial && trial ? trial.write() : command(parts, event, before));
      // A plant's own command bit has no acknowledgement.
      acknowledged = trouble === undefined && !plantBitFor(event, map);
      return trouble && (addressesMoved(rig, await pair.read()) ?? trouble);
    },
    confirmed: (now) => acknowledged || confirmed(event, before, now, rig.project),
    mayNotShow: mayNotShow(event, (side) => known.letter(side) === undefined || known.resting(side) === 'no-conf'),
    unchanged: unchanged(event, before),
    refuted: (now) => addressesMoved(rig, now) ?? refuted(parts, event, now),
    happened: () => known.happened(event),
    pendingMs: (now) => pendingMs(parts, event, before, now),
    async measure(now) {
      last = now;
      const measured = {
        ...measurements(before, now, timing.speed),
        ...(readsLoop ? loopMeasurements(before, now) : {}),
        ...eventMeasurements(event, before, now),
        ...(event.starts && rolesShownByZeros(parts, now)),
        ...(await trial?.judge(now)),
      };
      const triesExchange = event.verb === 'swap' || event.name === 'write:variables';
      return { ...synchronisation.sound(measured, event.argument), ...(triesExchange && synchronisation.evidence()) };
    },
    cleanUp: async () => void (await release(parts, last === before ? await pair.read() : last)),
  };
}
