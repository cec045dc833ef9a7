import type { Side } from '../../models/contract';
import { plural } from '../../models/vocabulary/counts';
import { lasting, percent } from '../../models/vocabulary/durations';
import { SIDES } from '../../models/vocabulary/sides';
import type { WatchRecord } from '../contracts/watch-record';
import type { RunResult, Verdict } from '../result';
import { buildResult } from '../results/build-result';
import { DiagnosticChanges } from './diagnostic-changes';
import { LastPolls } from './last-polls';
import { Log } from './log';
import { PeriodJudge, type Work } from './period-judge';
import { StablePeriods, type StablePeriod } from './stable-periods';
import { countOf, Switchovers, type Switchover } from './switchovers';
import { Timeline } from './timeline';
import { Transients } from './transients';
import { isInSight, type Look, type MonitorOptions, type Poll } from './watched';

/** Bounds on what may pile up while a search runs, or while the pair is never stable. */
const MOST_WAITING = 32;
const MOST_UNREPORTED = 16;

/** A pair that has not been stable for so many settling times is not going to be. */
const RESTLESS = 3;

/** A host that stalls must not be taken for such a pair, however fast an emulator claims to run. */
const LEAST_WAIT = { ms: 20_000, polls: 20 };

const NOT_ENDED = 'The watch had not ended when this was written.';

/** The state of one watch, from its first poll to its result. */
export class Monitor<S> {
  readonly #log: Log;
  readonly #periods: StablePeriods;
  readonly #lastPolls: LastPolls;
  readonly #switchovers: Switchovers;
  readonly #periodJudge: PeriodJudge<S>;
  readonly #diagnostics: DiagnosticChanges<S>;
  readonly #timeline: Timeline;
  /** A log cannot prove what lasts a moment. */
  readonly #transients: Transients<S> | undefined;
  readonly #work: Work[] = [];
  readonly #answered = new Set<Side>();
  #unreported: Switchover[] = [];
  #previous: Poll | undefined;
  #polledAt: number;
  /** Wall-clock milliseconds in which no controller was live, or one could not be read reliably. */
  #blindMs = 0;
  /** Undefined once the warning is given. */
  #lastStable: { readonly at: number; pollsSince: number } | undefined;

  constructor(
    private readonly options: MonitorOptions<S>,
    private readonly startedAt: number,
  ) {
    const { pair, onLog, source, holdMs, settleMs } = options;
    // Two rows may each have caught a moment between states, and each stands for the time until the next.
    const provenMs = settleMs + 2 * (source?.resolutionMs ?? 0);
    this.#log = new Log(onLog);
    this.#timeline = new Timeline(holdMs / pair.speed);
    this.#periods = new StablePeriods({ ...options, settleMs: provenMs }, pair.speed);
    this.#lastPolls = new LastPolls(options.holdMs / pair.speed, startedAt);
    this.#switchovers = new Switchovers(pair);
    this.#periodJudge = new PeriodJudge(options, this.#log, this.#timeline);
    const { findings, judge } = this.#periodJudge;
    this.#diagnostics = new DiagnosticChanges(options, this.#log, findings);
    this.#transients = source ? undefined : new Transients(options, this.#log, findings, judge);
    this.#lastStable = { at: startedAt, pollsSince: 0 };
    this.#polledAt = startedAt;
    for (const { level, text } of options.notes ?? []) this.#log.add(startedAt, level, text);
  }

  /** The last poll read nothing reliable, and another would show whether that was only noise. */
  get needsAnotherPoll(): boolean {
    return this.#lastPolls.mayBeNoise;
  }

  /** Nothing was recorded from the last poll until this time. */
  skipTo(at: number): void {
    this.#log.add(this.#polledAt, 'warning', `The log shows nothing for ${lasting(at - this.#polledAt)}.`);
    this.#blindMs += at - this.#polledAt;
    this.#polledAt = at;
    this.#lastStable = { at, pollsSince: 0 };
    this.#periods.interrupt();
  }

