import type { Model } from '../../models/contract';
import { startingStates } from '../foresight/plainest';
import type { Place } from '../foresight/sure-paths';
import { sureSuccessor } from '../foresight/sure-paths';
import { saying } from '../run/executor';

/** The same lead-in and event with A and B exchanged, if the model has them and the lead-in is sure too. */
export function mirrorOf(model: Model, place: Place, event: string): { place: Place; event: string } | undefined {
  const twinOf = (name: string): string | undefined => {
    const says = saying(model, name).replace(/\b[AB]\b/g, (side) => (side === 'A' ? 'B' : 'A'));
    return model.events.find((other) => other.says === says)?.name;
  };
  const [a, b] = [model.roleOf(place.origin, 'A'), model.roleOf(place.origin, 'B')];
  const origin = startingStates(model).find((one) => model.roleOf(one, 'A') === b && model.roleOf(one, 'B') === a);
  const events: string[] = [];
  let state = origin;
  for (const twin of [...place.events, event].map(twinOf)) {
    if (state === undefined || twin === undefined || model.refusal(state, twin) !== undefined) return undefined;
    if (events.length === place.events.length) return { place: { state, origin, events }, event: twin };
    events.push(twin);
    [state] = sureSuccessor(model, state, twin);
  }
  return undefined;
}
