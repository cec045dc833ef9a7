import { counted } from './limits';
import type { RunResult } from './result';

export type Unjudged = Omit<RunResult, 'verdict' | 'summary'>;

function some(count: number, noun: string): string {
  return `${counted(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Gives a result its verdict, and the sentence that says what the verdict rests on. */
export function withVerdict(result: Unjudged): RunResult {
  const { requirements, failures, steps, coverage, cover, incomplete } = result;
  const count = (status: string): number => requirements.filter((each) => each.status === status).length;
  const rest = ['failed', 'inconclusive', 'not run', 'waived'].filter((status) => count(status) > 0);
  const others = rest.map((status) => `${count(status)} ${status}`).join(', ');
  const targets = ['transitions', 'pairs', 'paths'].includes(cover)
    ? `, and ${counted(coverage.covered)} of ${counted(coverage.total)} ${cover} covered,`
    : '';
  const tested = `${count('verified')} of ${some(requirements.length, 'requirement')} verified${others && ` (${others})`}${targets} in ${some(steps, 'step')}.`;
  if (failures.length > 0) {
    return { verdict: 'fail', summary: `${some(failures.length, 'failure')}; ${tested}`, ...result };
  }
  const isEmpty = steps === 0 || count('verified') === 0;
  const passes = !isEmpty && incomplete === undefined && count('verified') + count('waived') === requirements.length;
  const summary = [isEmpty ? 'Nothing was verified.' : tested, incomplete].filter(Boolean).join(' ');
  return { verdict: passes ? 'pass' : 'inconclusive', summary, ...result };
}
