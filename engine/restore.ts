import type { Value } from '../models/contract';
import { rolesIn } from './locate';
import { Origin } from './origin';
import type { Session } from './session';
import type { Exit } from './way-back';

const MOST_STEPS = 60;

/** Safe in each state that the pair may be in. Where it is impossible there is nothing for it to undo. */
function isSafe<S>({ model, judge, interlocks, log, system }: Session<S>, event: string): boolean {
  const isPossible = (state: S): boolean => model.refusal(state, event) === undefined;
  return (
    judge.states.every((state) => !isPossible(state) || !interlocks.ownObjection(state, event)) &&
    system.cannot?.(event, judge.before) === undefined &&
    log.mishaps.suspected.every(({ state }) => !isPossible(state) || !interlocks.hazardObjection(state, event))
  );
}

/** The next event of a way, for the likeliest candidate that has one which is safe. */
export function firstSafe<S>(
  session: Session<S>,
  way: (state: S) => string | undefined,
  isTried: (event: string) => boolean,
): string | undefined {
  for (const state of session.judge.states) {
    const event = way(state);
    if (event !== undefined && !isTried(event) && isSafe(session, event)) return event;
  }
  return undefined;
}

/** The event that comes nearest to a target whatever its outcome, and lowers the availability in no candidate state. */
function undoing<S>(
  session: Session<S>,
  distance: (state: S) => number,
  tried: ReadonlySet<string>,
): string | undefined {
  const { model, judge, interlocks, log } = session;
  // While the pair is lost, the controller that this would switch off may be the primary.
  const mayStopPlant = (state: S, { states }: Exit<S>): boolean =>
    log.lost !== undefined &&
    (['A', 'B'] as const).some(
      (side) => model.roleOf(state, side) !== 'off' && states.some((next) => model.roleOf(next, side) === 'off'),
    );
  const gentle = judge.states.map((state) => ({
    state,
    exits: interlocks.gentleExits(state).filter((exit) => !mayStopPlant(state, exit)),
  }));
  const isGentle = (event: string): boolean =>
    gentle.every(
      ({ state, exits }) => model.refusal(state, event) !== undefined || exits.some((it) => it.event === event),
    );
  for (const { state, exits } of gentle) {
    const [nearest] = exits
      .filter(({ event }) => !tried.has(event) && isGentle(event) && isSafe(session, event))
      .map(({ event, states }) => ({ event, left: Math.max(...states.map(distance)) }))
      .filter(({ left }) => left < distance(state))
      .sort((one, other) => one.left - other.left);
    if (nearest) return nearest.event;
  }
  return undefined;
}

/** Applies an event that may be impossible in some candidate. What follows cannot then be judged fairly. */
export async function force<S>(session: Session<S>, event: string): Promise<'passed' | 'failed' | 'inconclusive'> {
  if (session.judge.refusal(event) !== undefined) session.log.suspect(undefined, 'resume');
  return (await session.force(event)).kind;
}

/**
 * Works on a pair that shows no state of the model until it shows one: first it undoes the last event, and then the
 * rest of the setting. A pair that is silent is left.
 */
export async function regain<S>(session: Session<S>): Promise<void> {
  const { model, log, origin, system } = session;
  const last = new Origin(model, [log.lastKnown]);
  const tried = new Set<string>();
  while (log.lost !== undefined && log.abandoned === undefined && Object.keys(session.facts).length > 0) {
    const event =
      undoing(session, (state) => last.looseDistance(state), tried) ??
      undoing(session, (state) => origin.settingDistance(state), tried);
    if (event === undefined) return;
    tried.add(event);
    system.announce?.(`${log.lost} Trying ${event}, to undo what led there.`);
    await force(session, event);
  }
}

async function driveBack<S>(session: Session<S>): Promise<void> {
  const { log, judge, origin, interlocks } = session;
  const tried = new Set<string>();
  let mayLower = true;
  let [version, wayBack] = [interlocks.version, interlocks.wayBack()];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    await regain(session);
    if ((log.lost ?? log.abandoned) !== undefined) return;
    if (version !== interlocks.version) [version, wayBack] = [interlocks.version, interlocks.wayBack(mayLower)];
    // A step that has failed would fail again, and the way back would go round in a circle.
    const here = (event: string): string => `${session.model.key(session.state)} ${event}`;
    const sure = firstSafe(session, wayBack, (event) => tried.has(here(event)));
    const event = sure ?? undoing(session, (state) => origin.looseDistance(state), tried);
    if (event === undefined) return;
    const [mark, troubles] = [sure ? here(event) : event, log.troubles.count];
    if (steps === 0) session.system.announce?.('Putting the rig back as it was found.');
    const hasFailed = (await force(session, event)) === 'failed' || interlocks.hasGivenUp(event);
    if (log.troubles.count === troubles) tried.add(mark);
    if (hasFailed && mayLower) [mayLower, wayBack] = [false, interlocks.wayBack(false)];
  }
}

/**
 * Law 2: drives the pair back to the setting and the roles in which it was found. Neither an interruption nor the budget
 * stops it, but the interlocks hold. Returns one sentence for each thing that is left changed.
 */
export async function restore<S>(session: Session<S>): Promise<string[]> {
  const { log, judge, origin } = session;
  if (!session.needsRestoring || (session.steps === 0 && !log.suspicion)) return [];
  if (log.suspicion) await session.findAgain();
  await driveBack(session);
  const changes = origin.changes(judge.states, rolesIn(session.facts));
  if (log.abandoned !== undefined) return [...changes, `Nothing was put back: ${log.abandoned}`];
  return log.lost === undefined ? changes : [...changes, `${log.lost} Look at it before it is used again.`];
}

/** One sentence for each name of the setting that is back only by somebody's word. */
export function unconfirmedIn<S>({ log, origin }: Session<S>): string[] {
  const slipped = log.mishaps.suspected.filter(({ mishaps }) => mishaps.every(({ kind }) => kind === 'slip'));
  const departures = new Map<string, Value>(slipped.flatMap(({ state }) => origin.departures(state)));
  return [...departures].map(
    ([name, value]) =>
      `${name} is as it was found by the operator's word alone. The pair would look the same with ${value}.`,
  );
}
