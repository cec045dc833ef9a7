import type { Model } from '../../models/contract';

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]{4,}/g) ?? [];
}

/**
 * How many telling words each event shares with each rule's title. Many events bring a rule into play, and a reader
 * expects "CMD_SWAP resets itself" to be shown with a swap.
 */
export function relevanceIn(model: Model): (rule: string, event: string) => number {
  const idle = new Set(['controller', 'controllers', 'with', 'from', 'only', 'both', ...model.roles]);
  const ofEvents = model.events.map(({ name, says }) => ({ name, words: new Set(wordsOf(`${name} ${says}`)) }));
  const table = new Map(
    model.rules.map(({ id, title }) => {
      const telling = [...new Set(wordsOf(title))].filter((word) => !idle.has(word));
      return [id, new Map(ofEvents.map(({ name, words }) => [name, telling.filter((word) => words.has(word)).length]))];
    }),
  );
  return (rule, event) => table.get(rule)?.get(event) ?? 0;
}
