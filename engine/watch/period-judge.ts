import type { Facts, Model } from '../../models/contract';
import { lasting } from '../../models/vocabulary/durations';
import { fits } from '../../models/vocabulary/facts';
import type { Project } from '../../models/vocabulary/project';
import { SIDES } from '../../models/vocabulary/sides';
import { firstOfEach } from '../collections/groups';
import { isRole } from '../judge/blame';
import { Judge } from '../judge/judge';
import { describeSettings, UnstatedSettings } from '../judge/unstated-settings';
import { distinctStates } from '../model/successors';
import type { Mismatch, Readings } from '../result';
import { describeSwitchover } from './evidence';
import { explain, type Explanation } from './explain';
import { Findings } from './findings';
import type { Log } from './log';
import { Redundancy } from './redundancy';
import { eventsOf, type Sequence } from './sequences';
import type { StablePeriod } from './stable-periods';
import type { Switchover } from './switchovers';
import type { Timeline } from './timeline';
import { allOf, isInSight, type MonitorOptions } from './watched';
import { firstOf, rolesText, shown } from './wording';

/** The longest sequence that counts as short, if nothing was seen in passing. Each thing that was adds an event. */
const SHORT = 4;
const MOST_CANDIDATES = 48;
const DETECTION = 'switchover.detectionMs';
const ADDRESS = 'A.address';
const ADDRESSES_MOVED =
  'The addresses of A and B have changed places. If the rig file gives the main address and main + 1 for them, give the fixed addresses instead.';

/** `wait`: it cannot go on until more has been polled. A promise must have settled before it does. */
export type Work = Generator<undefined | 'wait' | Promise<unknown>, void>;

function mismatchText({ field, expected, observed, requirement }: Mismatch): string {
  return `${field} is ${shown(observed)}, not ${shown(expected)} (${requirement})`;
}

/** Judges one stable period after another. */
export class PeriodJudge<S> {
  readonly findings: Findings<S>;
  readonly judge: Judge<S>;
  readonly redundancy: Redundancy;
  /** The last stable period, if it was explained and both controllers were in sight. */
  #known: StablePeriod | undefined;
  #hasFitted = false;
  readonly #setAside = new Set<string>();
  readonly #unstated: UnstatedSettings<S>;
  private readonly model: Model<S>;
  private readonly pinned: Readings;

  constructor(
    private readonly options: MonitorOptions<S>,
    private readonly log: Log,
    timeline: Timeline,
  ) {
    this.model = options.model;
    this.pinned = options.pinned ?? {};
    this.findings = new Findings(this.model);
    this.judge = new Judge(this.model, { pinned: this.pinned });
    this.#unstated = new UnstatedSettings(this.model, this.pinned);
    this.redundancy = new Redundancy(log, timeline);
  }

  *judgePeriod(period: StablePeriod, switchovers: readonly Switchover[]): Work {
    const known = this.#known;
    this.#known = undefined;
    // Silence may be our own cable, which only the search can tell. Any other loss is told at once.
    const isInDoubt = isInSight(period.poll) && SIDES.some((side) => period.poll.contact[side] === 'silent');
    if (!isInDoubt) this.redundancy.note(period);
    if (!isInSight(period.poll)) return this.report(switchovers);
    const explanation = yield* this.#explain(period);
    if (isInDoubt) this.redundancy.note(period, explanation.kind === 'explained' && this.#areRedundant(explanation));
    const sequences = explanation.kind === 'explained' && known ? explanation.sequences : [];
    this.report(switchovers, period, switchovers.length === 1 ? sequences : []);
    if (explanation.kind === 'unexplained') return yield* this.#suspect(period, explanation);
    this.#accept(period, explanation, known, switchovers);
  }

  /** Only the last switchover before a stable period can have left its marks on it. */
  report(switchovers: readonly Switchover[], period?: StablePeriod, sequences: readonly Sequence<S>[] = []): void {
    for (const switchover of switchovers) {
      const after = period && switchover === switchovers.at(-1) ? { poll: period.poll, sequences } : undefined;
      const { text, evidence } = describeSwitchover(this.model, switchover, after);
      this.findings.noteSwitchover(switchover, evidence);
      this.log.add(switchover.at, evidence.length > 0 ? 'info' : 'warning', text);
    }
  }

  #areRedundant({ sequences }: Explanation<S> & { kind: 'explained' }): boolean {
    const rolesIn = (state: S): string[] => SIDES.map((side) => this.model.roleOf(state, side)).sort();
    return sequences.every(({ state }) => rolesIn(state).join() === 'primary,standby');
  }

