/** What was seen, and what should have been, in the words of the Gherkin steps. */
import type { Mismatch, RunResult } from '../engine/result';
import type { Fact } from '../models/contract';
import { formatFact, isSpan, valuesOf } from '../models/vocabulary/facts';
import type { Wording } from '../models/vocabulary/fields';
import { ROLE_WORDS } from '../models/vocabulary/role-words';

type Worded = Pick<RunResult, 'glossary'>;

function wordingOf({ glossary }: Worded, field: string): Wording {
  const [, side = '', own] = /^([AB])\.(.+)$/.exec(field) ?? [];
  const [, led] = /^led\.(.+)$/.exec(own ?? '') ?? [];
  const name = own === undefined ? field : `X.${own}`;
  const known = glossary && Object.hasOwn(glossary.fields, name) ? glossary.fields[name] : undefined;
  if (known) return { ...known, says: known.says.replace('controller X', `controller ${side}`) };
  if (own === 'role') return { says: `controller ${side} is …`, words: [...ROLE_WORDS] };
  if (led !== undefined) return { says: `the ${led.replaceAll('_', ' ')} LED of controller ${side} is …` };
  return { says: `${own === undefined ? field : `${own} on controller ${side}`} is …` };
}

/** The value with its unit, or in the field's own words. */
export function valueOf(result: Worded, field: string, fact: Fact): string {
  const { words, unit } = wordingOf(result, field);
  if (words && !isSpan(fact)) {
    const said = valuesOf(fact).map((value) => words.find(([known]) => known === value)?.[1] ?? formatFact(value));
    return said.join(' or ');
  }
  const text = formatFact(fact);
  if (field.endsWith('Ms')) return `${text} ms`;
  return unit === undefined ? text : `${text} ${unit}${text === '1' ? '' : 's'}`;
}

/** Such as "controller B is standby". */
export function statementOf(result: Worded, field: string, fact: Fact): string {
  return wordingOf(result, field).says.replace('…', () => valueOf(result, field, fact));
}

/** The sentence with a gap for the value, to head a row of figures: "the switchover takes …". */
export function headingOf(result: Worded, field: string): string {
  return wordingOf(result, field).says;
}

/** Such as "controller B is standby instead of primary". */
export function departureOf(result: Worded, { field, expected, observed }: Mismatch): string {
  const seen = statementOf(result, field, observed);
  const heading = headingOf(result, field);
  // The words of a flag are often its verb, as in "the remote outputs bump".
  if (typeof observed === 'boolean' && !heading.endsWith(' is …')) return `${seen}, which is not allowed`;
  if (heading.endsWith('…')) return `${seen} instead of ${valueOf(result, field, expected)}`;
  return `${seen}, where it is required that ${statementOf(result, field, expected)}`;
}
