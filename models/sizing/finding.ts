import type { Source } from '../contract';

/**
 * `warning`: the manuals disagree, or only advise. `figure`: a result with no limit on it.
 * `unchecked`: the description lacks something that the check needs.
 */
export type Status = 'ok' | 'broken' | 'warning' | 'figure' | 'unchecked';

export interface Finding {
  /** Stable, such as `capacity.drops`. */
  readonly id: string;
  readonly title: string;
  readonly status: Status;
  readonly formula: string;
  /** The formula with this system's numbers. */
  readonly worked: string;
  readonly value?: number;
  readonly unit?: string;
  /** The keys that the description must give before this can be checked. */
  readonly needs?: readonly string[];
  readonly note?: string;
  readonly source: Source;
}

export type Heading = Pick<Finding, 'id' | 'title' | 'formula' | 'source' | 'unit' | 'note'>;

export interface Quantity {
  readonly value: number;
  /** The sum that gives the value, if it is not simply read from the description. */
  readonly sum?: string;
  /** Keys that are missing and were taken as 0, so that the value is only a lower bound. */
  readonly needs?: readonly string[];
}

/** Drops binary noise, so that 4.4 × 25 is 110 and a value exactly at a limit is judged as one. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function shown(value: number): string {
  return tidy(value).toLocaleString('en-US', { maximumFractionDigits: 4 });
}

function stated({ value, sum }: Quantity): string {
  return sum && sum !== shown(value) ? `${sum} = ${shown(value)}` : shown(value);
}

function withUnit(text: string, { unit }: Heading): string {
  return unit ? `${text} ${unit}` : text;
}

export function holds(heading: Heading, isMet: boolean, worked: string, otherwise: Status = 'broken'): Finding {
  return { ...heading, status: isMet ? 'ok' : otherwise, worked };
}

export function unchecked(heading: Heading, needs: readonly string[]): Finding {
  return { ...heading, status: 'unchecked', worked: '', needs };
}

export function figure(heading: Heading, quantity: Quantity): Finding {
  return { ...heading, status: 'figure', worked: withUnit(stated(quantity), heading), value: tidy(quantity.value) };
}

const RELATIONS = {
  '≤': { opposite: '>', test: (left: number, right: number) => left <= right },
  '<': { opposite: '≥', test: (left: number, right: number) => left < right },
  '≥': { opposite: '<', test: (left: number, right: number) => left >= right },
  '>': { opposite: '≤', test: (left: number, right: number) => left > right },
};

const quantityOf = (term: Quantity | number): Quantity => (typeof term === 'number' ? { value: term } : term);

export function compare(
  heading: Heading,
  actual: Quantity | number,
  relation: keyof typeof RELATIONS,
  limit: Quantity | number,
  otherwise: Status = 'broken',
): Finding {
  const [left, right] = [quantityOf(actual), quantityOf(limit)];
  const isMet = RELATIONS[relation].test(tidy(left.value), tidy(right.value));
  // A lower bound can break a limit, but cannot show that it is kept.
  if (isMet && left.needs?.length) return unchecked(heading, left.needs);
  const worked = `${stated(left)} ${isMet ? relation : RELATIONS[relation].opposite} ${stated(right)}`;
  return { ...holds(heading, isMet, withUnit(worked, heading), otherwise), value: tidy(left.value) };
}

export function within(heading: Heading, value: number, min: number, max: number): Finding {
  const isMet = min <= value && value <= max;
  const worked = `${shown(value)} is ${isMet ? 'within' : 'outside'} ${shown(min)} to ${shown(max)}`;
  return { ...holds(heading, isMet, withUnit(worked, heading)), value };
}

/** The sum of these values by key. A missing one counts as 0, and is listed as needed. */
export function total(parts: Readonly<Record<string, number | undefined>>): Quantity {
  const given = Object.values(parts).filter((part) => part !== undefined);
  return {
    value: given.reduce((sum, part) => sum + part, 0),
    sum: given.map(shown).join(' + '),
    needs: Object.keys(parts).filter((key) => parts[key] === undefined),
  };
}
