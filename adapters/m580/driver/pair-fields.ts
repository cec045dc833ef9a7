/** The fields that take more than one controller's DDT. */
import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { WRAP } from '../shim/protocol';
import { letterIn } from './fields';
import { sideIn } from './pair-state';
import type { BySide } from './snapshot';
import type { Words } from './station';

type Glance = { readonly kind: string; readonly words?: Words } | undefined;

export interface PairWords {
  readonly live: BySide<Words>;
  readonly letters: Readonly<Record<Side, Side | undefined>>;
  /** What answered at the addresses that move. */
  readonly main: Glance;
  readonly mainPlusOne: Glance;
  readonly loopback: boolean;
  /** Without its last section, the shim cannot tell `first` from `all`. */
  readonly sawLastSection: boolean;
}

/** The most scans that an output may take to come back as an input. */
const LONGEST_LOOP = 50;

/** By how many scans the wired-back input trails the beat that was on the output before this scan. */
export function loopDelay({ numbers: { beat, loop } }: Words): number | undefined {
  if (!beat || !loop || loop > WRAP) return undefined;
  const delay = (beat - 1 - loop + WRAP) % WRAP;
  return delay <= LONGEST_LOOP ? delay : undefined;
}

function addresses({ letters, live, ...floating }: PairWords, facts: M580Facts, inferred: M580Facts): void {
  for (const [field, role] of [
    ['main', 'primary'],
    ['mainPlusOne', 'standby'],
  ] as const) {
    const answer = floating[field];
    // Two holders answer as one, and two controllers with one letter cannot be told apart.
    if (!answer || letters.A === letters.B || SIDES.every((side) => facts[`${side}.role`] === role)) continue;
    if (answer.kind === 'silent') inferred[field] = 'none';
    const letter = answer.kind === 'words' && answer.words ? letterIn(answer.words) : undefined;
    const holder = letter && SIDES.find((side) => letters[side] === letter);
    // A standby whose shim stands still shows the primary's words there too.
    if (holder && (field === 'main' || (live.A && live.B))) facts[field] = holder;
  }
}

function outputs({ live }: PairWords, facts: M580Facts): void {
  const side = sideIn('primary', facts);
  const words = side && live[side];
  if (!side || !words || loopDelay(words) === undefined) return;
  facts.outputs = 'driven';
  facts[`${side}.drivesOutputs`] = true;
  const { standbyDrivesLoop } = words.numbers;
  if (live[partnerOf(side)] && standbyDrivesLoop !== undefined) {
    facts[`${partnerOf(side)}.drivesOutputs`] = standbyDrivesLoop !== 0;
  }
}

export function pairFields(pair: PairWords, facts: M580Facts, inferred: M580Facts): void {
  const { live } = pair;
  for (const side of SIDES) {
    const ranLast = live[side]?.numbers.ranLastSection;
    if (ranLast !== undefined && pair.sawLastSection) facts[`${side}.sections`] = ranLast ? 'all' : 'first';
  }
  for (const name of ['DATA_DISCARDED', 'DATA_NOT_UPDATED'] as const) {
    const [A, B] = [live.A?.numbers[name], live.B?.numbers[name]];
    if (A !== undefined && B !== undefined) facts[name] = Math.max(A, B);
  }
  const primary = sideIn('primary', facts);
  const { APP_BUILDCHANGE_DIFF: made, MAX_APP_BUILDCHANGE_DIFF: most } = (primary && live[primary]?.numbers) ?? {};
  if (made !== undefined && most !== undefined) facts['modifications.left'] = most - made;
  addresses(pair, facts, inferred);
  if (pair.loopback) outputs(pair, facts);
}
