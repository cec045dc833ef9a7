/** A Gherkin step as the printed procedure and the record both word it. */
import type { Expected } from '../engine/contracts/procedure';
import { roleInWords } from '../models/vocabulary/role-words';
import { markup, type Markup } from './markup';
import { capitalised } from './wording';

function withPlainCounts(text: string): string {
  return text
    .replace(/^(controller [AB]|both controllers are) (.+) 0 times$/i, '$1 never $2')
    .replace(/^(controller [AB] .+) 1 time$/i, '$1 once');
}

/** A table of roles reads better as a sentence. Any other table stays. */
function asSentence({ text, table = [] }: Expected): Expected {
  const [, controller] = /^(controller [AB] is) one of:$/i.exec(text) ?? [];
  if (controller !== undefined) return { text: `${controller} ${roleInWords(table.flat())}` };
  const [sides = [], ...rows] = table;
  if (!/^the roles are one of:$/i.test(text) || rows.flat().includes('')) return { text: withPlainCounts(text), table };
  const pairs = rows.map((row) => row.map((role, at) => `${sides[at]} is ${roleInWords(role)}`).join(' and '));
  return { text: `either ${pairs.join(', or ')}` };
}

/** Lets a line break after the full stop in a name such as `REMOTE_HSBY_STS.MAST_TASK_STATE`, rather than within a word. */
export function breakable(text: string): Markup {
  return markup`${text.split(/(?<=[A-Z]\.)(?=[A-Z])/).map((part, at) => markup`${at > 0 && markup`<wbr>`}${part}`)}`;
}

/** The step is given without its keyword. It begins with a name such as `EIO_ERROR`, or with a word that may take a capital. */
export function stepMarkup(step: Expected): Markup {
  const { text, table = [] } = asSentence(step);
  const rows = table.map((row) => markup`<tr>${row.map((cell) => markup`<td>${breakable(cell)}</td>`)}</tr>`);
  return markup`<p>${breakable(capitalised(text))}</p>${rows.length > 0 && markup`<table class="data">${rows}</table>`}`;
}
