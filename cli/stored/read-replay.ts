import { readData } from '../../adapters/files/text/read-data';
import { outcomesAfter } from '../../engine/model/outcomes-after';
import { FAMILIES, modelOf } from '../../models/families';
import { choose } from '../choose';
import { REPLAY_SCHEMA, type ReplayFile } from './replay-file';

/** Checks every name and the whole sequence against the model, so that a slip is found before a rig is touched. */
export function readReplay(path: string): ReplayFile & { readonly from: readonly string[] } {
  const { data, errorAt } = readData<ReplayFile>(path, REPLAY_SCHEMA);
  const chooseAt = (
    place: readonly (string | number)[],
    what: string,
    typed: string,
    names: readonly string[],
  ): string => {
    try {
      return choose(what, typed, names);
    } catch (error) {
      throw errorAt(place, (error as Error).message);
    }
  };
  const family = chooseAt(['family'], 'family', data.family, FAMILIES);
  const model = modelOf(family);
  const names = model.events.map(({ name }) => name);
  const listed = (key: 'from' | 'events'): string[] =>
    (data[key] ?? []).map((event, index) => chooseAt([key, index], `${family} event`, event, names));
  const [from, events] = [listed('from'), listed('events')];
  const answer = outcomesAfter(model, [...from, ...events]);
  if ('refused' in answer) {
    const { index, event, reason } = answer.refused;
    const place = index < from.length ? ['from', index] : ['events', index - from.length];
    throw errorAt(place, `${event} is impossible at this point: ${reason}. Try the sequence with "hsby ask".`);
  }
  return { ...data, family, from, events };
}
