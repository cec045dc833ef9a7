import type { Fact, Facts } from '../../models/contract';
import { FaultyScenario } from './faulty-scenario';
import { readFact } from './values';

/** What a state step says: at least one of these sets of facts holds. */
export type Condition = readonly Facts[];

export type Table = readonly (readonly string[])[];

/** One way to say something about the state of the pair. */
export interface Phrase {
  /** The source of a regular expression for the whole step. One that ends in a colon takes a table. */
  readonly pattern: string;
  /** Offered when a step is mistyped. */
  readonly example: string;
  read(groups: readonly string[], table: Table): Condition;
}

const SIDE = 'controller ([AB])';
const ROLES = '((?:in )?[\\w-]+(?: or (?:in )?[\\w-]+)*)';

function own(side: string, field: string): string {
  return `${side.toUpperCase()}.${field}`;
}

function one(field: string, text: string): Facts {
  return { [field]: readFact(field, text) };
}

function role(side: string, text: string): Facts {
  return one(own(side, 'role'), text.replace(/(?<=^| )in /gi, ''));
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

/** Every state step. These words are a public interface: add to them, but never change what one means. */
export const PHRASES: readonly Phrase[] = [
  {
    pattern: `${SIDE} is ${ROLES}`,
    example: 'controller A is primary',
    read: ([side = '', text = '']) => [role(side, text)],
  },
  {
    pattern: `${SIDE} is ${ROLES},? and ${SIDE} is ${ROLES}`,
    example: 'controller A is primary and controller B is standby',
    read: ([side = '', text = '', other = '', its = '']) => [together([role(side, text), role(other, its)])],
  },
  {
    pattern: `both controllers are ${ROLES}`,
    example: 'both controllers are off',
    read: ([text = '']) => [together([role('A', text), role('B', text)])],
  },
  {
    pattern: `${SIDE} is one of:`,
    example: 'controller A is one of:',
    read: ([side = ''], table) => table.flat().map((text) => role(side, text)),
  },
  {
    pattern: 'the roles are one of:',
    example: 'the roles are one of:',
    read: (_, table) =>
      alternatives(table, (column, text) => {
        const side = /^(?:controller )?([AB])$/i.exec(column)?.[1];
        if (side === undefined) throw new FaultyScenario('The first row of the table must be | A | B |.');
        return role(side, text);
      }),
  },
  {
    pattern: `([\\w.]+) is (set|clear) on ${SIDE}`,
    example: 'LOGIC_MISMATCH is set on controller A',
    read: ([bit = '', level = '', side = '']) => [{ [own(side, bit)]: level.toLowerCase() === 'set' }],
  },
  {
    pattern: `the (\\w+) LED of ${SIDE} is (.+)`,
    example: 'the PRIM LED of controller A is on',
    read: ([led = '', side = '', text = '']) => [one(own(side, `led.${led}`), text)],
  },
  {
    pattern: `(?:${SIDE} holds|(no) controller holds|both controllers hold) the main address( \\+ 1)?`,
    example: 'controller A holds the main address',
    read: ([side, no, plusOne]) => [
      { [plusOne ? 'mainPlusOne' : 'main']: side ? side.toUpperCase() : no ? 'none' : 'both' },
    ],
  },
  {
    pattern: `${SIDE} (?:(drives)|does not drive) the outputs`,
    example: 'controller A drives the outputs',
    read: ([side = '', drives]) => [{ [own(side, 'drivesOutputs')]: Boolean(drives) }],
  },
  {
    pattern: 'the switchover takes (.+)',
    example: 'the switchover takes at most 15 ms',
    read: ([text = '']) => [one('switchover.detectionMs', text)],
  },
  {
    pattern: '["“]([^"”]+)["”] is (.+)',
    example: '"A.role" is primary',
    read: ([field = '', text = '']) => [one(field, text)],
  },
  {
    pattern: `${SIDE} shows:`,
    example: 'controller A shows:',
    read: ([side = ''], table) => fieldsAndValues(table, (field) => own(side, field)),
  },
  {
    pattern: 'the pair shows:',
    example: 'the pair shows:',
    read: (_, table) => fieldsAndValues(table, (field) => field),
  },
  {
    pattern: 'the pair shows one of:',
    example: 'the pair shows one of:',
    read: (_, table) => alternatives(table, one),
  },
];

/** The steps that are not about the observed state. */
export const NAMED_EVENT = 'the event ["“]([^"”]+)["”] occurs';
export const SETTING = 'the ([\\w.-]+) is set to (\\S+)';
export const ASSUMPTION = 'assuming that (.+)';
