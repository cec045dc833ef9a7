import type { Model } from '../../models/contract';

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]{4,}/g) ?? [];
}

/**
 * By rule and event, how many distinctive words they share. Many events bring a rule into play, and a reader
 * expects "CMD_SWAP resets itself" to be shown with a swap.
 */
export function sharedWordsIn(model: Model): ReadonlyMap<string, ReadonlyMap<string, number>> {
  const common = new Set(['controller', 'controllers', 'with', 'from', 'only', 'both', ...model.roles]);
  const ofEvents = model.events.map(({ name, says }) => ({ name, words: new Set(wordsOf(`${name} ${says}`)) }));
  return new Map(
    model.rules.map(({ id, title }) => {
      const distinctive = [...new Set(wordsOf(title))].filter((word) => !common.has(word));
      return [
        id,
        new Map(ofEvents.map(({ name, words }) => [name, distinctive.filter((word) => words.has(word)).length])),
      ];
    }),
  );
}
