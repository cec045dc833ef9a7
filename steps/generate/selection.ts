import type { Model, Requirement } from '../../models/contract';
import { mirrorOf } from './mirror';
import { RANK, sidesShown, type RankedTrials, type Trial } from './ranked-trials';

/** The trials that show one rule. */
export interface Selection {
  readonly rule: Requirement;
  readonly trials: Trial[];
}

/** Short enough to review. */
const MOST_SCENARIOS = 300;
/** Further ways of showing a rule are added up to this many scenarios. */
const AMPLE_SCENARIOS = 200;
const MOST_FOR_A_RULE = 12;

function nameOf(model: Model, { leadIn, event }: Trial): string {
  return [model.key(leadIn.root), ...leadIn.events, event].join(' ');
}

/** A rule's trials in rounds, the best first. A round shows the rule in one way, on both sides. */
function roundsOf(model: Model, candidates: RankedTrials, { id }: Requirement): Trial[][] {
  const [ofA, ofB] = [candidates.of(id, 'A'), candidates.of(id, 'B')];
  const ranked = [...ofA, ...ofB].sort((one, other) => one.rank - other.rank);
  const isDetour = (rank: number): boolean => rank > (ranked[0]?.rank ?? 0) + RANK.usual + RANK.eachEvent;
  const seen = new Set<string>();
  const isNew = (trial: Trial): boolean => seen.size < seen.add(nameOf(model, trial)).size;
  const rounds = ranked
    .slice(0, 4 * MOST_FOR_A_RULE)
    .filter(({ rank }) => !isDetour(rank))
    .map((candidate, at) => {
      const under = candidate.rank < RANK.uncertain / 2 ? 'every' : 'some';
      const image = mirrorOf(model, candidate.leadIn, candidate.event);
      const mirrored = image ? [{ ...image, outcomes: model.step(image.leadIn.state, image.event) }] : [];
      const round: Trial[] = [candidate, ...mirrored.filter((trial) => sidesShown(model, trial, id, under).length > 0)];
      const shown = round.flatMap((trial) => sidesShown(model, trial, id, under));
      if (at === 0)
        round.push(...ofA.slice(0, shown.includes('A') ? 0 : 1), ...ofB.slice(0, shown.includes('B') ? 0 : 1));
      return round.filter(isNew);
    });
  return rounds.filter(({ length }) => length > 0);
}

/**
 * What is lost if a rule keeps one trial alone: nothing if that shows both controllers, and little if the rule
 * is about a settled state, since the judge checks those after every step of every scenario.
 */
function worthOfMirror(model: Model, { rule, trials: [first] }: Selection): number {
  if (!first || sidesShown(model, first, rule.id, 'every').length === 2) return 0;
  return first.outcomes.some(({ fired }) => fired.some((claim) => claim.rule.id === rule.id)) ? 2 : 1;
}

/** The trials to write: each rule, then each on both sides, and then as much variety as there is room for. */
export function select(model: Model, candidates: RankedTrials, rules: readonly Requirement[]): Selection[] {
  const rounds = new Map(rules.map((rule) => [rule, roundsOf(model, candidates, rule)]));
  const chosen = rules.map((rule): Selection => ({ rule, trials: [...(rounds.get(rule)?.[0] ?? [])] }));
  const total = (): number => chosen.reduce((sum, { trials }) => sum + trials.length, 0);

  for (let round = 1; round < MOST_FOR_A_RULE; round++) {
    for (const { rule, trials } of chosen) {
      const more = rounds.get(rule)?.[round] ?? [];
      if (total() + more.length <= AMPLE_SCENARIOS && trials.length + more.length <= MOST_FOR_A_RULE)
        trials.push(...more);
    }
  }
  const leastMissedFirst = [...chosen].sort((one, other) => worthOfMirror(model, one) - worthOfMirror(model, other));
  const startsWithB = ({ leadIn }: Trial): number => Number(model.roleOf(leadIn.root, 'B') === 'primary');
  for (const { trials } of leastMissedFirst) {
    if (total() > MOST_SCENARIOS) trials.sort((one, other) => startsWithB(one) - startsWithB(other)).splice(1);
  }
  return chosen;
}
