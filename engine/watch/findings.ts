import type { Claim, Facts, Model, Side } from '../../models/contract';
import type { Misfit } from '../judge/blame';
import type { Failure, RequirementResult, RoleChange, RunResult } from '../result';
import { Measurements } from '../results/measurements';
import { eventsOf, stepsOf, type Sequence } from './sequences';

const MOST_FAILURES = 50;

/** What a watch has found so far. Its size depends on the model, and not on how long the watch has run. */
export class Findings<S> {
  readonly measurements = new Measurements();
  readonly switchovers = { all: 0, unexplained: 0 };
  /** How many rests were judged. */
  judged = 0;
  readonly #verified = new Map<string, { sides: Set<Side>; checks: number; witness: RequirementResult['witness'] }>();
  readonly #failed = new Set<string>();
  readonly #failures = new Map<string, Failure>();
  readonly #doubts = new Map<string, number>();
  readonly #roleChanges = new Map<string, RoleChange>();

  constructor(private readonly model: Model<S>) {}

  verify(claims: readonly Claim[], observed: Facts): void {
    for (const { rule, side, facts } of claims) {
      const seen = Object.fromEntries(Object.entries(observed).filter(([field]) => field in facts));
      const witness = { trace: [], expected: facts, observed: seen };
      const score = this.#verified.get(rule.id) ?? { sides: new Set<Side>(), checks: 0, witness };
      this.#verified.set(rule.id, score);
      score.sides.add(side);
    }
    for (const id of new Set(claims.map(({ rule }) => rule.id))) {
      const score = this.#verified.get(id);
      if (score) score.checks++;
    }
  }

  fail(nearest: Sequence<S>, { requirements, mismatches }: Misfit<S>, observed: Facts): void {
    for (const id of requirements) this.#failed.add(id);
    const name = requirements.join();
    const known = this.#failures.get(name);
    if (known) this.#failures.set(name, { ...known, occurrences: known.occurrences + 1 });
    if (known || this.#failures.size >= MOST_FAILURES) return;
    // Only the end of the sequence was seen.
    const trace = stepsOf(nearest).map(({ event, outcome }, index, all) => ({
      event,
      says: this.model.events.find(({ name }) => name === event)?.says ?? event,
      roles:
        index === all.length - 1 ? { A: observed['A.role'], B: observed['B.role'] } : { A: undefined, B: undefined },
      setting: this.model.setting(outcome.state),
    }));
    const events = eventsOf(nearest);
    this.#failures.set(name, { events, from: [], requirements, mismatches, trace, occurrences: 1, reproduced: false });
  }

  /** Something that could be neither passed nor flagged. The reason holds no figures, so that there are few. */
  doubt(reason: string): void {
    this.#doubts.set(reason, (this.#doubts.get(reason) ?? 0) + 1);
  }

  noteRoles(before: Facts, after: Facts): void {
    for (const field of ['A.role', 'B.role']) {
      const [from, to] = [before[field], after[field]];
      if (typeof from !== 'string' || typeof to !== 'string' || from === to) continue;
      this.#roleChanges.set(`${from} ${to}`, { from, to, covered: true });
    }
  }

  get lists(): Pick<RunResult, 'requirements' | 'failures' | 'troubles' | 'roleChanges' | 'measurements'> {
    const requirements = this.model.rules.map(({ id, topic, title, says, source }): RequirementResult => {
      const score = this.#verified.get(id);
      const common = {
        id,
        topic,
        title,
        says,
        source,
        sides: [...(score?.sides ?? [])].sort(),
        checks: score?.checks ?? 0,
      };
      if (this.#failed.has(id)) return { ...common, status: 'failed' };
      if (score) return { ...common, status: 'verified', witness: score.witness };
      return { ...common, status: 'not run', reason: 'It did not arise during the watch, or could not be seen.' };
    });
    return {
      requirements,
      failures: [...this.#failures.values()],
      troubles: [...this.#doubts].map(([reason, count]) => ({ event: 'watch', reason, count })),
      roleChanges: [...this.#roleChanges.values()],
      measurements: this.measurements.list,
    };
  }
}
