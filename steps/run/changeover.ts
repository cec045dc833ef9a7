import { allowedOutcomes } from '../../engine/model/pins';
import { distinctStates } from '../../engine/model/successors';
import { goToState, type Reached } from '../../engine/routing/go-to-state';
import { stepWithRetries } from '../../engine/session/retry';
import type { Session } from '../../engine/session/session';

const MOST_EVENTS = 3;

/**
 * The quickest way from a sound pair to the goal in which no event has a choice of outcomes. A procedure names that way
 * wherever the roles may have to be exchanged, so its run must not try a quicker one that may work.
 */
function changeoverTo<S>(session: Session<S>, isGoal: (state: S) => boolean): readonly string[] | undefined {
  const { model, interlocks, judge } = session;
  if (session.tracker.uncertain || !judge.states.every((state) => model.isHome(state))) return undefined;
  const open = [{ state: session.state, events: [] as string[], cost: 0 }];
  const tried = new Set<number | string>();
  for (let best = open.shift(); best; best = open.shift()) {
    const { state, events, cost } = best;
    if (isGoal(state)) return events;
    if (events.length === MOST_EVENTS || tried.has(model.key(state))) continue;
    tried.add(model.key(state));
    for (const { name } of model.events) {
      if (model.refusal(state, name) !== undefined || interlocks.ownBlocker(state, name)) continue;
      const outcomes = allowedOutcomes(model, state, name, judge.pinned).map((outcome) => outcome.state);
      const [next, ...others] = distinctStates(model, outcomes);
      if (next !== undefined && others.length === 0)
        open.push({ state: next, events: [...events, name], cost: cost + interlocks.infoOf(name).cost });
    }
    open.sort((one, other) => one.cost - other.cost);
  }
  return undefined;
}

/** Mends the pair if a test has left it unsound, and takes that way if there is one. Returns only what went wrong. */
export async function changeOver<S>(
  session: Session<S>,
  isGoal: (state: S) => boolean,
): Promise<Reached<S> | undefined> {
  const { model } = session;
  const mended = await goToState(session, (state) => model.isHome(state) || isGoal(state));
  if (mended.kind !== 'reached') return mended;
  for (const event of changeoverTo(session, isGoal) ?? []) {
    const result = await stepWithRetries(session, event);
    if (result.kind === 'refused') break;
    if (result.kind === 'failed') return { ...result, event };
    if (result.kind === 'inconclusive') return result;
  }
  return undefined;
}
