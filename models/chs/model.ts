import type { Alternative, Claim, Model, Outcome } from '../contract';
import { everyBranch, type Branch } from '../rules/branches';
import { checkedClaims, firedClaims } from '../rules/claims';
import { eventInfoOf, requirementOf, type Firing } from '../rules/rule';
import { fireFirst, settle } from '../rules/settle';
import { HOLDS } from '../vocabulary/holds';
import type { Project } from '../vocabulary/project';
import { acted } from './actions';
import { ADDRESSES, ADDRESSES_AT_SWITCHOVER } from './checks/addresses';
import { AT_START, AT_SWITCHOVER, AT_UPDATE } from './checks/events';
import { LEDS } from './checks/leds';
import { LOGIC } from './checks/logic';
import { REGISTERS } from './checks/registers';
import { STATE_RAM } from './checks/state-ram';
import { TRANSIENTS } from './checks/transients';
import { DEMONSTRATIONS } from './demonstrations';
import { eventsOf, HOLD_EVENTS, type Event } from './events';
import { editionOf, rulesOf, type Family } from './family';
import { MECHANISMS } from './mechanisms';
import { openPointsOf } from './open-points';
import { alwaysOf, sometimesOf } from './properties';
import { refusalOf } from './refusals';
import { LINK } from './rules/link';
import { NOT_FROM_CONCEPT_25, PROGRAMS } from './rules/programs';
import { STARTUP } from './rules/startup';
import { SWITCHES } from './rules/switches';
import { STEADY, SWITCHOVER } from './rules/switchover';
import { INITIAL, isHome, keyOf, ROLES, settingOf, type Pair } from './state';
import { StepContext } from './step-context';
import { suitesOf } from './suites';
import { viewsOf } from './view';

/** Whoever is primary has the project that counts. */
function noteWhoIsBehind(pair: Pair): void {
  if (pair.programs === 'equal' && !pair.execsDiffer) pair.behind = undefined;
  else if (pair.A.role === 'primary') pair.behind = 'B';
  else if (pair.B.role === 'primary') pair.behind = 'A';
}

/** Only from Concept 2.5 on does command bit 13 keep the standby through an online change. */
function otherConcept({ concept }: Project): Alternative {
  return { settings: { concept: concept === '2.5' ? '2.1' : '2.5' }, trial: ['allow:logic', 'modify:code'] };
}

export function chsModel(family: Family, project: Project = {}): Model<Pair> {
  const edition = editionOf(family, project);
  const notApplicable = family === 'quantum-iec' && edition.hasMismatchBits ? NOT_FROM_CONCEPT_25 : undefined;
  const events = new Map(eventsOf(edition).map((event) => [event.name, event]));
  // A role is given up before it is taken over, and taken over before a newcomer may claim it.
  const moves = rulesOf(edition, [...SWITCHES, ...SWITCHOVER, ...STARTUP, ...PROGRAMS, ...LINK]);
  const steady = rulesOf(edition, STEADY);
  const measures = rulesOf(edition, [
    ...AT_SWITCHOVER,
    ...AT_START,
    ...AT_UPDATE,
    ...ADDRESSES_AT_SWITCHOVER,
    ...STATE_RAM,
    ...TRANSIENTS,
  ]);
  const checks = rulesOf(edition, [...REGISTERS, ...ADDRESSES, ...LOGIC, ...LEDS]);
  const rules = [...moves, ...steady, ...measures, ...checks].map(requirementOf);
  rules.sort((one, other) => (one.id < other.id ? -1 : 1));

  function eventNamed(name: string): Event {
    const event = events.get(name) ?? HOLD_EVENTS.find((hold) => hold.name === name);
    if (!event) throw new Error(`The family ${family} has no event ${JSON.stringify(name)}.`);
    return event;
  }

  function outcomeOf(before: Pair, event: Event, branch: Branch, ends: Pair[]): Outcome<Pair> {
    const state = acted(family, before, event);
    ends.push(state);
    const contexts = StepContext.of(edition, state, before, event, branch);
    for (const it of contexts) it.ends = ends;
    const firings: Firing<StepContext>[] = [];
    settle(moves, contexts, firings);
    if (firings.length === 0) fireFirst(steady, state.B.role === 'primary' ? [contexts[1]] : contexts, firings);
    if (family === 'quantum-iec') noteWhoIsBehind(state);
    let fired: Claim[] | undefined;
    return {
      state,
      readings: branch.readings,
      get fired() {
        const roles = { 'A.role': state.A.role, 'B.role': state.B.role };
        return (fired ??= [...firedClaims(firings, roles), ...checkedClaims(measures, contexts)]);
      },
    };
  }

  return {
    family,
    version: '2',
    ...(notApplicable && { notApplicable }),
    ...(family === 'quantum-iec' && project.concept === undefined && { otherSettings: [{ concept: '2.5' }] }),
    ...(project.concept !== undefined && { alternatives: [otherConcept(project)] }),
    supposing: (settings) => ({ model: chsModel(family, { ...project, ...settings }), statesFor: (pair) => [pair] }),
    roles: ROLES,
    events: [...events.values()].map(eventInfoOf),
    holds: HOLDS,
    rules,
    openPoints: openPointsOf(edition),
    suites: suitesOf(
      family,
      events,
      rules.map(({ id }) => id).filter((id) => notApplicable?.[id] === undefined),
    ),
    defaultSuite: 'roles',
    mechanisms: MECHANISMS,
    demonstrations: DEMONSTRATIONS,
    initial: INITIAL,
    key: keyOf,
    refusal: (pair, name) => refusalOf(edition, pair, eventNamed(name)),
    step(pair, name) {
      const ends: Pair[] = [];
      return everyBranch((branch) => outcomeOf(pair, eventNamed(name), branch, ends));
    },
    predict: (pair) => checkedClaims(checks, viewsOf(edition, pair)),
    setting: (pair) => settingOf(family, pair),
    roleOf: (pair, side) => pair[side].role,
    always: alwaysOf(edition),
    sometimes: sometimesOf(edition),
    isHome,
  };
}
