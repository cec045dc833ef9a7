import type { Fact } from '../contract';
import { formatFact, isSpan, valuesOf } from './facts';

/** One can be primary, but only be in Wait. */
export const ROLE_WORDS: ReadonlyMap<string, string> = new Map([
  ['wait', 'in Wait'],
  ['stop', 'in Stop'],
  ['halt', 'in Halt'],
  ['error', 'in Error'],
  ['no-conf', 'unconfigured'],
]);

/** What follows "A is", such as "standby or in Wait". */
export function roleInWords(role: Fact | undefined): string {
  if (role === undefined || isSpan(role)) return formatFact(role);
  return valuesOf(role)
    .map((each) => ROLE_WORDS.get(String(each)) ?? each)
    .join(' or ');
}
