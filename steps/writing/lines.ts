import type { Fact, Facts, Model, Side } from '../../models/contract';
import type { Condition } from '../reading/phrases';
import { valuesOf, writeFact } from '../reading/values';
import { saying } from '../running/performer';

/** Text that may differ between the rows of an outline, where it becomes a column of this name. */
export interface Slot {
  readonly name: string;
  readonly text: string;
}

export type Part = string | Slot;

/** One step of a scenario that is being written. */
export interface Line {
  readonly keyword: 'Given' | 'When' | 'Then';
  readonly parts: readonly Part[];
  readonly table?: readonly (readonly Part[])[];
}

type Clause = Omit<Line, 'keyword'>;

/** More facts than this read better as a table than as sentences. */
const MOST_SENTENCES = 4;

/** One can be primary, but only be in Wait. */
const ADJECTIVES = ['primary', 'standby', 'off', 'offline'];

export function bothSides(first: Side): readonly [Side, Side] {
  return first === 'A' ? ['A', 'B'] : ['B', 'A'];
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function roleSlot(fact: Fact, name: string): Slot {
  const roles = valuesOf(fact).map((role) =>
    ADJECTIVES.includes(String(role)) ? role : `in ${capitalised(String(role))}`,
  );
  return { name, text: roles.join(' or ') };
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

function valueSlot(field: string, fact: Fact): Slot {
  return { name: field.split('.').at(-1) ?? field, text: writeFact(field, fact) };
}

function sentence(field: string, fact: Fact): Part[] {
  const [, side, own = ''] = /^([AB])\.(.+)$/.exec(field) ?? [];
  const value = valueSlot(field, fact);
  if (own.startsWith('led.')) return [`the ${own.slice(4)} LED of controller ${side} is `, value];
  if (own === 'drivesOutputs' && typeof fact === 'boolean') {
    return [`controller ${side} ${fact ? 'drives' : 'does not drive'} the outputs`];
  }
  if (side && typeof fact === 'boolean' && /^[A-Z\d_.]+$/.test(own)) {
    return [`${own} is `, { ...value, text: fact ? 'set' : 'clear' }, ` on controller ${side}`];
  }
  const holder = {
    A: 'controller A holds',
    B: 'controller B holds',
    none: 'no controller holds',
    both: 'both controllers hold',
  }[value.text];
  if (holder && field === 'main') return [`${holder} the main address`];
  if (holder && field === 'mainPlusOne') return [`${holder} the main address + 1`];
  if (field === 'switchover.detectionMs')
    return ['the switchover takes ', { ...value, text: value.text.replace(/^between 0 ms and/, 'at most') }];
  return [`"${field}" is `, value];
}

function factClauses(facts: Facts, first: Side): Clause[] {
  const entries = Object.entries(facts).filter(([field]) => !/^[AB]\.role$/.test(field));
  const owners = [...bothSides(first), undefined].map((side) => ({
    side,
    own: entries.filter(([field]) => /^([AB])\./.exec(field)?.[1] === side),
  }));
  const clauses = owners.flatMap(({ side, own }): Clause[] => {
    if (own.length <= MOST_SENTENCES) return own.map(([field, fact]) => ({ parts: sentence(field, fact) }));
    const table = own.map(([field, fact]) => [side ? field.slice(2) : field, valueSlot(field, fact)]);
    return [{ parts: [side ? `controller ${side} shows:` : 'the pair shows:'], table }];
  });
  return [...roleClauses(facts, first, 'role'), ...clauses];
}

function choiceClause(rows: Condition, first: Side): Clause {
  const rank = (field: string): number => (field.endsWith('.role') ? 0 : 2) + (field.startsWith(`${first}.`) ? 0 : 1);
  const fields = [...new Set(rows.flatMap(Object.keys))].sort((one, other) => rank(one) - rank(other));
  const cells = rows.map((row) =>
    fields.map((field) => (row[field] === undefined ? '' : writeFact(field, row[field]))),
  );
  const table = [...new Map(cells.map((row) => [row.join('|'), row]))]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, row]) => row);
  const [only = '', second] = fields;
  const values = [...new Set(rows.flatMap((row) => valuesOf(row[only] ?? [])))];
  if (second === undefined && !only.endsWith('.role') && values.length >= table.length)
    return { parts: sentence(only, values) };
  if (!fields.every((field) => /^[AB]\.role$/.test(field)))
    return { parts: ['the pair shows one of:'], table: [fields, ...table] };
  const sides = fields.map((field) => field.slice(0, 1));
  return sides.length === 1
    ? { parts: [`controller ${sides[0]} is one of:`], table }
    : { parts: ['the roles are one of:'], table: [sides, ...table] };
}

/** Checks that say what the condition says: what all alternatives share, and then a table of where they part. */
export function thenLines(condition: Condition, first: Side): Line[] {
  const isShared = ([field, fact]: [string, Fact]): boolean =>
    condition.every((row) => JSON.stringify(row[field]) === JSON.stringify(fact));
  const shared = Object.fromEntries(Object.entries(condition[0] ?? {}).filter(isShared));
  const rest = condition.map((row) => Object.fromEntries(Object.entries(row).filter(([field]) => !(field in shared))));
  // An alternative that asks for nothing more makes the others idle.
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
  return { keyword, parts: [{ name: keyword === 'When' ? 'event' : 'lead-in', text: saying(model, event) }] };
}
