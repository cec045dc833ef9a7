import type { Fact, Facts, Model, Side } from '../../models/contract';
import { valuesOf } from '../../models/vocabulary/facts';
import type { Condition } from '../vocabulary/phrases';
import { writeEvent, writeRole } from '../vocabulary/values';
import { isMember, labelOf, sideOf, statement, valueSlot, writeCell, type Part, type Slot } from './statement';

/** One step of a scenario that is being written. */
export interface Line {
  readonly keyword: 'Given' | 'When' | 'Then';
  readonly parts: readonly Part[];
  readonly table?: readonly (readonly Part[])[];
}

type Clause = Omit<Line, 'keyword'>;

/** More DDT members than this read better as a table than as sentences. */
const MOST_SENTENCES = 4;

export function bothSides(first: Side): readonly [Side, Side] {
  return first === 'A' ? ['A', 'B'] : ['B', 'A'];
}

function roleSlot(fact: Fact, name: string): Slot {
  return { name, text: valuesOf(fact).map(String).map(writeRole).join(' or ') };
}

function roleClauses(facts: Facts, first: Side, name: string): Clause[] {
  const roles = bothSides(first).flatMap((side) => {
    const role = facts[`${side}.role`];
    return role === undefined ? [] : [{ side, role }];
  });
  const [one, other] = roles;
  if (one && one.role === other?.role) return [{ parts: ['both controllers are ', roleSlot(one.role, `${name}s`)] }];
  const parts = roles.flatMap(({ side, role }, at) => [
    `${at > 0 ? ' and ' : ''}controller ${side} is `,
    roleSlot(role, `${name} of ${side === first ? 'X' : 'Y'}`),
  ]);
  return parts.length > 0 ? [{ parts }] : [];
}

function factClauses(facts: Facts, first: Side): Clause[] {
  const entries = Object.entries(facts).filter(([field]) => !/^[AB]\.role$/.test(field));
  const clauses = [...bothSides(first), undefined].flatMap((side): Clause[] => {
    const own = entries.filter(([field]) => sideOf(field) === side);
    const members = own.filter(([field]) => isMember(field));
    const tabled = members.length > MOST_SENTENCES ? members : [];
    const table = tabled.map(([field, fact]) => [labelOf(field), valueSlot(field, fact, first)]);
    const rest = own.filter((entry) => !tabled.includes(entry));
    return [
      ...(table.length > 0 ? [{ parts: [`controller ${side} shows:`], table }] : []),
      ...rest.map(([field, fact]) => ({ parts: statement(field, fact, first) })),
    ];
  });
  return [...roleClauses(facts, first, 'role'), ...clauses];
}

function choiceClause(rows: Condition, first: Side): Clause {
  const rank = (field: string): number => (field.endsWith('.role') ? 0 : 2) + (field.startsWith(`${first}.`) ? 0 : 1);
  const fields = [...new Set(rows.flatMap(Object.keys))].sort((one, other) => rank(one) - rank(other));
  const cells = rows.map((row) =>
    fields.map((field) => (row[field] === undefined ? '' : writeCell(field, row[field]))),
  );
  const table = [...new Map(cells.map((row) => [row.join('|'), row]))]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, row]) => row);
  const [only = '', second] = fields;
  const values = [...new Set(rows.flatMap((row) => valuesOf(row[only] ?? [])))];
  if (second === undefined && !only.endsWith('.role') && values.length >= table.length)
    return { parts: statement(only, values, first) };
  const sides = [...new Set(fields.map(sideOf))];
  const side = sides.length === 1 ? sides[0] : undefined;
  if (fields.every((field) => /^[AB]\.role$/.test(field))) {
    return side
      ? { parts: [`controller ${side} is one of:`], table }
      : { parts: ['the roles are one of:'], table: [sides.map(String), ...table] };
  }
  // An LED named A is no controller, so its name must not turn into X or Y.
  return side
    ? {
        parts: [`controller ${side} shows one of:`],
        table: [fields.map((field) => ({ name: 'field', text: labelOf(field) })), ...table],
      }
    : { parts: ['the pair shows one of:'], table: [fields, ...table] };
}

/** Checks that say what the condition says: what all alternatives share, and then a table of where they differ. */
export function thenLines(condition: Condition, first: Side): Line[] {
  const isShared = ([field, fact]: [string, Fact]): boolean =>
    condition.every((row) => JSON.stringify(row[field]) === JSON.stringify(fact));
  const shared = Object.fromEntries(Object.entries(condition[0] ?? {}).filter(isShared));
  const rest = condition.map((row) => Object.fromEntries(Object.entries(row).filter(([field]) => !(field in shared))));
  // An alternative that asks for nothing more makes the others redundant.
  const choice = rest.every((row) => Object.keys(row).length > 0) && rest.length > 0 ? [choiceClause(rest, first)] : [];
  return [...factClauses(shared, first), ...choice].map((clause) => ({ keyword: 'Then', ...clause }));
}

export function givenLines(roles: Facts, first: Side): Line[] {
  return roleClauses(roles, first, 'first role').map((clause) => ({ keyword: 'Given', ...clause }));
}

export function assumptionLines(roles: Facts): Line[] {
  return givenLines(roles, 'A').map(({ keyword, parts }) => ({ keyword, parts: ['assuming that ', ...parts] }));
}

export function eventLine(model: Model, keyword: 'Given' | 'When', event: string): Line {
  return { keyword, parts: [{ name: keyword === 'When' ? 'event' : 'lead-in', text: writeEvent(model, event) }] };
}