  *#explain({ poll, since }: StablePeriod): Generator<undefined, Exclude<Explanation<S>, { kind: 'premise' }>> {
    const judged = (facts: Facts): Facts =>
      Object.fromEntries(Object.entries(facts).filter(([field]) => !this.#setAside.has(field)));
    for (;;) {
      const { facts, inferred, ifFrozen, isBlurred } = poll;
      const seen = { facts: judged(facts), inferred: judged(inferred), ifFrozen: ifFrozen?.map(judged), isBlurred };
      const explanation = yield* explain(this.model, this.pinned, this.judge.states, seen);
      if (explanation.kind !== 'premise') return explanation;
      for (const { field } of explanation.mismatches) this.#setAside.add(field);
      const text = firstOf(explanation.mismatches.map(mismatchText), 4, '; ');
      this.findings.doubt('a field differs from what the model takes for granted');
      const settings = this.#unstated.explain({ before: [explanation.nearest.state], facts: seen.facts });
      const cure = settings ? ` ${describeSettings(settings)}` : '';
      this.log.add(since, 'warning', `Not judged from here on, since no event is known to change it: ${text}.${cure}`);
    }
  }

  #accept(
    period: StablePeriod,
    { sequences, observed }: Explanation<S> & { kind: 'explained' },
    known: StablePeriod | undefined,
    switchovers: readonly Switchover[],
  ): void {
    const { findings, judge, model } = this;
    const [first] = sequences;
    const states = distinctStates(
      model,
      sequences.map(({ state }) => state),
    );
    judge.assume(states.slice(0, MOST_CANDIDATES));
    const judgement = judge.observe(observed);
    this.#unstated.saw({ before: judge.states, facts: observed });
    this.#hasFitted = true;
    if (judgement.fits) findings.verify(judgement.verified, observed);
    findings.judged++;
    if (this.#fitsOnlyIfFrozen(period, observed)) return;
    const isWhole = Object.keys(period.poll.inferred).every((field) => field in observed || this.#setAside.has(field));
    if (isWhole && SIDES.every((side) => period.poll.contact[side] === 'live')) this.#known = period;
    const silent = SIDES.find((side) => period.poll.contact[side] === 'silent');
    if (silent && !isWhole) {
      const text = `Controller ${silent} seems to run, by what its partner shows, but does not answer. Check the path to it.`;
      this.log.add(period.since, 'warning', text);
    }
    if (!silent && !isWhole && ADDRESS in period.poll.inferred) {
      findings.doubt('the addresses of A and B changed places');
      this.log.add(period.since, 'warning', ADDRESSES_MOVED);
    }
    if (!known || !first) return;
    findings.noteRoles(allOf(known.poll), allOf(period.poll));
    if (first.length === 1 && switchovers.length === 1) this.#time(period, sequences, switchovers[0]?.measured ?? {});
    if (first.length <= SHORT + period.passing || period.poll.isBlurred) return;
    findings.doubt('only a long sequence of unseen events explains a change');
    const events = eventsOf(first);
    const how = events.length < first.length ? 'A new start of both controllers does' : 'A long one does';
    const text = `No short sequence explains that ${rolesText(period.poll)} now. ${how}: ${firstOf(events, 12)}.`;
    this.log.add(period.since, 'warning', text);
  }

  #fitsOnlyIfFrozen({ poll, since }: StablePeriod, observed: Facts): boolean {
    const isSupposed = (role: string): boolean =>
      Array.isArray(observed[role]) && shown(observed[role]) !== shown(allOf(poll)[role]);
    const side = SIDES.find((each) => isSupposed(`${each}.role`));
    if (!side) return false;
    this.findings.doubt('the log fits the manuals only if a controller had stopped and left its last words');
    const text = `What is logged fits only if controller ${side} has stopped or halted, and left its last words.`;
    this.log.add(
      since,
      'warning',
      `${text} To be sure, log REMOTE_HSBY_STS with its task states, and REMOTE_STS_VALID.`,
    );
    return true;
  }

  /** A slow switchover is no flag: the link may have failed first, unseen, and then the limit does not apply. */
  #time(period: StablePeriod, sequences: readonly Sequence<S>[], measured: Facts): void {
    const took = measured[DETECTION];
    const limits = sequences.map(({ last }) => last?.outcome.fired.find(({ facts }) => DETECTION in facts));
    const [claim] = limits;
    const limit = claim?.facts[DETECTION];
    if (took === undefined || !claim || limit === undefined || limits.includes(undefined)) return;
    this.findings.measurements.take('switchover', claim, { [DETECTION]: took });
    if (fits(took, limit)) return;
    this.findings.doubt(`a switchover took longer than ${claim.rule.id} allows for a single cause`);
    const text = `The switchover took ${shown(took)} ms. For a single cause, ${claim.rule.id} allows ${shown(limit)} ms.`;
    this.log.add(period.since, 'warning', text);
  }

