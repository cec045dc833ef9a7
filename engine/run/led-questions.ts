import type { Claim, Facts } from '../../models/contract';
import type { Operator } from '../contracts/operator';
import { Judge } from '../judge/judge';
import type { RunResult } from '../result';
import type { Session } from '../session/session';
import type { Judged, Listener } from '../session/state-tracker';

interface Scope {
  /** Whether the run answers for this rule. */
  wants(id: string): boolean;
  /** A failure is being shortened, with the operator's consent. */
  isShortening(): boolean;
}

function keyOf({ rule, side, facts }: Claim): string {
  return `${rule.id} ${side} ${JSON.stringify(facts)}`;
}

/** Asks the operator for the LEDs wherever a run comes upon something that a rule demands of them for the first time. */
export class LedQuestions<S> implements Listener<S> {
  /** The answers that were judged, for the record. */
  readonly log: NonNullable<RunResult['log']>[number][] = [];
  private readonly asked = new Set<string>();
  private readonly broken = new Set<string>();
  private isLive = false;

  constructor(
    private readonly session: Session<S>,
    private readonly operator: Operator,
    private readonly scope: Scope,
  ) {}

  /** What the instruments saw after the event, with the answers. One that does not fit is asked for once more. */
  async addTo(event: string, seen: Facts, signal?: AbortSignal): Promise<Facts> {
    const { judge } = this.session;
    this.isLive = true;
    const claims = this.dueAfter(event, seen);
    const fields = [...new Set(claims.flatMap((claim) => this.ledsOf(claim)))];
    for (const claim of claims) this.asked.add(keyOf(claim));
    const answers: Record<string, Facts[string]> = {};
    for (const field of fields) {
      if (signal?.aborted) break;
      const fits = (value: Facts[string]): boolean => judge.fits(event, { ...seen, ...answers, [field]: value });
      let value = await this.operator.read(field, { signal });
      if (value !== undefined && !fits(value)) value = await this.operator.read(field, { again: true, signal });
      if (value === undefined) continue;
      const isWrong = !fits(value);
      answers[field] = value;
      if (!isWrong) continue;
      for (const claim of claims) if (this.ledsOf(claim).includes(field)) this.broken.add(keyOf(claim));
      // The step has failed and verifies nothing, so the other rules are asked about at another.
      for (const claim of claims) if (!this.broken.has(keyOf(claim))) this.asked.delete(keyOf(claim));
      break;
    }
    return { ...seen, ...answers };
  }

  judged({ event, facts }: Judged<S>): void {
    const answers = Object.entries(facts).filter(([field]) => this.operator.sees(field));
    if (event === undefined || answers.length === 0) return;
    const leds = answers.map(
      ([field, light]) => `${field.replace('.led.', ' ').replaceAll('_', ' ')} ${String(light)}`,
    );
    const when = `${this.isLive ? 'After' : 'In an earlier sitting, after'} ${event}`;
    this.log.push({
      at: new Date().toISOString(),
      level: 'info',
      text: `${when}, the operator read these LEDs: ${leds.join(', ')}.`,
    });
  }

  private ledsOf({ facts, open }: Claim): string[] {
    return [facts, ...Object.values(open?.readings ?? {})]
      .flatMap(Object.keys)
      .filter((field) => this.operator.sees(field));
  }

  private dueAfter(event: string, seen: Facts): Claim[] {
    const { model, judge, tracker } = this.session;
    if (tracker.uncertain || !judge.fits(event, seen)) return [];
    const judgement = new Judge(model, { states: judge.states, pinned: judge.pinned }).step(event, seen);
    const isDue = (claim: Claim): boolean =>
      this.scope.isShortening()
        ? this.broken.has(keyOf(claim))
        : this.scope.wants(claim.rule.id) && !this.asked.has(keyOf(claim));
    return judgement.fits ? judgement.unproven.filter((claim) => this.ledsOf(claim).length > 0 && isDue(claim)) : [];
  }
}
