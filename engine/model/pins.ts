import type { Model, Outcome, Reading } from '../../models/contract';
import type { Readings } from '../result';

export function sameReading(one: Reading, other: Reading): boolean {
  return one.point === other.point && one.reading === other.reading;
}

function isAllowed({ point, reading }: Reading, pinned: Readings): boolean {
  return pinned[point]?.includes(reading) ?? true;
}

/** The choices that the pins leave. A pin on a reading that the situation does not offer decides nothing there. */
export function underPins<T extends { readonly readings: readonly Reading[] }>(
  choices: readonly T[],
  pinned: Readings,
): readonly T[] {
  if (choices.length === 1) return choices;
  const offered = (point: string): boolean =>
    choices.some(({ readings }) => readings.some((each) => each.point === point && isAllowed(each, pinned)));
  const strictly = choices.filter(({ readings }) => readings.every((each) => isAllowed(each, pinned)));
  if (strictly.length > 0) return strictly;
  const loosely = choices.filter(({ readings }) =>
    readings.every((each) => isAllowed(each, pinned) || !offered(each.point)),
  );
  return loosely.length > 0 ? loosely : choices;
}

export function allowedOutcomes<S>(
  model: Model<S>,
  state: S,
  event: string,
  pinned: Readings = {},
): readonly Outcome<S>[] {
  return underPins(model.step(state, event), pinned);
}
