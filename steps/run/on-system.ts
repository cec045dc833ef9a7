import { SKIPPED } from '../../adapters/operator/bench-operator';
import type { Operator } from '../../engine/contracts/operator';
import type { Plant, VariableInfo } from '../../engine/contracts/plant';
import type { JournalEntry } from '../../engine/journal-entry';
import type { Misfit } from '../../engine/judge/blame';
import { Judge, type Fit } from '../../engine/judge/judge';
import { predictionsOf } from '../../engine/model/predictions';
import type { Readings, TraceStep } from '../../engine/result';
import { goToState } from '../../engine/routing/go-to-state';
import { Choices } from '../../engine/session/choices';
import { traceStepOf } from '../../engine/session/history';
import { look, rolesOf } from '../../engine/session/locate';
import { recoverLostPair, restore, unconfirmedIn } from '../../engine/session/restore';
import { resume } from '../../engine/session/resume';
import { stepWithRetries } from '../../engine/session/retry';
import { Session } from '../../engine/session/session';
import { StatedSettings } from '../../engine/session/stated-settings';
import { VariableChanges } from '../../engine/session/variable-changes';
import type { System } from '../../engine/system';
import type { Facts, Model, Side } from '../../models/contract';
import { isProved, possibly, statesOf, surely, type Branch } from '../vocabulary/branches';
import type { Condition } from '../vocabulary/phrases';
import type { Script } from '../vocabulary/script';
import { changeOver } from './changeover';
import type { Executor, Rehearsal } from './executor';
import { describeFacts, describeMismatches, mismatchesOf } from './mismatches';
import { ScenarioStop } from './scenario-stop';

export interface OnSystemOptions {
  readonly model: Model;
  readonly system: System;
  readonly pinned?: Readings;
  readonly signal?: AbortSignal;
  /** The journal of the earlier sittings. */
  readonly resume?: readonly JournalEntry[];
  readonly notes?: readonly object[];
  readonly rehearsal?: Rehearsal;
  onEntry?(entry: JournalEntry): void;
  onNote?(note: object): void;
}

function nonconformance(when: string, { mismatches }: Misfit<unknown>): ScenarioStop {
  return new ScenarioStop(
    'failed',
    `No reading of the manuals allows what was seen ${when}.\n${describeMismatches(mismatches)}`,
    mismatches,
  );
}

/** Why this system could not perform the scenario whichever way it went. Finding out first saves the rig's time. */
function obstacleTo(
  { acts, servesSeveral }: Script,
  { model, system, interlocks }: Session<unknown>,
): string | undefined {
  const inEvery = <T>(cases: readonly T[], why: (one: T) => string | undefined): string | undefined => {
    const reasons = cases.map(why);
    return reasons.includes(undefined) ? undefined : reasons[0];
  };
  const blindSpot = (facts: Facts, state: unknown): string | undefined =>
    Object.keys(facts)
      .filter((field) => !system.operator?.sees(field))
      .map((field) => system.blindTo?.(field, predictionsOf(model).of(state).facts))
      .find((reason) => reason !== undefined);
  const lastEvent = acts.findLastIndex(({ kind }) => kind === 'event');
  for (const act of servesSeveral && lastEvent >= 0 ? acts.slice(0, lastEvent + 1) : acts) {
    const states = statesOf(model, act.before);
    if (act.kind === 'event') {
      const possible = states.filter((state) => model.refusal(state, act.event) === undefined);
      const blocked = inEvery(possible, (state) => interlocks.blocker(state, act.event)?.reason);
      if (blocked !== undefined) return `${act.event}: ${blocked}`;
    } else if (act.kind === 'check') {
      const blind = inEvery(states, (state) => inEvery(act.condition, (facts) => blindSpot(facts, state)));
      if (blind !== undefined) return blind;
    }
  }
  return undefined;
}

/** Performs scenarios on one open system. Every event passes the engine's interlocks, and the judge sees each result. */
export class OnSystem implements Executor {
  readonly model: Model;
  from: readonly string[] = [];
  trace: TraceStep[] = [];
  readonly verified = new Set<string>();
  readonly operator: Operator | undefined;
  readonly plant: Plant | undefined;
  readonly rehearsal: Rehearsal | undefined;
  readonly signal: AbortSignal | undefined;
  private readonly changes: VariableChanges;
  private onFailure?: (stop: ScenarioStop) => void;
  private opening?: Promise<Session<unknown>>;
  private session?: Session<unknown>;
  private readonly choices: Choices<unknown>;
  private settings: StatedSettings<unknown> | undefined;
  private facts: Facts = {};
  /** The pair may have been in another state than the Givens meant, one that looks the same. */
  private startWasUnsure = false;

