/** How the pair itself shows that an event happened, where its fixture cannot tell a stuck relay from a good one. */
import type { Facts, Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { TASK } from '../shim/ddt';
import { bothTalk, errorBitsOf, isRunning, type Event } from './event';
import type { SignalName } from './map';
import { gained, hasRestarted } from './measurements';
import type { PairSnapshot } from './read-pair';

/** The counter that an event moves on one of the controllers. */
const COUNTERS: Readonly<Record<string, SignalName>> = {
  'link:blip': 'linkBreaks',
  'disturb:sd-removed': 'cardRemovals',
  'overrun:mast': 'mastFalls',
  'overrun:fast': 'fastFalls',
  'overrun:safe': 'safeFalls',
};

const LEAVE_NO_TRACE = ['switch', 'disturb', 'trial'];

function seen({ inferred, facts }: PairSnapshot): Facts {
  return { ...inferred, ...facts };
}

/** A line that fails looks like a controller that is off, but not to its partner. */
function isGone(side: Side, now: PairSnapshot): boolean {
  return now.contact[side] === 'silent' && seen(now)[`${partnerOf(side)}.REMOTE_STS_VALID`] !== true;
}

function showsOn(side: Side, { verb }: Event, before: PairSnapshot, now: PairSnapshot): boolean | undefined {
  const [was, is] = [before.contact[side], now.contact[side]];
  switch (verb) {
    case 'power-on':
    case 'reset':
      return was === 'silent' && is !== 'silent';
    case 'power-off':
    case 'error':
      return was !== 'silent' && isGone(side, now);
    case 'stop':
    case 'halt':
    case 'halt-process':
      return was === 'live' && is === 'stale';
    case 'run':
      return was === 'stale' && is === 'live';
    case 'halt-safe':
      return seen(now)[`${side}.LOCAL_HSBY_STS.SAFE_TASK_STATE`] === TASK.halt;
    default:
      return undefined;
  }
}

export function confirmed(event: Event, before: PairSnapshot, now: PairSnapshot): boolean {
  const counter = COUNTERS[event.name];
  if (counter) return SIDES.some((side) => gained(counter, side, before, now));
  if (LEAVE_NO_TRACE.includes(event.verb)) return false;
  const [was, is] = [seen(before), seen(now)];
  if (event.verb === 'link' || event.verb === 'ring') {
    const bits = Object.entries(errorBitsOf(event, bothTalk(is))).filter(([field]) => is[field] !== undefined);
    return bits.every(([field, bit]) => is[field] === bit) && bits.some(([field, bit]) => was[field] === !bit);
  }
  const shown = event.sides.map((side) => showsOn(side, event, before, now));
  if (shown.length > 0 && !shown.includes(undefined)) return shown.every(Boolean);
  if (event.verb === 'restart' || event.verb === 'firmware') {
    return SIDES.some((side) => hasRestarted(side, before, now));
  }
  return Object.keys(is).some((field) => field in was && String(is[field]) !== String(was[field]));
}

/** Whether a sound pair may look the same after the event, though `unwitnessed` could not tell in advance. */
export function mayNotShow({ name, verb, sides }: Event, isCleared: (side: Side) => boolean): boolean {
  if (verb === 'power-on' || verb === 'reset') return sides.some(isCleared);
  return !COUNTERS[name] && !/^(link|ring|power-off|error|stop|halt|run|restart|firmware)$/.test(verb);
}

/** How a cable looks for as long as the event on it is not witnessed. */
export function unchanged({ verb }: Event, { facts }: PairSnapshot): string | undefined {
  if (verb === 'ring') return 'the ring does not look as it should';
  if (verb !== 'link') return undefined;
  return `the link still looks ${SIDES.some((side) => facts[`${side}.LOCAL_HSBY_STS.HSBY_LINK_ERROR`]) ? 'broken' : 'up'}`;
}

/** Why `witnessed` could never be true from this state. `sees` tells whether a field can be read in it. */
export function unconfirmable(event: Event, before: Facts, sees: (field: string) => boolean): string | undefined {
  const { verb, name, sides } = event;
  const reason = 'the pair would not show that it happened';
  if (COUNTERS[name]) return sees('A.waits') || sees('B.waits') ? undefined : reason;
  if (LEAVE_NO_TRACE.includes(verb)) return reason;
  if (verb === 'link' || verb === 'ring') {
    const bits = Object.entries(errorBitsOf(event, bothTalk(before)));
    const moves = ([field, bit]: [string, unknown]): boolean =>
      before[field] === !bit && isRunning(before[`${field[0]}.role`]) && sees(field);
    return bits.some(moves) ? undefined : reason;
  }
  const isSilent = (side: Side): boolean => ['error', 'no-conf'].includes(String(before[`${side}.role`]));
  if (verb === 'power-off' && sides.some(isSilent)) return reason;
  const isUnseen = (side: Side): boolean => !sees(`${side}.role`);
  return /^(init|download|offline|online)/.test(verb) && sides.some(isUnseen) ? reason : undefined;
}
