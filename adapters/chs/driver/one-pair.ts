/** What tells the two controllers of one Quantum or 984 pair from those of two pairs. */
import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { Comparison } from '../../rig/one-pair';
import { NOISE } from '../../rig/one-pair';
import type { DriverParts } from './parts';
import { sideWith, type ChsSnapshot } from './snapshot';

/** A status that no pair can have, such as the standby of a standby, is a fault of the controller and is left to fail. */
function misdescribed(side: Side, { facts, contact }: ChsSnapshot): string | undefined {
  const other = partnerOf(side);
  const [role, heard] = [facts[`${side}.role`], facts[`${side}.status.other`]];
  const real = facts[`${other}.role`] ?? (contact[other] === 'silent' ? 'silent' : 'not running');
  if (heard === undefined || heard === real || heard === role) return undefined;
  const isTold = heard === 'primary' || heard === 'standby' || (role === 'primary' && real === 'standby');
  const partner = heard === 'none' ? 'has no partner' : `has a partner that is ${String(heard)}`;
  return isTold ? `controller ${side} ${partner}, but controller ${other} is ${String(real)}` : undefined;
}

/** A transfer that is torn still brings some words; another primary's brings none. */
async function byScratch(primary: Side, { map: { scratch }, registers }: DriverParts): Promise<Comparison> {
  if (!scratch) return { kind: 'unknown', says: 'their roles fit, and the map has no "scratch" to compare' };
  const [sent, held] = [await registers.read(primary, scratch), await registers.read(partnerOf(primary), scratch)];
  if (!sent || !held) return NOISE;
  if (sent.some((word, at) => word !== 0 && word === held[at])) {
    return { kind: 'same', says: 'the standby has the primary\'s "scratch"' };
  }
  return sent.every((word, at) => word === held[at])
    ? { kind: 'unknown', says: 'their roles fit, and "scratch" holds only zeros' }
    : {
        kind: 'different',
        says: 'the standby does not have the primary\'s "scratch", which every scan should transfer',
      };
}

export async function comparePair(now: ChsSnapshot, parts: DriverParts): Promise<Comparison> {
  if (SIDES.some((side) => now.contact[side] === 'unsure')) return NOISE;
  const says = misdescribed('A', now) ?? misdescribed('B', now);
  if (says) return { kind: 'different', says };
  const primary = sideWith('primary', now);
  return primary && sideWith('standby', now)
    ? byScratch(primary, parts)
    : { kind: 'unknown', says: 'only a primary and its standby exchange data' };
}
