import { closest } from 'fastest-levenshtein';

/** A mistake in the scenario, not in the pair. The message says what is wrong and how to cure it. */
export class FaultyScenario extends Error {
  constructor(
    message: string,
    /** The step that has the mistake, counted from 0. */
    readonly step?: number,
  ) {
    super(message);
  }
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}

/** The name that was most likely meant. One that ends in what was typed wins, as `LOCAL_HSBY_STS.WAIT` for `WAIT`. */
export function nearest(typed: string, names: readonly string[]): string {
  const wanted = typed.toLowerCase().slice(0, 200);
  const lower = names.map((name) => name.toLowerCase());
  const [, side = '', rest] = /^([ab]\.)?(.*)$/s.exec(wanted) ?? [];
  const longer = lower.findIndex((name) => name.startsWith(side) && name.endsWith(`.${rest}`));
  return names[longer >= 0 ? longer : lower.indexOf(closest(wanted, lower))] ?? '';
}

/** The name that `typed` spells, in any letter case. */
export function spelled(what: string, typed: string, names: readonly string[]): string {
  const found =
    names.find((name) => name === typed) ?? names.find((name) => name.toLowerCase() === typed.toLowerCase());
  if (found !== undefined) return found;
  throw new FaultyScenario(`There is no ${what} ${quoted(typed)}. Did you mean "${nearest(typed, names)}"?`);
}
