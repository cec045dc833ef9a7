/** Evidence, during a run, that A and B are one pair, for a rig on which the probe could not tell. */
import type { Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Driver, Snapshot, Step } from './driver';
import type { PairView } from './pair-view';

/** Whether two polls are both free of noise, and show the same: of one controller, or of the whole pair. */
export function looksTheSame(one: Snapshot, other: Snapshot, only?: Side): boolean {
  const shown = ({ facts, contact }: Snapshot): string =>
    JSON.stringify(
      only
        ? [Object.entries(facts).filter(([field]) => field.startsWith(`${only}.`)), contact[only]]
        : [facts, contact],
    );
  return SIDES.every((side) => one.contact[side] !== 'unsure') && shown(one) === shown(other);
}

/** Probes, and returns the first error. Two pairs, once seen, count until one pair is: a later probe may see nothing. */
export async function probeAgain(view: PairView, driver: Driver): Promise<string | undefined> {
  const findings = await driver.probe();
  view.isOnePair ||= findings.some(({ isOnePair }) => isOnePair);
  const earlier = view.pairDoubt?.pairDoubt === 'two pairs' ? view.pairDoubt : undefined;
  view.pairDoubt = view.isOnePair ? undefined : (earlier ?? findings.find(({ pairDoubt }) => pairDoubt));
  return findings.find(({ level }) => level === 'error')?.says;
}

/**
 * Why no event may be applied to what may be two pairs. Setting a step up puts values into the primary, by which
 * another probe can tell.
 */
export async function doubtOfOnePair(view: PairView, driver: Driver, step: Step): Promise<string | undefined> {
  if (view.isOnePair || !(step.setUp || view.pairDoubt)) return undefined;
  return (await probeAgain(view, driver)) ?? view.pairDoubt?.says;
}

/** A step to which both controllers answer shows one pair. Returns the one that did not, while nothing has shown it. */
export function unmovedSide(view: PairView, before: Snapshot): Side | undefined {
  if (view.isOnePair || SIDES.some((side) => before.contact[side] !== 'live')) return undefined;
  const unmoved = SIDES.find((side) => looksTheSame(before, view.settled ?? before, side));
  view.isOnePair = !unmoved;
  return unmoved;
}
