/** From the text of a cell to a number. Numbers below 0 say why there is none. */
import { spelled } from '../files/text/nearest';
import { plainly, type Tag } from './tags';

/** The value is not known, for a reason that lies in the file. */
export const UNKNOWN = -1;
/** The historian could not read the tag. */
export const SILENT = -2;
/** The cell is empty. */
export const EMPTY = -3;
/** The tag is logged at a steady rate, and its samples are missing. */
export const MISSING = -4;

const SET = /^(true|on|yes|set|high|active|wahr|ein|ja|vrai|oui|verdadero|vero|sí|si|y|t)$/;
const CLEAR = /^(false|off|no|clear|reset|low|inactive|falsch|aus|nein|faux|non|falso|n|f)$/;
const NO_VALUE =
  /^(\(?null\)?|none|nan|#?n\/?a|\\n|no ?data|no sample|no result|bad.*|uncertain.*|.*time ?out|.*fail(ed|ure)?|not connect.*|shutdown|intf shut|scan off|pt created|configure|arc off-line|out of serv.*|invalid.*|[?*#-]+)$/;

function wholeNumber(text: string): number | undefined {
  const [, base, digits] = /^(0x|16#|2#)([\da-f_]+)$/.exec(text) ?? [];
  if (digits !== undefined) {
    const number = Number(`${base === '2#' ? '0b' : '0x'}${digits.replaceAll('_', '')}`);
    return Number.isInteger(number) ? number : undefined;
  }
  const tight = text.replace('−', '-').replace(/(?<=\d)[\s'’](?=\d{3})/g, '');
  const number = /^[+-]?\d+([.,]\d*)?(e[+-]?\d+)?$/.test(tight) ? Number(tight.replace(',', '.')) : NaN;
  return Number.isInteger(number) && Math.abs(number) < 2 ** 32 ? number : undefined;
}

const GROUPED = /^[-−]?[1-9]\d?[.,]\d{3}$/;

/**
 * For each tag whose commas or points separate thousands, a word that shows it, such as 32,782. Each of its numbers has
 * that form or at most three digits, not all end in 000, and no tag has a plain decimal.
 */
export function groupedAmong(wordsByTag: readonly (readonly string[])[]): (string | undefined)[] {
  const byTag = wordsByTag.map((words) => words.map(plainly).filter((text) => /^[-−]?\d[\d.,]*$/.test(text)));
  if (byTag.flat().some((text) => /[.,]/.test(text) && !GROUPED.test(text))) return [];
  return byTag.map((numbers) =>
    numbers.some((text) => /\d{4}/.test(text))
      ? undefined
      : numbers.find((text) => GROUPED.test(text) && !text.endsWith('000')),
  );
}

/** A role is its place in `roles`. Undefined if the text is no value of this tag. */
export function valueOf(cell: string, { kind, values }: Tag, roles: readonly string[]): number | undefined {
  const written = plainly(cell).replace(/^'|^="|"$|(?<=[a-z])\.$/g, '');
  if (written === '') return EMPTY;
  const text = values?.get(written) ?? values?.get(String(wholeNumber(written))) ?? written;
  const role = kind === 'role' ? spelled(text.replace(/^run[ _-]?(?=.)/, ''), roles) : undefined;
  if (role !== undefined) return roles.indexOf(role);
  if (NO_VALUE.test(text)) return SILENT;
  if (kind === 'role') return undefined;
  const number = wholeNumber(text);
  // A word that is logged as an INT is negative while its top bit is set, and so is TRUE in OLE.
  if (kind === 'number') return number !== undefined && number < 0 ? number & 0xffff : number;
  if (number !== undefined) return Math.abs(number) <= 1 ? Math.abs(number) : undefined;
  return SET.test(text) ? 1 : CLEAR.test(text) ? 0 : undefined;
}

export function expectedOf({ kind }: Tag, roles: readonly string[]): string {
  return { bit: '0 or 1', number: 'a whole number without separators', role: `one of ${roles.join(', ')}` }[kind];
}

/**
 * Which of a file's qualities are good. 0 is good to AVEVA and OPC UA. It is bad to OPC DA and GE, whose files show
 * themselves by 192 or 100.
 */
export function goodAmong(qualities: readonly string[]): string[] {
  const isGoodCode = (text: string): boolean => {
    const code = wholeNumber(text) ?? NaN;
    return code === 100 || (code >= 192 && code <= 223);
  };
  const usesCodes = qualities.some(isGoodCode);
  const AVEVA_FIRST_VALUE = 133;
  return qualities.filter(
    (text) =>
      /^(good|ok$|valid|true$|gut|bon|$)/.test(text) ||
      (usesCodes ? isGoodCode(text) : [0, AVEVA_FIRST_VALUE].includes(wholeNumber(text) ?? NaN)),
  );
}
