import type { Fact, Facts } from '../../models/contract';
import { FaultyScenario } from './faulty-scenario';
import { SENTENCES, type Sentence } from './sentences';
import { readFact } from './values';

/** What a state step says: at least one of these sets of facts holds. */
export type Condition = readonly Facts[];

export type Table = readonly (readonly string[])[];

/** One way to say something about the state of the pair. */
export interface Phrase {
  /** The source of a regular expression for the whole step. One that ends in a colon takes a table. */
  readonly pattern: string;
  /** Offered when a step is mistyped. `controller X` stands for either, and `…` for a number. */
  readonly examples: readonly string[];
  read(groups: readonly string[], table: Table): Condition;
}

const SIDE = 'controller ([AB])';
const ROLE = '(?:in )?[\\w-]+';
const ROLES = `(not ${ROLE}|${ROLE}(?: or ${ROLE})*)`;

/** In a table, `PRIM LED` may stand for the field `led.PRIM`. */
function own(side: string, field: string): string {
  const [, led] = /^(.+) LED$/i.exec(field) ?? [];
  return `${side.toUpperCase()}.${led === undefined ? field : `led.${led.replaceAll(' ', '_')}`}`;
}

function one(field: string, text: string): Facts {
  return { [field]: readFact(field, text) };
}

function role(side: string, text: string): Facts {
  return one(own(side, 'role'), text.replace(/(?<=^| )in /gi, '').replace(/unconfigured/gi, 'no-conf'));
}

/** A field that is named twice would otherwise be checked once. */
function together(all: readonly Facts[]): Facts {
  const facts = new Map<string, Fact>();
  for (const [field, fact] of all.flatMap((each) => Object.entries(each))) {
    if (facts.has(field)) throw new FaultyScenario(`The step names ${field} twice. Take one of them out.`);
    facts.set(field, fact);
  }
  return Object.fromEntries(facts);
}

function fieldsAndValues(table: Table, named: (field: string) => string): Condition {
  const rows = table[0]?.join().toLowerCase() === 'field,value' ? table.slice(1) : table;
  if (rows.length === 0 || rows.some((row) => row.length !== 2 || row.includes(''))) {
    throw new FaultyScenario('Each row of the table needs two cells: a field and its value.');
  }
  return [together(rows.map(([field = '', text = '']) => one(named(field), text)))];
}

function alternatives([header = [], ...rows]: Table, read: (column: string, text: string) => Facts): Condition {
  if (rows.length === 0 || rows.some((row) => row.every((text) => text === ''))) {
    throw new FaultyScenario('The table needs a header, and under it a row with some value for each alternative.');
  }
  return rows.map((row) => together(row.flatMap((text, at) => (text === '' ? [] : [read(header[at] ?? '', text)]))));
}

/** The pattern that fits this text and no other. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function phraseOf({ field, says, words, unit }: Sentence): Phrase {
  const word = `(?:${words?.map(([, text]) => literally(text)).join('|')})`;
  const value = words ? `(${word}(?: or ${word})*)` : unit ? `(.+) ${unit}s?` : '(.+)';
  const number = field.endsWith('Ms') ? '… ms' : unit ? `… ${unit}s` : '…';
  return {
    pattern: literally(says).replace('controller X', SIDE).replace('…', value),
    examples: (words?.map(([, text]) => text) ?? [number]).map((text) => says.replace('…', text)),
    read: (groups) => {
      const [text = '', side = ''] = [groups.at(-1), groups[0]];
      const name = field.replace(/^X(?=\.)/, side.toUpperCase());
      if (!words) return [one(name, text)];
      const said = text.toLowerCase().split(' or ');
      const values = words.filter(([, its]) => said.includes(its.toLowerCase())).map(([value]) => value);
      return [{ [name]: values.length === 1 ? (values[0] ?? '') : values }];
    },
  };
}

function tablePhrase(says: string, read: Phrase['read']): Phrase {
  return { pattern: says.replace('controller X', SIDE), examples: [says], read };
}

/** Every state step. These words are a public interface: add to them, but never change what one means. */
export const PHRASES: readonly Phrase[] = [
  {
    pattern: `${SIDE} is ${ROLES}`,
    examples: ['controller X is primary'],
    read: ([side = '', text = '']) => [role(side, text)],
  },
  {
    pattern: `${SIDE} is ${ROLES},? and ${SIDE} is ${ROLES}`,
    examples: ['controller A is primary and controller B is standby'],
    read: ([side = '', text = '', other = '', its = '']) => [together([role(side, text), role(other, its)])],
  },
  {
    pattern: `both controllers are ${ROLES}`,
    examples: ['both controllers are off'],
    read: ([text = '']) => [together([role('A', text), role('B', text)])],
  },
  tablePhrase('controller X is one of:', ([side = ''], table) => table.flat().map((text) => role(side, text))),
  tablePhrase('the roles are one of:', (_, table) =>
    alternatives(table, (column, text) => {
      const side = /^(?:controller )?([AB])$/i.exec(column)?.[1];
      if (side === undefined) throw new FaultyScenario('The first row of the table must be | A | B |.');
      return role(side, text);
    }),
  ),
  {
    pattern: `([\\w.]+) is (.+) on ${SIDE}`,
    examples: ['LOGIC_MISMATCH is set on controller X', 'LOGIC_MISMATCH is clear on controller X'],
    read: ([member = '', text = '', side = '']) => [one(own(side, member), text)],
  },
  {
    pattern: `the (\\w+(?: \\w+)? LED) of ${SIDE} is (.+)`,
    examples: ['on', 'off', 'flashing'].map((light) => `the PRIM LED of controller X is ${light}`),
    read: ([led = '', side = '', text = '']) => [one(own(side, led), text)],
  },
  {
    pattern: '["“]([^"”]+)["”] is (.+)',
    examples: ['"A.role" is primary'],
    read: ([field = '', text = '']) => [one(field, text)],
  },
  tablePhrase('controller X shows:', ([side = ''], table) => fieldsAndValues(table, (field) => own(side, field))),
  tablePhrase('controller X shows one of:', ([side = ''], table) =>
    alternatives(table, (field, text) => one(own(side, field), text)),
  ),
  tablePhrase('the pair shows:', (_, table) => fieldsAndValues(table, (field) => field)),
  tablePhrase('the pair shows one of:', (_, table) => alternatives(table, one)),
  ...SENTENCES.map(phraseOf),
];

/** The steps that are not about the observed state. */
export const NAMED_EVENT = 'the event ["“]([^"”]+)["”] occurs';
export const SETTING = '(?:the )?([\\w.-]+) is set to (\\S+)';
export const ASSUMPTION = 'assuming that (.+)';
