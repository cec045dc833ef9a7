import { secondsOfHold } from '../../models/vocabulary/holds';
import { firstSafe, force, recoverLostPair } from './restore';
import type { SafeReturn } from './safe-return';
import type { Session, StepResult } from './session';
import { StartState } from './start-state';

const MOST_TRIES = 4;
const MOST_STEPS_BACK = 12;

/** Brings the pair to the setting and the roles that it had in a state, if this rig can. */
async function returnTo<S>(session: Session<S>, state: S): Promise<boolean> {
  const { model, judge, interlocks } = session;
  const target = new StartState(model, [state]);
  const tried = new Set<string>();
  const waysThere = (): SafeReturn<S> => interlocks.hopefulWays(target, { ...judge.readings, ...judge.pinned });
  let [version, ways] = [interlocks.version, waysThere()];
  await recoverLostPair(session);
  for (let steps = 0; steps < MOST_STEPS_BACK && !session.stopped; steps++) {
    if (judge.states.every((each) => target.distance(each) === 0)) return true;
    if (version !== interlocks.version) [version, ways] = [interlocks.version, waysThere()];
    const here = (event: string): string => `${judge.states.map((each) => model.key(each)).join()} ${event}`;
    const event = firstSafe(
      session,
      (each) => ways.from(each)?.event,
      (each) => tried.has(here(each)),
    );
    if (event === undefined) break;
    tried.add(here(event));
    // The pair may be off or in error, say, and only one of the two cures can be right.
    // Nor must a suspected mishap that this rig could not undo, such as other firmware, bar a safe step back.
    const isForced = judge.refusal(event) !== undefined || session.blocker(event)?.kind === 'rig';
    const kind = isForced ? await force(session, event) : (await session.step(event)).kind;
    if (kind === 'refused' || kind === 'failed') break;
  }
  return false;
}

/**
 * Applies an event. If the step is inconclusive, the pair is brought back to where it was and the step is tried again.
 * If the pair may have moved by itself, it is first left alone there, to see whether it does so again.
 */
export async function stepWithRetries<S>(session: Session<S>, event: string): Promise<StepResult<S>> {
  const { state, interlocks, model, system } = session;
  const hold = system.hold && secondsOfHold(model, event) === undefined ? model.holds?.[0] : undefined;
  let result = await session.step(event);
  for (let tries = 1; result.kind === 'inconclusive' && tries < MOST_TRIES; tries++) {
    if (interlocks.hasGivenUp(event) || !(await returnTo(session, state))) break;
    system.announce?.(`${event}: ${result.reason.replace(/\.$/, '')}. Trying it again.`);
    const held = hold && result.mayBeUnprompted ? await stepWithRetries(session, hold.name) : undefined;
    if (held?.kind === 'failed') return held;
    if (held?.kind === 'inconclusive') break;
    const again = await session.step(event);
    if (again.kind === 'refused') break;
    result = again;
  }
  return result;
}
