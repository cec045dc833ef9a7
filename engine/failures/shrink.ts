import { isAboutRoles, type Misfit } from '../judge/blame';
import { symptomsOf } from '../judge/symptoms';
import { goToState } from '../routing/go-to-state';
import type { History } from '../session/history';
import { recoverLostPair } from '../session/restore';
import type { Session } from '../session/session';
import type { Defect, Defects, FailedStep } from './defects';
import { Candidates } from './shrink-candidates';

/** Shortens failures by trying shorter sequences on the system itself. Every step passes the usual interlocks. */
export class Shrinker<S> {
  private passedTrials = 0;

  constructor(
    private readonly session: Session<S>,
    private readonly history: History<S>,
    private readonly defects: Defects<S>,
  ) {}

  /** Spends about `budget` steps at most: a trial is not begun unless its events fit into what is left. */
  async shrink(defect: Defect<S>, budget: number): Promise<void> {
    const { session } = this;
    defect.isShrunk = true;
    if (defect.example.past.length === 0) return;
    const { base } = defect.example.past;
    const candidates = new Candidates(session, defect.requirements);
    const last = session.steps + budget;
    const tried = new Set<string>();

    const firstThatFails = async (sequences: Iterable<string[]>, longest: number): Promise<boolean> => {
      for (const sequence of sequences) {
        if (session.stopped || session.steps >= last) break;
        if (sequence.length > Math.min(longest, last - session.steps - 1)) continue;
        const events = candidates.worthTrying(base, sequence);
        if (events.length === 0 || tried.has(events.join())) continue;
        tried.add(events.join());
        if (!(await this.goTo(base))) break;
        const failed = await this.trial(events, (_, misfit) =>
          symptomsOf(misfit).some((each) => defect.symptoms.has(each)),
        );
        if (!failed) continue;
        [defect.example, defect.isReproduced] = [failed, true];
        return true;
      }
      return false;
    };

    const passed = this.passedTrials;
    if (budget <= 0) return;
    const { past } = defect.example;
    const [shortest = []] = candidates.first(past);
    const repeats =
      (await firstThatFails([shortest], Infinity)) ||
      (await this.failsUnprompted(defect, candidates.held(past), last)) ||
      (await firstThatFails(candidates.first(past), Infinity));

    if (!repeats) {
      defect.didNotRepeat = this.passedTrials > passed;
      return;
    }
    while (await firstThatFails(candidates.shorter(defect.example.past), defect.example.past.length - 1));
  }

  /** A change of role that comes by itself is seen in whichever step is under way. If it does, that step is not to blame. */
  private async failsUnprompted(defect: Defect<S>, sequences: Iterable<string[]>, last: number): Promise<boolean> {
    const { session, defects } = this;
    const { past, mismatches } = defect.example;

    // Only on a rig does time pass between the steps.
    if (!session.system.hold || !session.needsRestoring || !mismatches.some(({ field }) => isAboutRoles(field)))
      return false;
    for (const events of sequences) {
      if (session.stopped || session.steps + events.length >= last || !(await this.goTo(past.base))) break;
      const failed = await this.trial(events, (event) => event === events.at(-1));
      if (!failed) continue;
      defects.explain(defect, failed);
      return true;
    }
    return false;
  }

  private async goTo(base: S): Promise<boolean> {
    const { session, history } = this;
    const { model } = session;
    if (!session.tracker.isFresh) await session.restart();
    await recoverLostPair(session);
    const { kind } = await goToState(session, (state) => model.key(state) === model.key(base));
    if (kind === 'reached') history.startAt(session.state);
    return kind === 'reached';
  }

  private async trial(
    events: readonly string[],
    isSought: (event: string, misfit: Misfit<S>) => boolean,
  ): Promise<FailedStep<S> | undefined> {
    const { session, defects } = this;
    for (const event of events) {
      const steps = session.steps;
      const result = await session.step(event);
      if (result.kind === 'refused' && result.blocker.kind === 'impossible') continue;
      if (result.kind === 'refused' || result.kind === 'inconclusive') return undefined;
      if (result.kind === 'passed') continue;
      if (isSought(event, result.judgement)) return defects.latest;
      if (session.steps > steps + 1 || this.history.past.length === 0) return undefined;
    }
    this.passedTrials++;
    return undefined;
  }
}
