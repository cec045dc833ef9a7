import { endOf, manualActionsIn, movesOf, secondsOf, type Candidate } from './candidates';
import type { Move, Position } from './moves';
import type { Target, Targets } from './targets';

export interface Limits {
  readonly seconds: number;
  readonly manualActions: number;
}

export interface Chosen extends Candidate {
  /** What exchanges the roles first, if the test before may leave them the other way round. */
  readonly preparation: readonly Move[];
  /** What no earlier test shows. */
  readonly firsts: readonly Target[];
}

/** Beside its steps a test costs attention, so two slight ones do not beat one that shows as much. */
const SECONDS_OF_ATTENTION = 30;

/** Less is better. A run takes a way without a choice of outcomes if there is one: see steps/run/changeover.ts. */
function rankOf(way: readonly Move[]): number {
  return secondsOf(way) + (way.some(({ to }) => to.states.length > 1) ? 1e9 : 0);
}

/** The quickest sure way from each sound pair to the other. */
export class Changeovers {
  private readonly towards = new Map<Position, readonly Move[]>();

  constructor(candidates: readonly Candidate[]) {
    for (const candidate of candidates) {
      const [end, moves] = [endOf(candidate), movesOf(candidate)];
      if (end === candidate.start || end.states.length > 1) continue;
      const best = this.towards.get(end);
      if (!best || rankOf(moves) < rankOf(best)) this.towards.set(end, moves);
    }
  }

  between(from: Position, to: Position): readonly Move[] | undefined {
    return from === to ? [] : this.towards.get(to);
  }
}

/** A test with two causes is there only for a rule that no test with one can show, so that each tests one thing. */
function withTargets(candidates: readonly Candidate[], targets: Targets): { candidate: Candidate; open: Target[] }[] {
  const targetsOf = (candidate: Candidate): Target[] => movesOf(candidate).flatMap((move) => targets.of(move));
  const simple = new Set(candidates.filter(({ causes }) => causes.length === 1).flatMap(targetsOf));
  return candidates.map((candidate) => ({
    candidate,
    open: [
      ...new Set(
        targetsOf(candidate).filter(
          (target) => candidate.causes.length === 1 || (target.rule !== undefined && !simple.has(target)),
        ),
      ),
    ],
  }));
}

/**
 * Takes again and again the test that shows most that is new for each second, while it and the way back to `home` fit.
 * If a sound pair at rest has anything to show, that test comes first: all others count on it.
 */
export function chooseTests(
  candidates: readonly Candidate[],
  { targets, changeovers, home }: { targets: Targets; changeovers: Changeovers; home: Position },
  limits: Limits,
): Chosen[] {
  const chosen: Chosen[] = [];
  const covered = new Set<Target>();
  let [left, here, pool] = [limits, home, withTargets(candidates, targets)];
  for (;;) {
    pool = pool
      .map(({ candidate, open }) => ({ candidate, open: open.filter((target) => !covered.has(target)) }))
      .filter(({ open }) => open.some(({ kind }) => kind !== 'values'));
    let best: { test: Chosen; rate: number } | undefined;
    for (const { candidate, open } of pool) {
      const preparation = changeovers.between(here, candidate.start);
      const back = changeovers.between(endOf(candidate), home);
      if (!preparation || !back) continue;
      const own = [...preparation, ...movesOf(candidate)];
      const all = [...own, ...back];
      if (secondsOf(all) > left.seconds || manualActionsIn(all) > left.manualActions) continue;
      const isAtRest = chosen.length === 0 && candidate === candidates[0] && own[0]?.event.startsWith('hold:');
      const rate = isAtRest
        ? Infinity
        : open.reduce((sum, { worth }) => sum + worth, 0) / (secondsOf(own) + SECONDS_OF_ATTENTION);
      if (rate > (best?.rate ?? 0)) best = { test: { ...candidate, preparation, firsts: open }, rate };
    }
    if (!best) return chosen;
    const { test } = best;
    const spent = [...test.preparation, ...movesOf(test)];
    chosen.push(test);
    for (const target of test.firsts) covered.add(target);
    left = { seconds: left.seconds - secondsOf(spent), manualActions: left.manualActions - manualActionsIn(spent) };
    here = endOf(test);
  }
}
