import { CHANGES, type Controller, type Difference, type Pair, RINGS, linksAreSound } from './state';

const ROLE = { off: 0, 'no-conf': 1, stop: 2, halt: 3, error: 4, wait: 5, standby: 6, primary: 7, starting: 7 };
const KIND = { none: 0, edits: 1, rebuilt: 2, other: 3 };

/** 12 bits. */
function controllerBits(it: Controller): number {
  const position = it.position === 'a' ? 0 : it.position === 'b' ? 1 : 2;
  const halted = it.halted === 'none' ? 0 : it.halted === 'process' ? 1 : 2;
  const flags = +it.online | (+it.loaded << 1) | (+it.maintenance << 2) | (+it.runAfterTransfer << 3);
  return ROLE[it.role] | (position << 3) | (halted << 5) | (flags << 7) | (+it.swapKept << 11);
}

/** 4 bits. */
function flagBits(pair: Pair): number {
  return +pair.firmwareDiffers | (+pair.logicAllowed << 1) | (+pair.firmwareAllowed << 2) | (+pair.deafStart << 3);
}

/** 15 bits, without the side. */
function differenceBits({ kind, changes, count, saved }: Difference): number {
  let changed = 0;
  for (const change of changes) changed |= 1 << CHANGES.indexOf(change);
  return KIND[kind] | (+saved << 2) | (count << 3) | (changed << 8);
}

/** 2 bits: whether each controller's end of the link receives. */
function linkBits({ link }: Pair, mirrored: boolean): number {
  if (link === 'up' || link === 'down') return link === 'up' ? 0 : 3;
  return (link === 'a-deaf') === mirrored ? 2 : 1;
}

/** 3 bits. */
function unsavedBits({ pending, stale }: Difference): number {
  return +pending | (+(stale === 'A') << 1) | (+(stale === 'B') << 2);
}

/** 53 bits, which is all that a safe integer has. */
export function keyOf(pair: Pair): number {
  const difference = differenceBits(pair.difference) | (unsavedBits(pair.difference) << 15);
  const low = controllerBits(pair.A) | (controllerBits(pair.B) << 12) | (flagBits(pair) << 24);
  const network = linkBits(pair, false) | (RINGS.indexOf(pair.ring) << 2);
  const high = network | (+(pair.difference.current === 'B') << 6) | (difference << 7);
  return high * 2 ** 28 + low;
}

/**
 * The key of the full product for `check`. It merges states that no role and no property can tell apart:
 * - mirror images, since every rule is written for "self" and "partner";
 * - a ring with one break and an intact one;
 * - backups that are out of date in different ways;
 * - applications that differ in different ways, where only the DDT's diagnostics depend on which way. They are kept
 *   apart on a sound pair, so that the rules for those diagnostics are still reached.
 */
export function reducedKeyOf(pair: Pair): number {
  const detailed = linksAreSound(pair) && pair.A.position !== pair.B.position && !pair.firmwareDiffers;
  const { kind, changes } = pair.difference;
  const coarse = kind === 'edits' ? (changes.includes('safe') ? 0 : 1) + 4 : kind === 'none' ? 0 : 2;
  const difference = detailed ? differenceBits(pair.difference) : coarse;
  return Math.min(orientedKey(pair, difference, false), orientedKey(pair, difference, true));
}

function orientedKey(pair: Pair, difference: number, mirrored: boolean): number {
  const { A, B, ring } = pair;
  const low = controllerBits(mirrored ? B : A) | (controllerBits(mirrored ? A : B) << 12) | (flagBits(pair) << 24);
  const drops = +(mirrored ? ring.B : ring.A) | (+(mirrored ? ring.A : ring.B) << 1);
  const current = pair.difference.kind !== 'none' && (pair.difference.current === 'B') !== mirrored;
  const high = linkBits(pair, mirrored) | (drops << 2) | (+ring.joins << 4) | (+current << 5) | (difference << 6);
  return high * 2 ** 28 + low;
}
