import type { Fact } from '../../models/contract';
import { formatFact, isSpan } from '../../models/vocabulary/facts';
import { roleInWords } from '../../models/vocabulary/role-words';
import { SIDES } from '../../models/vocabulary/sides';
import { allOf, type Poll } from './watched';

/** A watch widens an interval to whole numbers, since its times are no finer than its polls. */
export function shown(fact: Fact | undefined): string {
  const isInterval = fact !== undefined && isSpan(fact) && fact.min < fact.max;
  return formatFact(isInterval ? { min: Math.floor(fact.min), max: Math.ceil(fact.max) } : fact, 'unknown');
}

export function firstOf(items: readonly string[], most: number, between = ', '): string {
  return items.slice(0, most).join(between) + (items.length > most ? `, and ${items.length - most} more` : '');
}

/** Such as "A is primary and B does not answer". */
export function rolesText(poll: Poll): string {
  return SIDES.map((side) => {
    const role = allOf(poll)[`${side}.role`];
    if (poll.contact[side] === 'silent') return `${side} does not answer`;
    return role === undefined ? `the role of ${side} cannot be read` : `${side} is ${roleInWords(role)}`;
  }).join(' and ');
}
