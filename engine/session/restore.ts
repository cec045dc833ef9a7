import type { Fact, Value } from '../../models/contract';
import { fits } from '../../models/vocabulary/facts';
import { SIDES } from '../../models/vocabulary/sides';
import { availabilityOf } from './interlocks';
import { rolesIn } from './locate';
import type { Exit } from './safe-return';
import type { Session } from './session';
import { StartState } from './start-state';

const MOST_STEPS = 60;

/** Putting back may lower the pair's availability until one of its steps has failed. */
interface Lowering {
  isAllowed: boolean;
}

/** Safe in each state that the pair may be in. Where it is impossible there is nothing for it to undo. */
function isSafe<S>({ model, judge, interlocks, tracker, system }: Session<S>, event: string): boolean {
  const isPossible = (state: S): boolean => model.refusal(state, event) === undefined;
  return (
    judge.states.every((state) => !isPossible(state) || !interlocks.ownBlocker(state, event)) &&
    system.cannot?.(event, judge.before) === undefined &&
    tracker.mishaps.suspected.every(({ state }) => !isPossible(state) || !interlocks.hazardBlocker(state, event))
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

function isNoStandby(role: Fact | undefined): boolean {
  return role !== undefined && !fits('standby', role);
}

/** The event that comes nearest to a target whatever its outcome, and lowers no availability unless `mayLower`. */
function undoing<S>(
  session: Session<S>,
  distance: (state: S) => number,
  tried: ReadonlySet<string>,
  mayLower = false,
): string | undefined {
  const { model, judge, interlocks, tracker } = session;
  // While the pair is lost, the controller that this would switch off may be the primary.
  const mayStopPlant = (state: S, { states }: Exit<S>): boolean =>
    tracker.lost !== undefined &&
    SIDES.some(
      (side) => model.roleOf(state, side) !== 'off' && states.some((next) => model.roleOf(next, side) === 'off'),
    );
  // A lost pair that shows no standby has none to lose, whatever the nearest state has.
  const seen = SIDES.map((side) => session.facts[`${side}.role`]);
  const alone = tracker.lost !== undefined && seen.every(isNoStandby) ? SIDES[seen.indexOf('primary')] : undefined;
  const harmless = (state: S): Exit<S>[] =>
    alone && model.roleOf(state, alone) === 'primary'
      ? interlocks.exits(state).filter(({ states }) => states.every((next) => model.roleOf(next, alone) === 'primary'))
      : interlocks.gentleExits(state);
  const gentle = judge.states.map((state) => ({
    state,
    exits: mayLower ? interlocks.exits(state) : harmless(state).filter((exit) => !mayStopPlant(state, exit)),
  }));
  const isGentle = (event: string): boolean =>
    gentle.every(
      ({ state, exits }) => model.refusal(state, event) !== undefined || exits.some((it) => it.event === event),
    );
  // A lost pair has no sure way back, so there a command that may be ignored is worth a try.
  const comesNearer = (left: readonly number[], now: number): boolean =>
    Math.max(...left) < now || (tracker.lost !== undefined && Math.max(...left) === now && Math.min(...left) < now);
  for (const { state, exits } of gentle) {
    const [nearest] = exits
      .filter(({ event }) => !tried.has(event) && isGentle(event) && isSafe(session, event))
      .map(({ event, states }) => ({ event, left: states.map(distance) }))
      .filter(({ left }) => comesNearer(left, distance(state)))
      .sort((one, other) => Math.max(...one.left) - Math.max(...other.left));
    if (nearest) return nearest.event;
  }
  return undefined;
}

/** Applies an event that may be impossible in some candidate. What follows cannot then be judged fairly. */
export async function force<S>(session: Session<S>, event: string): Promise<'passed' | 'failed' | 'inconclusive'> {
  if (session.judge.refusal(event) !== undefined) session.tracker.suspect(undefined, 'resume');
  return (await session.force(event)).kind;
}

/**
 * Works on a pair that shows no state of the model until it shows one: first it undoes the last event, and then the
 * rest of the setting. A pair that is silent is left.
 */
export async function recoverLostPair<S>(session: Session<S>, lowering: Lowering = { isAllowed: true }): Promise<void> {
  const { model, tracker, asFound, system } = session;
  // A pair that was found with no primary may be switched off again, until a step of that goes wrong.
  const wasDown = availabilityOf(model, asFound.state) === 0 && system.permits.includes('no-primary');
  const last = new StartState(model, [tracker.lastKnown]);
  const toAsFound = (state: S): number => asFound.settingDistance(state);
  const tried = new Set<string>();
  while (tracker.lost !== undefined && tracker.abandoned === undefined && Object.keys(session.facts).length > 0) {
    const event =
      undoing(session, (state) => last.looseDistance(state), tried) ??
      undoing(session, toAsFound, tried) ??
      undoing(session, toAsFound, tried, wasDown && lowering.isAllowed);
    if (event === undefined) return;
    tried.add(event);
    system.announce?.(`${tracker.lost} Trying ${event}, to undo what led there.`);
    const troubles = tracker.troubles.count;
    await force(session, event);
    if (wasDown && tracker.troubles.count !== troubles) lowering.isAllowed = false;
  }
}

async function driveBack<S>(session: Session<S>): Promise<void> {
  const { tracker, asFound, interlocks } = session;
  const tried = new Set<string>();
  const lowering: Lowering = { isAllowed: true };
  let [version, mayLower, wayBack] = [interlocks.version, true, interlocks.wayBack()];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    await recoverLostPair(session, lowering);
    if ((tracker.lost ?? tracker.abandoned) !== undefined) return;
    if (version !== interlocks.version || mayLower !== lowering.isAllowed) {
      [version, mayLower] = [interlocks.version, lowering.isAllowed];
      wayBack = interlocks.wayBack(mayLower);
    }
    // A step that has failed would fail again, and the way back would go round in a circle.
    const here = (event: string): string => `${session.model.key(session.state)} ${event}`;
    const sure = firstSafe(session, wayBack, (event) => tried.has(here(event)));
    const maySwitchOff = mayLower && availabilityOf(session.model, asFound.state) === 0;
    const event = sure ?? undoing(session, (state) => asFound.looseDistance(state), tried, maySwitchOff);
    if (event === undefined) return;
    const [mark, troubles] = [sure ? here(event) : event, tracker.troubles.count];
    if (steps === 0) session.system.announce?.('Putting the rig back as it was found.');
    const hasFailed = (await force(session, event)) === 'failed' || interlocks.hasGivenUp(event);
    if (tracker.troubles.count === troubles) tried.add(mark);
    if (hasFailed) lowering.isAllowed = false;
  }
}

/**
 * Drives the pair back to the setting and the roles in which it was found. Neither an interruption nor the budget
 * stops it, but the interlocks hold. Returns one sentence for each thing that is left changed.
 */
export async function restore<S>(session: Session<S>): Promise<string[]> {
  const { tracker, judge, asFound } = session;
  if (!session.needsRestoring || (session.steps === 0 && !tracker.uncertain)) return [];
  if (tracker.uncertain) await session.findAgain();
  await driveBack(session);
  const changes = asFound.changes(judge.states, rolesIn(session.facts));
  if (tracker.abandoned !== undefined) return [...changes, `Nothing was put back: ${tracker.abandoned}`];
  return tracker.lost === undefined ? changes : [...changes, `${tracker.lost} Look at it before it is used again.`];
}

/** One sentence for each name of the setting that is back only by somebody's word. */
export function unconfirmedIn<S>({ tracker, asFound }: Session<S>): string[] {
  const slipped = tracker.mishaps.suspected.filter(({ mishaps }) => mishaps.every(({ kind }) => kind === 'slip'));
  const departures = new Map<string, Value>(slipped.flatMap(({ state }) => asFound.departures(state)));
  return [...departures].map(
    ([name, value]) =>
      `${name} is as it was found by the operator's word alone. The pair would look the same with ${value}.`,
  );
}
