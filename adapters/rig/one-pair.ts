/** Whether the addresses of a rig file lead to one pair. Each family says what its exchanged words show. */
import { setTimeout as sleep } from 'node:timers/promises';
import { SIDES } from '../../models/vocabulary/sides';
import { describeEndpoint, type Endpoint } from '../modbus/endpoint';
import { type DriverContext, type Finding } from './driver';
import { pathsTo } from './emulator-detection';
import { readPairId } from './emulator-mark';

/** What one look shows. `unknown`: another look would show no more. `unsure`: it may, after noise or a switchover. */
export interface Comparison {
  readonly kind: 'same' | 'different' | 'unknown' | 'unsure';
  /** What was seen, as a clause. */
  readonly says: string;
  readonly isNoise?: true;
}

export const NOISE: Comparison = { kind: 'unsure', says: 'they could not be read reliably', isNoise: true };

/** Two controllers are never read at the same instant, so nothing is believed on fewer looks than this. */
const FEWEST_LOOKS = 3;

/** Wall-clock time that a noisy line is given beyond the hold time. */
const GRACE_MS = 5000;

/** However fast an emulator runs, a busy host is given this long to get over a switchover. */
const LEAST_HOLD_MS = 1000;

/** A difference counts only if it outlasts the hold time, by which a sound pair has noticed any change. */
async function compare({ timing }: DriverContext, look: () => Promise<Comparison>): Promise<Comparison> {
  const holdMs = Math.max(timing.holdMs / timing.speed, LEAST_HOLD_MS);
  const deadline = performance.now() + holdMs + GRACE_MS;
  let wasNoisy = false;
  let streak = { kind: '', since: 0, looks: 0 };
  for (let looks = 1; ; looks++, await sleep(timing.pollMs)) {
    const last = await look();
    const now = performance.now();
    wasNoisy ||= last.isNoise === true;
    if (last.kind === 'unknown' && streak.kind !== 'different') return last;
    if (last.kind !== 'unsure') {
      streak =
        last.kind === streak.kind ? { ...streak, looks: streak.looks + 1 } : { kind: last.kind, since: now, looks: 1 };
      if (streak.looks >= FEWEST_LOOKS && (last.kind === 'same' || now - streak.since >= holdMs)) return last;
    }
    if (now >= deadline && looks >= 4 * FEWEST_LOOKS) {
      if (wasNoisy) return NOISE;
      return { kind: 'unknown', says: last.kind === 'unsure' ? last.says : 'their words did not hold still' };
    }
  }
}

/** An emulator may say which pair each of its addresses belongs to, the fixture's too. */
async function byPairIds({ rig, readers }: DriverContext): Promise<Finding | undefined> {
  const parts: [string, Endpoint[]][] = [
    ...SIDES.map((side): [string, Endpoint[]] => [`controller ${side}`, pathsTo(rig, side)]),
    ...(['main', 'mainPlusOne', 'fixture'] as const).map((key): [string, Endpoint[]] => [
      `"${key}"`,
      rig[key] ? [rig[key]] : [],
    ]),
  ];
  const known: { readonly name: string; readonly id: string }[] = [];
  for (const [name, endpoints] of parts) {
    for (const endpoint of endpoints) {
      const id = await readPairId(readers.reader(endpoint));
      if (id === undefined) continue;
      known.push({ name: `${name} at ${describeEndpoint(endpoint)}`, id });
      break;
    }
  }
  const [first] = known;
  const other = known.find(({ id }) => id !== first?.id);
  if (first && other) {
    const says = `The addresses are not of one pair: ${first.name} and ${other.name} belong to two emulated pairs.`;
    return { level: 'error', says: `${says} Correct them in ${rig.path}.` };
  }
  const hasBoth = known[1]?.name.startsWith('controller');
  return hasBoth ? { level: 'ok', says: 'A and B are one pair: the emulator says so.', isOnePair: true } : undefined;
}

export async function checkOnePair(context: DriverContext, look: () => Promise<Comparison>): Promise<Finding> {
  const stated = context.emulator ? await byPairIds(context) : undefined;
  if (stated) return stated;
  const { kind, says, isNoise } = await compare(context, look);
  if (kind === 'same') return { level: 'ok', says: `A and B are one pair: ${says}.`, isOnePair: true };
  return kind === 'different'
    ? {
        level: 'error',
        says: `The addresses are not of one pair: ${says}. Correct them in ${context.rig.path}.`,
        pairDoubt: 'two pairs',
      }
    : {
        level: 'warning',
        says: `Nothing shows that A and B are one pair: ${says}. Check both addresses yourself.`,
        ...(isNoise && { pairDoubt: 'noise' }),
      };
}
