import { closest } from 'fastest-levenshtein';
import { UsageError } from '../../../models/vocabulary/errors';
import { quoted } from './nearest';

/** The valid name that `typed` spells, in any letter case. Otherwise an error that offers the nearest one. */
export function choose<Name extends string>(what: string, typed: string, names: readonly Name[]): Name {
  const lower = names.map((name) => name.toLowerCase());
  const wanted = typed.trim().toLowerCase();
  const found = names.find((name) => name === typed) ?? names[lower.indexOf(wanted)];
  if (found !== undefined) return found;
  const shown = quoted(typed);
  if (names.length === 0) throw new UsageError(`There is no ${what} ${shown}.`);
  const nearest = names[lower.indexOf(closest(wanted.slice(0, 60), lower))];
  const all = names.length <= 8 ? ` The choices are ${names.join(', ')}.` : '';
  throw new UsageError(`There is no ${what} ${shown}. Did you mean "${nearest}"?${all}`);
}

export function chooseIfGiven<Name extends string>(
  what: string,
  typed: string | undefined,
  names: readonly Name[],
): Name | undefined {
  return typed === undefined ? undefined : choose(what, typed, names);
}
