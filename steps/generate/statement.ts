import type { Fact, Side } from '../../models/contract';
import { valuesOf } from '../../models/vocabulary/facts';
import { SIDES } from '../../models/vocabulary/sides';
import { SENTENCES, type Sentence } from '../vocabulary/sentences';
import { writeFact } from '../vocabulary/values';

/** Text that may differ between the rows of an outline, where it becomes a column of this name. */
export interface Slot {
  readonly name: string;
  readonly text: string;
}

export type Part = string | Slot;

export function sideOf(field: string): Side | undefined {
  return SIDES.find((side) => field.startsWith(`${side}.`));
}

function sentenceOf(field: string): Sentence | undefined {
  const general = field.replace(/^[AB]\./, 'X.');
  return SENTENCES.find((sentence) => sentence.field === general);
}

/** Whether the field is a member of a controller's DDT, which engineers know by its own name. */
export function isMember(field: string): boolean {
  return /^[AB]\.[A-Z\d_.]+$/.test(field) && !sentenceOf(field);
}

/** A controller's field as a table names it. */
export function labelOf(field: string): string {
  const own = field.slice(2);
  return own.startsWith('led.') ? `${own.slice(4).replaceAll('_', ' ')} LED` : own;
}

export function writeCell(field: string, fact: Fact): string {
  return isMember(field) && typeof fact === 'boolean' ? (fact ? 'set' : 'clear') : writeFact(field, fact);
}

export function valueSlot(field: string, fact: Fact, first: Side): Slot {
  const side = sideOf(field);
  const name = (side ? labelOf(field) : field).split('.').at(-1) ?? field;
  return { name: side ? `${name} of ${side === first ? 'X' : 'Y'}` : name, text: writeCell(field, fact) };
}

/** Undefined if the sentence has no words for some value. */
function inWords({ words, number }: Sentence, field: string, fact: Fact): string | undefined {
  if (words) {
    const said = words.filter(([value]) => valuesOf(fact).includes(value)).map(([, text]) => text);
    return said.length > 0 && said.length === valuesOf(fact).length ? said.join(' or ') : undefined;
  }
  if (number === 'bits' && valuesOf(fact).length > 0) {
    const hex = valuesOf(fact).map((value) => Number(value).toString(16).toUpperCase().padStart(4, '0'));
    return hex.map((digits) => `0x${digits}`).join(' or ');
  }
  const full = writeFact(field, fact);
  return number ? full : full.replace(/^between 0( ms)? and/, 'at most');
}

/** One fact as a step. `first` is the controller that is X in an outline. */
export function statement(field: string, fact: Fact, first: Side): Part[] {
  const [side, value, sentence] = [sideOf(field), valueSlot(field, fact, first), sentenceOf(field)];
  const text = sentence && inWords(sentence, field, fact);
  if (sentence && text !== undefined) {
    const [before = '', after = ''] = sentence.says.replace('controller X', `controller ${side}`).split('…');
    const unit = sentence.unit ? ` ${sentence.unit}${/(^| )1$/.test(text) ? '' : 's'}` : '';
    return [before, { ...value, text }, unit + after];
  }
  if (isMember(field)) return [`${labelOf(field)} is `, value, ` on controller ${side}`];
  if (!side || !field.includes('.led.')) return [`"${field}" is `, value];
  // An LED named A is no controller, so its name must not turn into X or Y.
  return ['the ', { name: 'LED', text: labelOf(field) }, ` of controller ${side} is `, value];
}
