import { closest } from 'fastest-levenshtein';

/** A user's text, short and without control characters, fit for a message. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return JSON.stringify(short).replace(/[\u007f-\u009f]/g, '?');
}

function folded(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The name that `typed` spells, whatever its letter case, and with or without hyphens and underscores. */
export function spelled<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  const wanted = folded(typed);
  return names.find((name) => name === typed) ?? names.find((name) => folded(name) === wanted);
}

/** A sentence that offers the nearest name, and all of them if they are few. */
export function suggestion(typed: string, names: readonly string[]): string {
  if (names.length === 0) return 'Remove it.';
  if (names.length === 1) return `The only choice is ${names[0]}.`;
  const plain = names.map(folded);
  const nearest = names[plain.indexOf(closest(folded(typed.slice(0, 60)), plain))];
  return `Did you mean "${nearest}"?${names.length <= 8 ? ` The choices are ${names.join(', ')}.` : ''}`;
}
