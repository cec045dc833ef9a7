import type { Verdict } from '../../engine/result';

export const EXIT_STATUS: Readonly<Record<Verdict | 'refused', number>> = {
  pass: 0,
  fail: 1,
  refused: 2,
  inconclusive: 3,
};
