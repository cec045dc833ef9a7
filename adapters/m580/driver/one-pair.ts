/** What tells the two controllers of one M580 pair from those of two pairs. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { Rig } from '../../rig/file/rig';
import type { Comparison } from '../../rig/one-pair';
import { NOISE } from '../../rig/one-pair';
import { LONG_WRAP, WRAP } from '../shim/protocol';
import { isInformed, letterIn, roleIn } from './fields';
import { sideIn } from './pair-state';
import type { PairReader } from './read-pair';
import type { PairSnapshot } from './snapshot';
import type { Station, Words } from './station';

/** A sound standby trails by a scan or two. One that stores its data late is still this pair's, and is to fail. */
const MOST_SCANS_BEHIND = 4;

const MOST_SCANS_IN_OVERRUN = 100;

const WRAPS = { count: LONG_WRAP, beat: WRAP, scans: LONG_WRAP } as const;

type Counter = keyof typeof WRAPS;

async function wordsAt(station: Station | undefined): Promise<Words | undefined> {
  const answer = await station?.glance();
  return answer?.kind === 'words' ? answer.words : undefined;
}

/** Whether a copy of a counter fits two readings of the original, one before it and one after, however slow. */
function liesBetween(name: Counter, before: Words, copy: Words, after: Words, behind = MOST_SCANS_BEHIND): boolean {
  const least = (before.numbers[name] ?? 0) - behind;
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

/** Its own, or the primary's as it has received them. */
function wordsOfStandby(side: Side, { live, unseen, answers }: PairSnapshot): Words | undefined {
  return unseen[side] && answers[side]?.kind === 'words' ? answers[side].words : live[side];
}

/** Only a primary counts. A standby's count stands still if its exchange is broken, and runs if another primary feeds it. */
async function byCount(pair: PairReader, now: PairSnapshot): Promise<Comparison> {
  const [primary, standby] = [sideIn('primary', now.facts), sideIn('standby', now.facts)];
  const earlier = standby && wordsOfStandby(standby, now);
  if (!primary || !standby || !earlier || !now.live[primary]) {
    return { kind: 'unknown', says: 'only a running primary and its standby exchange data' };
  }
  const name = (['count', 'beat'] as const).find((each) => earlier.numbers[each] !== undefined);
  if (!name) return { kind: 'unknown', says: 'the map has neither "count" nor "beat"' };
  const before = await wordsAt(pair.stationOf(primary));
  const copy = await wordsAt(pair.stationOf(standby));
  const after = await wordsAt(pair.stationOf(primary));
  const later = wordsOfStandby(standby, await pair.read());
  if (!before || !copy || !after || !later) return NOISE;
  if (later.numbers[name] === earlier.numbers[name]) {
    return { kind: 'unsure', says: `the standby's "${name}" stands still, so no data reaches it` };
  }
  const behind = pair.synchronisation.mayLag ? MOST_SCANS_IN_OVERRUN : MOST_SCANS_BEHIND;
  if (liesBetween(name, before, copy, after, behind))
    return { kind: 'same', says: `the standby has the primary's "${name}"` };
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

/** What the words at a standby's address are, beside those at the primary's. `unknown`: the reads were too slow to tell. */
export type Copy = 'behind' | 'ahead' | 'same' | 'unknown';

const MOST_ROUNDS = 60;
const ROUNDS_TO_BE_SURE = 3;
const ROUNDS_WITHIN_A_SCAN = 20;

/** A copy is older than its original. So words that are older than ones read before them tell which address has which. */
export async function compareCopy(pair: PairReader, standby: Side, pauseMs: number): Promise<Copy> {
  const rounds = { behind: 0, ahead: 0, same: 0 };
  const stations = [partnerOf(standby), standby, partnerOf(standby)].map((side) => pair.stationOf(side));
  for (let round = 0; round < MOST_ROUNDS; round++, await sleep(pauseMs)) {
    const scans: number[] = [];
    for (const station of stations) scans.push((await wordsAt(station))?.numbers.scans ?? NaN);
    const [before = NaN, copy = NaN, after = NaN] = scans;
    const kind = copy < before ? 'behind' : copy > after ? 'ahead' : before === after && copy === after && 'same';
    if (kind && ++rounds[kind] >= ROUNDS_TO_BE_SURE && kind !== 'same') return kind;
  }
  return rounds.same >= ROUNDS_WITHIN_A_SCAN && rounds.behind + rounds.ahead === 0 ? 'same' : 'unknown';
}