  constructor(private readonly options: OnSystemOptions) {
    this.model = options.model;
    this.choices = new Choices(options.model);
    this.operator = options.system.operator;
    [this.plant, this.rehearsal, this.signal] = [options.system.plant, options.rehearsal, options.signal];
    this.changes = new VariableChanges(this.plant, options);
  }

  get seen(): Facts {
    return this.facts;
  }

  get totals(): Executor['totals'] {
    const { session } = this;
    return {
      steps: session?.steps ?? 0,
      cost: session?.cost ?? 0,
      readings: session?.judge.readings ?? {},
      choices: this.choices.found,
      settingChecks: this.settings?.checks,
      unconfirmed: session && unconfirmedIn(session),
      troubles: session?.tracker.troubles.list,
      incomplete: session?.bug?.message ?? session?.tracker.troubles.unexplained,
    };
  }

  async begin(script: Script, onFailure?: (stop: ScenarioStop) => void): Promise<void> {
    [this.from, this.trace, this.startWasUnsure] = [[], [], false];
    this.verified.clear();
    const session = await this.open();
    if (this.options.signal?.aborted) throw new ScenarioStop('inconclusive', 'The run was interrupted.');
    this.onFailure = onFailure;
    // The last scenario may have failed in a way that left the pair in no state of the model.
    await recoverLostPair(session);
    const obstacle = obstacleTo(script, session);
    if (obstacle !== undefined) throw new ScenarioStop(session.stopped ? 'inconclusive' : 'not run', obstacle);
    if (await session.restart()) for (const event of script.start.events) await this.apply(event);
    else await this.steerTo(script, session);
    this.verified.clear();
    this.facts = session.facts;
    // What the last event showed belongs to that event, not to the Given.
    if (script.acts.find(({ kind }) => kind !== 'start')?.kind === 'event') return;
    this.facts = (await look(session.system)).facts;
    const judgement = session.judge.observe(this.facts);
    if (!judgement.fits) throw nonconformance('at the start', judgement);
    this.credit(judgement);
  }

  async apply(event: string): Promise<void> {
    const session = await this.open();
    const before = session.judge.states;
    const result = await stepWithRetries(session, event);
    if (result.kind === 'inconclusive')
      throw new ScenarioStop(result.reason === SKIPPED ? 'not run' : 'inconclusive', `${event}: ${result.reason}`);
    if (result.kind === 'refused') {
      const { kind, reason } = result.blocker;
      const isOtherBranch =
        !this.startWasUnsure && before.every((state) => this.model.refusal(state, event) !== undefined);
      if (kind === 'impossible' && isOtherBranch)
        throw new ScenarioStop(
          'does not apply',
          `After the reading that the pair took, ${event} is impossible: ${reason}`,
        );
      throw new ScenarioStop(kind === 'trouble' ? 'inconclusive' : 'not run', `${event}: ${reason}`);
    }
    this.note(event, result.facts, result.kind === 'failed' ? result.judgement.nearest : session.state);
    if (result.kind === 'failed') throw nonconformance(`after ${event}`, result.judgement);
  }

  async setVariable(variable: VariableInfo, bits: number): Promise<{ side: Side } | { reason: string }> {
    const { stopped, judge } = await this.open();
    return stopped ? { reason: stopped.reason.replace(/\.$/, '') } : this.changes.set(variable, bits, judge.before);
  }

  /** A wrong answer may be a slip of the eye, so it is asked for once more before it counts against the pair. */
  async consult(condition: Condition): Promise<void> {
    const { operator, session, options } = this;
    const fields = [...new Set(condition.flatMap(Object.keys))].filter(
      (field) => operator?.sees(field) && this.facts[field] === undefined,
    );
    if (!operator || !session || fields.length === 0) return;
    for (const again of [false, true]) {
      for (const field of fields) {
        const value = await operator.read(field, { again, signal: options.signal });
        if (value === undefined) throw new ScenarioStop('not run', `The operator did not say what ${field} shows.`);
        this.facts = { ...this.facts, [field]: value };
      }
      // The session's own judge goes by instruments alone, as its journal does.
      const judgement = new Judge(this.model, { states: session.judge.states, pinned: options.pinned }).observe(
        this.facts,
      );
      if (judgement.fits && (again || possibly(this.facts, condition))) return this.credit(judgement);
      if (!judgement.fits && again) throw nonconformance('by the operator', judgement);
    }
  }

