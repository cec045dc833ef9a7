/** How a family declares its fields, and the types that follow from the declaration. */
import type { Fact, Side, Span, Value } from '../contract';

/** How a field is put into words. Scenarios are read and written with the same sentences. */
export interface Wording {
  /** `…` stands for the value. These words are a public interface: add to them, but never change what one means. */
  readonly says: string;
  /** The words for each value. Without them, the value is a number. */
  readonly words?: readonly (readonly [Value, string])[];
  /** What the number counts, in the singular. */
  readonly unit?: string;
  /** A count or a time cannot be negative, so its lower bound of 0 goes without saying. These are neither. */
  readonly number?: 'signed' | 'bits';
}

/** A field, which its family declares under its name. In a name, `X.` stands for either controller. */
export interface Field<V extends Value = Value> extends Wording {
  /** Never set. It carries the type of the values. */
  readonly values?: V;
}

export function worded<V extends string>(says: string, words: Readonly<Partial<Record<V, string>>>): Field<V> {
  return { says, words: Object.entries(words as Record<V, string>) };
}

/** Each value is its own word. */
export function plain<V extends string>(says: string, ...values: V[]): Field<V> {
  return { says, words: values.map((value) => [value, value]) };
}

export function flag(says: string, ifTrue: string, ifFalse: string): Field<boolean> {
  return { says, words: [[true, ifTrue] as const, [false, ifFalse] as const] };
}

export function numeric(says: string, how: Pick<Wording, 'unit' | 'number'> = {}): Field<number> {
  return { says, ...how };
}

export const LIGHTS = ['on', 'off', 'flashing'] as const;
export type Light = (typeof LIGHTS)[number];

export const WRITTEN = { fresh: 'the new values', stale: 'the old values', torn: 'a mix of old and new values' };
export type Freshness = keyof typeof WRITTEN;

/** The fields that several families have. */
export const DRIVES_OUTPUTS = flag('controller X … the outputs', 'drives', 'does not drive');
export const OUTPUTS_BUMPED = flag('the remote outputs …', 'bump', 'do not bump');
export const VALUES_KEPT = flag('the new primary … the values written before the switchover', 'keeps', 'loses');

/** How often something happened during a step, however briefly. */
export const TRANSIENT_FIELDS = {
  'X.roleChanges': numeric('controller X changes its role …', { unit: 'time' }),
  overlaps: numeric('both controllers are primary at once …', { unit: 'time' }),
};

/** Whether a field counts what happened on the way, and so says nothing of the settled pair. */
export function isTransient(field: string): boolean {
  return /^([AB]\.(roleChanges|takeovers|waits|restarts)|overlaps)$/.test(field);
}

export type FactOf<V> = V | readonly V[] | (V extends number ? Span : never);
type FactIn<F> = F extends Field<infer V> ? FactOf<V> : never;

/** Facts by full name, such as `A.role`. */
export type FactsOf<Fields> = {
  -readonly [K in keyof Fields as K extends `X.${infer Name}` ? `${Side}.${Name}` : K]?: FactIn<Fields[K]>;
};

/** The facts whose names begin with a prefix such as `X` or `X.led`, by the rest of the name. */
export type FactsUnder<Fields, Prefix extends string> = {
  -readonly [K in keyof Fields as K extends `${Prefix}.${infer Name}` ? Name : never]?: FactIn<Fields[K]>;
};

/** The names of the fields, without `A.` or `B.`. */
export type NameIn<Fields> = { [K in keyof Fields]: K extends `X.${infer Name}` ? Name : K }[keyof Fields];

/** Refuses an object with a computed key, which the compiler would let through whatever it spelt. */
export type SpeltOut<Facts> = Facts & Readonly<Record<number, never>>;

declare const CHECKED: unique symbol;

/**
 * Facts whose names and values the compiler has checked. It looks for no stray key in what a rule's arrow function
 * returns, but it does in an argument. So a rule must return this type, which only a family's typed functions make.
 */
export type CheckedFacts = Readonly<Record<string, Fact & { readonly [CHECKED]: true }>>;

const FULL_NAMES = new Map<string, Map<string, string>>();

/** `prefix.name`. The same string is given each time, since a new one is slow to use as a key. */
export function fullName(prefix: string, name: string): string {
  let names = FULL_NAMES.get(prefix);
  if (!names) FULL_NAMES.set(prefix, (names = new Map()));
  let full = names.get(name);
  if (full === undefined) names.set(name, (full = `${prefix}.${name}`));
  return full;
}

/** For a family's typed functions only. */
export function prefixed(prefix: string, facts: object): CheckedFacts {
  const named: Record<string, unknown> = {};
  for (const field in facts) named[fullName(prefix, field)] = facts[field as keyof object];
  return named as CheckedFacts;
}