  /** A pair that has never fitted may be sound, and its addresses or its map wrong. */
  *#isMisread({ since }: StablePeriod): Generator<Promise<unknown>, boolean> {
    if (this.#hasFitted) return false;
    const errors: string[] = [];
    yield this.options.pair
      .probe()
      .then((found) => errors.push(...found.flatMap(({ level, says }) => (level === 'error' ? [says] : []))));
    if (errors.length === 0) return false;
    this.findings.doubt('the rig is not as its file says, which "hsby probe" shows');
    this.log.add(since, 'warning', `What was read cannot be judged. ${errors.join(' ')}`);
    return true;
  }

  /** The project settings under which a sound pair would show this, if nobody has stated them. */
  #settingsFor({ state, last }: Sequence<S>, facts: Facts): Project | undefined {
    const atRest = this.#unstated.explain({ before: [state, ...this.judge.states], facts });
    return atRest ?? (last && this.#unstated.explain({ before: [last.before.state], event: last.event, facts }));
  }

  *#suspect(period: StablePeriod, { nearest, misfit }: Explanation<S> & { kind: 'unexplained' }): Work {
    while (!period.fate) yield 'wait';
    if (yield* this.#isMisread(period)) return;
    const once = firstOfEach(misfit.mismatches, ({ field }) => field);
    const wrong = firstOf(once.map(mismatchText), 3, '; ');
    const after = nearest.last ? `The nearest is ${firstOf(eventsOf(nearest), 8)}, but ` : '';
    const text = `${rolesText(period.poll)}, and no sequence of events explains it. ${after}${wrong}.`;
    const settings = period.fate === 'passed' ? undefined : this.#settingsFor(nearest, period.poll.facts);
    if (settings) {
      this.findings.doubt('a project setting that nobody stated would explain what the pair showed');
      return this.log.add(period.since, 'warning', `Not judged: ${text} ${describeSettings(settings)}`);
    }
    if (period.fate === 'lasting') {
      this.findings.judged++;
      this.findings.fail(nearest, misfit, allOf(period.poll));
      this.judge.assume([nearest.state, ...this.judge.states].slice(0, MOST_CANDIDATES));
      return this.log.add(
        period.since,
        'flag',
        text.replace(/^./, (letter) => letter.toUpperCase()),
      );
    }
    const { source, settleMs } = this.options;
    if (source && period.until - period.since >= settleMs) {
      const resolution = `A change may have waited ${lasting(source.resolutionMs)} to be logged`;
      const cure = 'If the historian read its tags more often, say so with --resolution';
      this.findings.doubt("the log's resolution cannot prove or rule out a state that nothing explains");
      return this.log.add(period.since, 'warning', `Not proved: ${text} ${resolution}. ${cure}.`);
    }
    if (period.fate === 'cut short') this.findings.doubt('the watch ended while the pair showed what nothing explains');
    else if (misfit.mismatches.some(({ field }) => isRole(field))) {
      this.findings.doubt('for some seconds the pair had roles that nothing explains');
    }
    this.log.add(period.since, 'warning', `For too short a time to be sure: ${text}`);
  }
}
