import type { Model } from '../../models/contract';
import { allFit, formatFact } from '../../models/vocabulary/facts';
import type { Project } from '../../models/vocabulary/project';
import type { Misfit } from '../judge/blame';
import { Judge } from '../judge/judge';
import { describeSettings, UnstatedSettings, type Sighting } from '../judge/unstated-settings';
import type { Readings } from '../result';
import type { System } from '../system';
import { rolesOf } from './locate';

/** A misfit that is no evidence against the pair, and that another try would only repeat. */
export interface OtherCause {
  readonly reason: string;
  /** What is of no use until it is cured: this event, or any further step by a model of another project. */
  readonly ends: 'event' | 'run';
}

function departureIn({ mismatches }: Misfit<unknown>): string {
  const [first] = mismatches;
  return first ? `${first.field} was ${formatFact(first.observed)}, not ${formatFact(first.expected)}.` : '';
}

/** What about the project or the bench, which the harness was not told, would explain a misfit. */
export class OtherCauses<S> {
  /** The built-in reference has just the settings that its model has. */
  private readonly settings: UnstatedSettings<S> | undefined;
  private suspected: { readonly settings: Project; readonly reason: string } | undefined;

  constructor(
    private readonly model: Model<S>,
    private readonly pinned: Readings,
    private readonly kind: System['kind'],
  ) {
    this.settings = kind === 'reference' ? undefined : new UnstatedSettings(model, pinned);
  }

  /** Why the run cannot pass though every step fitted: one fitted only by a guess at the past, or by another project. */
  get doubt(): string | undefined {
    return this.suspected?.reason;
  }

  saw(sighting: Sighting<S>): void {
    const { settings, suspected } = this;
    if (!settings) return;
    if (suspected && !settings.fits(suspected.settings, sighting)) this.suspected = undefined;
    this.suspected ??= this.suspicionOf(sighting);
    settings.saw(sighting);
  }

  explain(sighting: Sighting<S>, misfit: Misfit<S>): OtherCause | undefined {
    const [{ model }, { fired }, what] = [this, misfit, departureIn(misfit)];
    const settings = this.settings?.explain(sighting);
    if (settings) return { reason: `${what} ${describeSettings(settings)}`, ends: 'run' };
    const isUnmoved = sighting.before.some((state) => allFit(sighting.facts, rolesOf(model, state)));
    const [excuse] =
      this.kind === 'rig' && isUnmoved ? fired.flatMap(({ rule }) => model.excuses?.[rule.id] ?? []) : [];
    return excuse === undefined ? undefined : { reason: `${what} ${excuse}, and run again.`, ends: 'event' };
  }

  /** A pair that is found off and starts in Stop, say, was stopped before its power went, or has no automatic start. */
  private suspicionOf({ before, event, facts }: Sighting<S>): OtherCauses<S>['suspected'] {
    const { model, pinned } = this;
    const states = before.slice(0, 1);
    if (event === undefined || before.length === 1 || !model.otherSettings?.length) return undefined;
    const judge = new Judge(model, { pinned, states });
    const judgement = judge.refusal(event) === undefined ? judge.step(event, facts) : undefined;
    if (!judgement || judgement.fits) return undefined;
    const settings = this.settings?.explain({ before: states, event, facts });
    return settings && { settings, reason: `At ${event}: ${departureIn(judgement)} ${describeSettings(settings)}` };
  }
}
