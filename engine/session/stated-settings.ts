import type { Alternative, Supposed, Value } from '../../models/contract';
import type { Project, ProjectKey } from '../../models/vocabulary/project';
import type { SettingCheck } from '../contracts/setting-check';
import { Judge } from '../judge/judge';
import { supposed } from '../judge/unstated-settings';
import type { Session } from './session';
import type { Judged, Listener } from './state-tracker';

/** The same pair, judged as if one setting had another value. */
interface Hypothesis<S> {
  readonly other: Supposed<S>;
  readonly judge: Judge<S>;
  explainsFailure: boolean;
  /** Why its trial was not made. */
  reason?: string;
}

/** Whether the pair itself reports another value. */
function differs(settings: Project, reported: Project = {}): boolean {
  return (Object.keys(settings) as ProjectKey[]).some((key) => (reported[key] ?? settings[key]) !== settings[key]);
}

/** Finds which of the stated settings the steps bear out: those whose every other value some step rules out. */
export class StatedSettings<S> implements Listener<S> {
  private readonly alternatives: readonly Alternative[];
  /** Those that are not ruled out. */
  private readonly open = new Map<Alternative, Hypothesis<S>>();

  constructor(private readonly session: Session<S>) {
    const { model, system, judge, facts } = session;
    // The built-in reference is given the stated settings, so it can bear out none.
    this.alternatives = system.kind === 'reference' ? [] : (model.alternatives ?? []);
    for (const alternative of this.alternatives) {
      if (differs(alternative.settings, system.project)) continue;
      const other = supposed(model, alternative.settings);
      if (!other) throw new Error(`The family ${model.family} has alternatives, but no model for them.`);
      const own = new Judge(other.model, { pinned: judge.pinned });
      this.open.set(alternative, { other, judge: own, explainsFailure: false });
    }
    this.placed();
    if (judge.fits(undefined, facts)) this.follow(undefined, facts, true);
  }

  /** The alternatives that no step has yet told from the stated value. */
  get undecided(): Alternative[] {
    return [...this.open].flatMap(([alternative, { explainsFailure }]) => (explainsFailure ? [] : [alternative]));
  }

  /** Undefined if there is nothing to check. */
  get checks(): SettingCheck[] | undefined {
    const keys = new Set(this.alternatives.flatMap(({ settings }) => Object.keys(settings) as ProjectKey[]));
    return keys.size === 0 ? undefined : [...keys].map((key) => this.checkOf(key));
  }

  notTried(alternative: Alternative, reason: string): void {
    const hypothesis = this.open.get(alternative);
    if (hypothesis) hypothesis.reason = reason;
  }

  judged({ event, facts, judgement }: Judged<S>): void {
    this.follow(event, facts, judgement.fits);
    if (!judgement.fits) this.placed();
  }

  placed(): void {
    for (const hypothesis of this.open.values()) this.place(hypothesis);
  }

  private place({ other, judge }: Hypothesis<S>): void {
    judge.assume(this.session.judge.states.flatMap((state) => other.statesFor(state)));
  }

  /** A step that fits neither value is a fault of the pair, and rules nothing out. */
  private follow(event: string | undefined, facts: Judged<S>['facts'], fitsStated: boolean): void {
    for (const [alternative, hypothesis] of this.open) {
      const { judge } = hypothesis;
      if (event !== undefined && judge.statesAfter(event).length === 0) this.place(hypothesis);
      else if (judge.fits(event, facts)) {
        void (event === undefined ? judge.observe(facts) : judge.step(event, facts));
        hypothesis.explainsFailure ||= !fitsStated;
      } else if (fitsStated) this.open.delete(alternative);
    }
  }

  private checkOf(key: ProjectKey): SettingCheck {
    const open = [...this.open].filter(([{ settings }]) => key in settings);
    const explaining = open.filter(([, { explainsFailure }]) => explainsFailure);
    const valuesOf = (some: typeof open): Value[] => some.flatMap(([{ settings }]) => settings[key] ?? []);
    if (explaining.length > 0) return { key, status: 'in doubt', alsoFits: valuesOf(explaining) };
    if (open.length === 0) return { key, status: 'confirmed', alsoFits: [] };
    const [reason] = open.flatMap(([, hypothesis]) => hypothesis.reason ?? []);
    const isNarrowed = open.length < this.alternatives.filter(({ settings }) => key in settings).length;
    return {
      key,
      status: isNarrowed ? 'partly checked' : 'not checked',
      alsoFits: valuesOf(open),
      ...(reason !== undefined && { reason }),
    };
  }
}
