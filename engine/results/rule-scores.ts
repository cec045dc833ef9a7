import type { Claim, Fact, Facts, Side } from '../../models/contract';
import { proves } from '../../models/vocabulary/facts';
import { SIDES } from '../../models/vocabulary/sides';
import { at } from '../collections/at';
import { isRole } from '../judge/blame';
import { predictionsOf } from '../model/predictions';
import type { RequirementResult, TraceStep } from '../result';
import { stepsOf, traceOf, type History } from '../session/history';
import type { Session } from '../session/session';
import type { Judged, Listener } from '../session/state-tracker';
import { Measurements } from './measurements';

/** What the steps of a run have shown of one rule. */
export interface Score {
  readonly sides: Side[];
  checks: number;
  hasFailed: boolean;
  /** The step that last verified it. A rule often holds for both sides in one step. */
  lastStep?: number;
  witness?: RequirementResult['witness'];
  /** Why a step in which it applied did not verify it. */
  unproven?: { readonly status: 'not run' | 'inconclusive'; readonly reason: string };
}

const WITNESS_STEPS = 4;

export function scoreIn(scores: Map<string, Score>, id: string): Score {
  let score = scores.get(id);
  if (!score) scores.set(id, (score = { sides: [], checks: 0, hasFailed: false }));
  return score;
}

/** The expected fields that the observation does not prove. */
function unproved(expected: Facts, observed: Facts): string[] {
  return Object.entries(expected).flatMap(([field, wanted]) => {
    const seen = observed[field];
    return seen !== undefined && proves(seen, wanted) ? [] : [field];
  });
}

/** Counts a claim that was verified in the step with this number. The first of a rule becomes its witness. */
export function creditClaim(score: Score, claim: Claim, facts: Facts, step: number, trace: () => TraceStep[]): void {
  if (score.lastStep !== step) score.checks++;
  score.lastStep = step;
  if (score.sides.includes(claim.side)) return;
  score.sides.push(claim.side);
  const taken = Object.values(claim.open?.readings ?? {}).find((reading) => unproved(reading, facts).length === 0);
  const expected = { ...claim.facts, ...taken };
  const observed = Object.fromEntries<Fact>(Object.entries(facts).filter(([field]) => field in expected));
  score.witness ??= { trace: trace(), expected, observed };
}

/** Keeps the score of each rule, the measurements and the changes of role. */
export class RuleScores<S> implements Listener<S> {
  readonly scores = new Map<string, Score>();
  readonly measurements = new Measurements();
  /** As `from to`. */
  readonly roleChanges = new Set<string>();
  /** The rules that fired in a step that failed, which verifies none of them. */
  readonly spoiled = new Set<string>();

  constructor(
    private readonly session: Session<S>,
    private readonly history: History<S>,
  ) {}

  sidesOf(id: string): readonly Side[] {
    return this.scores.get(id)?.sides ?? [];
  }

  hasFailed(id: string): boolean {
    return this.scores.get(id)?.hasFailed ?? false;
  }

  judged({ from, event, to, facts, judgement }: Judged<S>): void {
    if (!judgement.fits) {
      for (const { rule } of judgement.fired) this.spoiled.add(rule.id);
      for (const claim of judgement.blamed) {
        scoreIn(this.scores, claim.rule.id).hasFailed = true;
        if (event !== undefined) this.measurements.take(event, claim, facts);
      }
      return;
    }
    if (event === undefined) return;
    const { model } = this.session;
    const { verified, unproven, survivors } = judgement;
    const trace = (): TraceStep[] => traceOf(model, stepsOf(this.history.past, WITNESS_STEPS));
    for (const claim of verified)
      creditClaim(scoreIn(this.scores, claim.rule.id), claim, facts, this.session.steps, trace);
    for (const claim of unproven) this.doubt(claim, to, facts);
    for (const claim of at(survivors, 0).fired) {
      if (verified.includes(claim) || unproven.includes(claim)) this.measurements.take(event, claim, facts);
    }
    for (const side of SIDES) {
      const [was, is] = [model.roleOf(from, side), model.roleOf(to, side)];
      if (was !== is && survivors.every(({ state }) => model.roleOf(state, side) === is)) {
        this.roleChanges.add(`${was} ${is}`);
      }
    }
  }

  private doubt(claim: Claim, state: S, facts: Facts): void {
    const score = scoreIn(this.scores, claim.rule.id);
    if (score.sides.includes(claim.side) || score.unproven?.status === 'inconclusive') return;
    const { system, model } = this.session;
    const missing = [claim.facts, ...Object.values(claim.open?.readings ?? {})].flatMap((each) =>
      unproved(each, facts),
    );
    const blindTo = (field: string): string | undefined =>
      system.blindTo?.(field, predictionsOf(model).of(state).facts);
    const unseen =
      missing.find((field) => facts[field] === undefined) ?? missing.find((field) => isRole(field) && blindTo(field));
    if (unseen !== undefined) {
      score.unproven ??= { status: 'not run', reason: blindTo(unseen) ?? `The system did not show ${unseen}.` };
    } else if (missing.length > 0) {
      score.unproven = { status: 'inconclusive', reason: `What was seen of ${missing[0]} is too coarse to decide it.` };
    }
  }
}
