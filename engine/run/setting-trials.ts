import type { Alternative, Suite } from '../../models/contract';
import { breadthFirst } from '../model/breadth-first';
import { statesAfter } from '../model/successors';
import { suiteOf } from '../model/suites';
import { stepWithRetries } from '../session/retry';
import type { Session } from '../session/session';
import { StartState } from '../session/start-state';
import type { StatedSettings } from '../session/stated-settings';

const MOST_STEPS_TO_START = 20;

/**
 * Ends a plan with the steps that show each stated setting on which none has borne yet. The default suite tries them
 * all, and another suite those that its own events show.
 */
export class SettingTrials<S> {
  private readonly tried = new Set<Alternative>();
  private sound: S | undefined;

  constructor(
    private readonly session: Session<S>,
    private readonly settings: StatedSettings<S>,
    private readonly suite: Suite<S>,
  ) {}

  /** After a pause it is called again, and carries on with the next trial. */
  async execute(): Promise<void> {
    const { session, settings, tried } = this;
    while (!session.stopped) {
      const next = settings.undecided.find((each) => each.trial && !tried.has(each));
      if (!next?.trial) return;
      tried.add(next);
      const reason = await this.make(next.trial);
      if (reason !== undefined) settings.notTried(next, reason);
    }
  }

  /** Returns why it could not. */
  private async make(trial: readonly string[]): Promise<string | undefined> {
    const { session, suite } = this;
    const { defaultSuite } = session.model;
    if (suite.name !== defaultSuite && !trial.every((event) => suite.events.includes(event)))
      return `The suite ${defaultSuite} tries it.`;
    const start = (this.sound ??= this.soundPair());
    const obstacle = this.obstacleTo(trial, start);
    if (obstacle !== undefined) return obstacle;
    if (!(await this.goTo(start))) return 'The pair could not be brought to primary and standby for it.';
    for (const event of trial) {
      const result = await stepWithRetries(session, event);
      if (result.kind === 'refused') return `It takes ${event}: ${result.blocker.reason}`;
      if (result.kind !== 'passed') return `The step ${event} did not pass.`;
    }
    return undefined;
  }

  private soundPair(): S {
    const { model } = this.session;
    for (const { state } of breadthFirst(model, suiteOf(model, model.defaultSuite))) {
      if (model.isHome(state) && model.roleOf(state, 'A') === 'primary') return state;
    }
    throw new Error(`The family ${model.family} has no sound pair whose A is primary.`);
  }

  /** Asked beforehand, so that no controller is switched off for a trial that cannot be finished. */
  private obstacleTo(trial: readonly string[], start: S): string | undefined {
    const { model, interlocks, judge } = this.session;
    let states = [start];
    for (const event of trial) {
      const [reason] = states.flatMap(
        (state) => model.refusal(state, event) ?? interlocks.blocker(state, event)?.reason ?? [],
      );
      if (reason !== undefined) return `It takes ${event}: ${reason}`;
      states = statesAfter(model, states, event, judge.pinned);
    }
    return undefined;
  }

  private async goTo(state: S): Promise<boolean> {
    const { session } = this;
    const { model, judge, interlocks } = session;
    const target = new StartState(model, [state]);
    const ways = interlocks.hopefulWays(target, { ...judge.readings, ...judge.pinned });
    const met = new Set<number | string>();
    let sure: ((state: S) => string | undefined) | undefined;
    for (let steps = 0; steps < MOST_STEPS_TO_START; steps++) {
      if (target.distance(session.state) === 0) return true;
      // A way that counts on a reading which this pair does not take goes round in a circle. The way back never does.
      if (met.size === met.add(model.key(session.state)).size) sure ??= interlocks.wayBack();
      const back = sure?.(session.state);
      if (back === undefined) sure = undefined;
      const event = back ?? ways.from(session.state)?.event;
      if (event === undefined || (await stepWithRetries(session, event)).kind !== 'passed') break;
    }
    return false;
  }
}
