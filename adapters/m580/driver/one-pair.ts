/** What tells the two controllers of one M580 pair from those of two pairs. */
import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { Rig } from '../../rig/file/rig';
import type { Comparison } from '../../rig/one-pair';
import { LONG_WRAP, WRAP } from '../shim/protocol';
import { isInformed, letterIn, roleIn } from './fields';
import { sideIn } from './pair-state';
import type { PairReader } from './read-pair';
import type { PairSnapshot } from './snapshot';
import type { Station, Words } from './station';

/** A sound standby trails by a scan or two. One that stores its data late is still this pair's, and is to fail. */
const MOST_SCANS_BEHIND = 4;

const WRAPS = { count: LONG_WRAP, beat: WRAP, scans: LONG_WRAP } as const;

type Counter = keyof typeof WRAPS;

const NOISE: Comparison = { kind: 'unsure', says: 'they could not be read reliably' };

async function wordsAt(station: Station | undefined): Promise<Words | undefined> {
  const answer = await station?.glance();
  return answer?.kind === 'words' ? answer.words : undefined;
}

/** Whether a copy of a counter fits two readings of the original, one before it and one after, however slow. */
function liesBetween(name: Counter, before: Words, copy: Words, after: Words): boolean {
  const least = (before.numbers[name] ?? 0) - MOST_SCANS_BEHIND;
  const past = ({ numbers }: Words): number => ((numbers[name] ?? 0) - least + WRAPS[name]) % WRAPS[name];
  return past(copy) <= past(after) + 1;
}

/** A controller that hears its partner over a sound link knows the partner's role, and is heard in turn. */
function misdescribed(side: Side, { live }: PairSnapshot): string | undefined {
  const other = partnerOf(side);
  const [own, partner] = [live[side], live[other]];
  const isCutOff = ({ numbers }: Words): boolean =>
    numbers['LOCAL_HSBY_STS.HSBY_LINK_ERROR'] === 1 && numbers['LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR'] === 1;
  if (!own || !partner || !isInformed(own) || isCutOff(own)) return undefined;
  const heard = [roleIn(own, 'REMOTE_HSBY_STS') ?? []].flat();
  const real = [roleIn(partner, 'LOCAL_HSBY_STS') ?? []].flat();
  if (heard.length > 0 && !heard.some((role) => real.includes(role))) {
    return `the partner of controller ${side} is ${heard.join(' or ')}, but controller ${other} is ${real.join(' or ')}`;
  }
  const hasLink = own.numbers['REMOTE_HSBY_STS.HSBY_LINK_ERROR'] === 0;
  return hasLink && isCutOff(partner) && !isInformed(partner)
    ? `the partner of controller ${side} has a sound link, but controller ${other} has none`
    : undefined;
}

/** Only a primary counts. A standby's count stands still if its exchange is broken, and runs if another primary feeds it. */
async function byCount(pair: PairReader, now: PairSnapshot): Promise<Comparison> {
  const [primary, standby] = [sideIn('primary', now.facts), sideIn('standby', now.facts)];
  const earlier = standby && now.live[standby];
  if (!primary || !standby || !earlier || !now.live[primary]) {
    return { kind: 'unknown', says: 'only a running primary and its standby exchange data' };
  }
  const name = (['count', 'beat'] as const).find((each) => earlier.numbers[each] !== undefined);
  if (!name) return { kind: 'unknown', says: 'the map has neither "count" nor "beat"' };
  const before = await wordsAt(pair.stationOf(primary));
  const copy = await wordsAt(pair.stationOf(standby));
  const after = await wordsAt(pair.stationOf(primary));
  const later = (await pair.read()).live[standby];
  if (!before || !copy || !after || !later) return NOISE;
  if (later.numbers[name] === earlier.numbers[name]) {
    return { kind: 'unsure', says: `the standby's "${name}" stands still, so no data reaches it` };
  }
  if (liesBetween(name, before, copy, after)) return { kind: 'same', says: `the standby has the primary's "${name}"` };
  const says = `the primary's "${name}" is ${after.numbers[name]}, and the standby receives ${copy.numbers[name]}`;
  return { kind: 'different', says };
}

/** A moving address must show the scan counter of one of the two controllers. Which one is for the tests to judge. */
async function strayAddress(rig: Rig, pair: PairReader, now: PairSnapshot): Promise<string | undefined> {
  const answering = SIDES.filter((side) => now.answers[side]?.kind === 'words');
  for (const key of ['main', 'mainPlusOne'] as const) {
    if (!rig[key]) continue;
    const readOwn = (): Promise<(Words | undefined)[]> =>
      Promise.all(answering.map((side) => wordsAt(pair.stationOf(side))));
    const before = await readOwn();
    const there = await wordsAt(pair.station(rig[key]));
    const after = await readOwn();
    const letter = there && letterIn(there);
    if (!there || !letter || there.numbers.scans === undefined) continue;
    const mayBeOwn = answering.some((_, at) => {
      const [first, last] = [before[at], after[at]];
      return !first || !last || liesBetween('scans', first, there, last);
    });
    const isUnread = SIDES.some((side) => !answering.includes(side) && now.answers[side]?.kind !== 'silent');
    if (!mayBeOwn && !isUnread) return `the controller at "${key}" is neither the one at A nor the one at B`;
  }
  return undefined;
}

export async function comparePair(rig: Rig, pair: PairReader): Promise<Comparison> {
  const now = await pair.read();
  if (SIDES.some((side) => now.contact[side] === 'unsure')) return NOISE;
  const says = misdescribed('A', now) ?? misdescribed('B', now) ?? (await strayAddress(rig, pair, now));
  return says ? { kind: 'different', says } : byCount(pair, now);
}