  note(read: Look): void {
    this.options.onLook?.(read);
    const poll = this.#diagnostics.note(read);
    const look = { ...read, poll };
    for (const side of SIDES) if (['live', 'stale'].includes(poll.contact[side])) this.#answered.add(side);
    const unsure = SIDES.find((side) => poll.contact[side] === 'unsure');
    if (unsure || !isInSight(poll)) this.#blindMs += look.to - this.#polledAt;
    this.#polledAt = look.to;
    if (unsure) this.#periods.miss(look);
    else this.#follow(look);
    this.#lastPolls.note(look, this.#periods.isStable);
    if (!unsure && this.#periods.isStable) this.#lastStable = { at: look.to, pollsSince: 0 };
    const lastStable = this.#lastStable;
    const longestMs = Math.max(LEAST_WAIT.ms, (RESTLESS * this.options.settleMs) / this.options.pair.speed);
    if (!lastStable || ++lastStable.pollsSince <= LEAST_WAIT.polls || look.to - lastStable.at < longestMs) return;
    const why = unsure ? `controller ${unsure} could not be read reliably` : 'the pair did not stand still';
    this.#log.add(look.to, 'warning', `Nothing was judged for ${lasting(look.to - lastStable.at)}: ${why}.`);
    this.#periodJudge.findings.doubt(`for a long time ${why}`);
    this.#lastStable = undefined;
  }

  /** Does a little of the judging. False if there is nothing to do for now. */
  async judgeSome(): Promise<boolean> {
    const step = this.#work[0]?.next();
    if (step?.done) this.#work.shift();
    if (step?.value instanceof Promise) await step.value;
    return step !== undefined && step.value !== 'wait';
  }

  async conclude(endedAt: number): Promise<RunResult> {
    const { findings } = this.#periodJudge;
    // The hold time only keeps passing states from being suspected, so a watch shorter than that can still pass.
    if (findings.judged + this.#work.length === 0) this.#take(this.#periods.takeEarly());
    this.#periods.end('cut short');
    while (await this.judgeSome());
    this.#periodJudge.report(this.#unreported);
    const silent = SIDES.filter((side) => !this.#answered.has(side));
    if (silent.length > 0)
      findings.doubt(`${silent.length > 1 ? 'the pair' : `controller ${silent[0]}`} never answered`);
    else if (findings.judged === 0) findings.doubt('the pair was never seen running and at rest');
    else if (2 * this.#blindMs > endedAt - this.startedAt)
      findings.doubt('for most of the time the pair was stopped or out of sight');
    const unjudgedEnd = this.#lastPolls.doubt;
    if (unjudgedEnd !== undefined && findings.judged > 0) findings.doubt(unjudgedEnd);
    return this.#resultAt(endedAt);
  }

  /** The result up to now, for a watch that may never reach its end. It cannot pass. */
  resultSoFar(now: number): RunResult {
    return this.#resultAt(now, NOT_ENDED);
  }

  #resultAt(endedAt: number, incomplete?: string): RunResult {
    const { model, pair, pinned = {}, source } = this.options;
    const { findings, judge } = this.#periodJudge;
    const lists = findings.lists;
    const durationMs = Math.round(endedAt - this.startedAt);
    const watch = {
      ...this.#timeline.recordOf(durationMs),
      switchovers: [...findings.latestSwitchovers],
      ...(source && { source }),
    };
    const result = {
      incomplete,
      family: model.family,
      modelVersion: model.version,
      project: model.project,
      cover: 'watch' as const,
      system: { name: pair.name, kind: pair.kind },

      startedAt: new Date(this.startedAt).toISOString(),
      durationMs,
      steps: findings.judged,

      coverage: {
        covered: lists.requirements.filter(({ status }) => status === 'verified').length,
        total: lists.requirements.length,
      },

      openPoints: model.openPoints,
      readings: judge.readings,
      pinned,
      ...lists,

      log: this.#log.entries,
      watch,
    };
    return buildResult(result, (verdict) => this.#summary(verdict, lists.troubles[0]?.reason, durationMs, watch));
  }

  #follow(look: Look): void {
    const gained = this.#previous ? this.options.pair.measure(this.#previous, look.poll) : {};
    this.#previous = look.poll;
    this.#transients?.note(look, gained, this.#diagnostics.changedAt);
    const switchover = this.#switchovers.note(look, gained);
    if (switchover) this.#unreported.push(switchover);
    // Its full line waits for the pair to rest, and the watch may not live that long.
    if (switchover && !switchover.isBrief && !this.options.source)
      this.#log.add(look.to, 'info', `Controller ${switchover.to} has taken control.`);
    const waitedMs = (look.to - (this.#unreported[0]?.at ?? look.to)) * this.options.pair.speed;
    if (this.#unreported.length > MOST_UNREPORTED || waitedMs > this.options.settleMs) {
      this.#report(this.#unreported.splice(0, 1));
    }
    const moved = SIDES.some((side) =>
      ['takeovers', 'waits', 'restarts'].some((what) => countOf(gained, `${side}.${what}`) > 0),
    );
    this.#take(this.#periods.note(look, moved));
  }

  /** It waits its turn, so that switchovers are told in their order. */
  #report(switchovers: readonly Switchover[]): void {
    if (this.#work.length === 0 || this.#work.length >= MOST_WAITING) this.#periodJudge.report(switchovers);
    else this.#work.push(this.#reportLater(switchovers));
  }

  *#reportLater(switchovers: readonly Switchover[]): Work {
    yield;
    this.#periodJudge.report(switchovers);
  }

  #take(period: StablePeriod | undefined): void {
    if (!period) return;

    if (this.#work.length >= MOST_WAITING)
      return this.#periodJudge.findings.doubt('the pair changed faster than it could be judged');
    this.#work.push(this.#periodJudge.judgePeriod(period, this.#unreported));
    this.#unreported = [];
  }

  #summary(
    verdict: Verdict,
    doubt: string | undefined,
    durationMs: number,
    { redundancy, source }: WatchRecord,
  ): string {
    const { all, unexplained } = this.#periodJudge.findings.switchovers;
    const { losses } = this.#periodJudge.redundancy;
    const opening = {
      pass: 'Nothing that was seen contradicts the manuals.',
      fail: `The pair showed ${this.#log.counts.flag} ${plural(this.#log.counts.flag, 'state')} that no sequence of events explains.`,
      inconclusive: doubt === undefined ? 'Nothing was flagged.' : `Nothing was flagged, but ${doubt}.`,
    }[verdict];
    const share = Math.floor((100 * this.#periods.seenMs) / Math.max(1, durationMs));
    return (
      `${opening} The verdict covers only what was seen in ${lasting(durationMs)}, for ${share}% of which the pair was ` +
      `in sight and at rest: ${all} ${plural(all, 'switchover')}${unexplained > 0 ? ` (${unexplained} unexplained)` : ''} and ` +
      `${losses} ${plural(losses, 'period')} without redundancy. ` +
      `It was seen to have redundancy for ${percent(redundancy.share)} of the time.` +
      (source
        ? ` The log's resolution is ${lasting(source.resolutionMs)}: anything briefer may be missing from it.`
        : '')
    );
  }
}