  check(condition: Condition, allowed: readonly Branch[]): void {
    if (this.isMet(condition)) return;
    const keys = allowed.map(({ state }) => this.model.key(state));
    if (this.startWasUnsure && !this.session?.judge.states.some((state) => keys.includes(this.model.key(state)))) {
      throw new ScenarioStop('not run', 'The pair turned out to be in another state than the Given steps describe.');
    }
    const mismatches = mismatchesOf(this.facts, condition);
    const hint = 'The model allows what was observed, so look at the scenario too.';
    throw new ScenarioStop('failed', `${describeMismatches(mismatches)}\n${hint}`, mismatches);
  }

  assume(condition: Condition): void {
    if (this.isMet(condition)) return;
    throw new ScenarioStop(
      'does not apply',
      `The pair took another reading: ${describeFacts(this.facts, condition.flatMap(Object.keys))}.`,
    );
  }

  async close(): Promise<readonly string[]> {
    this.onFailure = undefined;
    // A sitting with no scenario left to run must still put back what the last one changed.
    if (this.options.resume?.length) await this.open().catch(() => undefined);
    await this.putVariablesBack().catch(() => undefined);
    const restoring = this.session ? restore(this.session) : Promise.resolve([]);
    const left = await restoring.catch((error: unknown) => [`The pair could not be put back: ${String(error)}`]);
    return [...left, ...(await this.changes.putBack()), ...(await this.options.system.close())];
  }

  /** Before the pair is restored, since it may have been found off. What is left is tried again, and named, afterwards. */
  private async putVariablesBack(): Promise<void> {
    const { changes, session, model } = this;
    await changes.putBack();
    if (!session || !changes.needsBoth || model.isHome(session.asFound.state)) return;
    // A controller that is off has kept the value, and would start with it.
    await goToState(session, (state) => model.isHome(state));
    await changes.putBack();
  }

  private async open(): Promise<Session<unknown>> {
    return (this.session ??= await (this.opening ??= this.findPair()));
  }

  private async findPair(): Promise<Session<unknown>> {
    const [first, ...later] = this.options.resume ?? [];
    if (first && first.kind !== 'found') throw new Error('The journal does not begin with the pair as it was found.');
    const session = await Session.open(this.options, first);
    this.settings = new StatedSettings(session);
    for (const listener of [this.choices, this.settings]) session.listen(listener);
    if (first) await resume(session, later);
    session.listen({
      judged: ({ event, judgement }) =>
        judgement.fits ? this.credit(judgement) : this.onFailure?.(nonconformance(`after ${event}`, judgement)),
    });
    return session;
  }

  private credit({ verified }: Fit<unknown>): void {
    for (const { rule } of verified) this.verified.add(rule.id);
  }

  private async steerTo(script: Script, session: Session<unknown>): Promise<void> {
    const { model } = this;
    const { state: start, events } = script.start;
    const [key, home] = [model.key(start), model.isHome(start) ? [rolesOf(model, start)] : []];
    const isStart = (state: unknown): boolean =>
      model.key(state) === key || (model.isHome(state) && surely(rolesOf(model, state), home));
    const result =
      (script.isOfProcedure && model.isHome(start) && (await changeOver(session, isStart))) ||
      (await goToState(session, isStart));
    if (result.kind === 'unreachable')
      throw new ScenarioStop('not run', `The Given steps cannot be reached. ${result.reason}`);
    if (result.kind === 'inconclusive') throw new ScenarioStop('inconclusive', result.reason);
    if (result.kind === 'failed') {
      this.note(result.event, result.facts, result.judgement.nearest);
      throw nonconformance(`after ${result.event}, on the way to the Given steps`, result.judgement);
    }
    this.from = events;
    this.startWasUnsure = !session.judge.states.every(isStart);
  }

  private note(event: string, facts: Facts, state: unknown): void {
    this.facts = facts;
    this.trace.push(traceStepOf(this.model, { event, state, roleA: facts['A.role'], roleB: facts['B.role'] }));
  }

  /** Stops the scenario if what was seen decides the condition neither way. */
  private isMet(condition: Condition): boolean {
    const { facts, session } = this;
    if (surely(facts, condition)) return true;
    if (!possibly(facts, condition)) return false;
    const open = condition.filter((wanted) => possibly(facts, [wanted])).flatMap((wanted) => Object.entries(wanted));
    const [field = ''] = open.find(([name, fact]) => !isProved(facts[name], fact)) ?? [];
    const reason =
      field in facts
        ? `${describeFacts(facts, [field])} as far as this system can tell, which does not decide the step.`
        : (session?.system.blindTo?.(field, session.judge.before) ?? `This system did not show ${field}.`);
    throw new ScenarioStop('not run', reason);
  }
}
