import { rolesIn } from './locate';
import type { Session } from './session';
import type { Exit } from './way-back';

const MOST_STEPS = 60;

/** Safe in each candidate in which it is possible. In the others there is nothing for it to undo. */
function isSafe<S>({ model, judge, interlocks }: Session<S>, event: string): boolean {
  return judge.states.every(
    (state) => model.refusal(state, event) !== undefined || !interlocks.ownObjection(state, event),
  );
}

/** An event that puts back some of the setting whatever its outcome, for when there is no sure way to put back all. */
function undoing<S>(session: Session<S>, tried: ReadonlySet<string>): string | undefined {
  const { model, origin, log, system } = session;
  // While the pair is lost, the controller that this would switch off may be the primary.
  const mayStopPlant = (state: S, { states }: Exit<S>): boolean =>
    log.lost !== undefined &&
    !system.permits.includes('no-primary') &&
    (['A', 'B'] as const).some(
      (side) => model.roleOf(state, side) !== 'off' && states.some((next) => model.roleOf(next, side) === 'off'),
    );
  for (const state of session.judge.states) {
    const distance = origin.settingDistance(state);
    const exit = session.interlocks
      .exits(state)
      .filter((each) => !tried.has(each.event) && !mayStopPlant(state, each) && isSafe(session, each.event))
      .find(({ states }) => states.every((next) => origin.settingDistance(next) < distance));
    if (exit) return exit.event;
  }
  return undefined;
}

async function force<S>(session: Session<S>, event: string): Promise<void> {
  // Where the event is impossible in some candidate, what follows cannot be judged fairly.
  if (session.judge.refusal(event) !== undefined) session.log.suspect(undefined, 'resume');
  await session.force(event);
}

/** Undoes the setting of a pair that shows no state of the model, until it shows one. One that is silent is left. */
export async function regain<S>(session: Session<S>): Promise<void> {
  const { log } = session;
  const tried = new Set<string>();
  while (log.lost !== undefined && Object.keys(session.facts).length > 0) {
    const event = undoing(session, tried);
    if (event === undefined) return;
    tried.add(event);
    await force(session, event);
  }
}

/**
 * Drives the pair back to the setting and the roles in which it was found. Neither an interruption nor the budget
 * stops it, but the interlocks hold. Returns one sentence for each thing that is left changed.
 */
export async function restore<S>(session: Session<S>): Promise<string[]> {
  const { log, judge, origin, interlocks } = session;
  if (!session.needsRestoring || (session.steps === 0 && !log.suspicion)) return [];
  if (log.suspicion) await session.findAgain();
  const tried = new Set<string>();
  let [version, wayBack] = [interlocks.version, interlocks.wayBack()];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    await regain(session);
    if (log.lost !== undefined) break;
    if (version !== interlocks.version) [version, wayBack] = [interlocks.version, interlocks.wayBack()];
    // A step that has failed would fail again, and the way back would go round in a circle.
    const here = (event: string): string => `${session.model.key(session.state)} ${event}`;
    const sure = judge.states.map(wayBack).find((each) => each && !tried.has(here(each)) && isSafe(session, each));
    const event = sure ?? undoing(session, tried);
    if (event === undefined) break;
    const [mark, troubles] = [sure ? here(event) : event, log.troubles.count];
    await force(session, event);
    if (log.troubles.count === troubles) tried.add(mark);
  }
  const changes = origin.changes(judge.states, rolesIn(session.facts));
  return log.lost === undefined ? changes : [...changes, `${log.lost} Look at it before it is used again.`];
}
