import { plain } from '../models/vocabulary/text';

/** HTML or XML that is ready to print. Anything else that goes into a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(render).join('');
  return plain(String(content)).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''));
}

/** Each on a line of its own, for places where line breaks count. */
export function lines(contents: readonly Content[]): Markup {
  return new Markup(contents.map(render).join('\n'));
}
