import type { Model, Value } from '../contract';
import { checkedClaims } from '../rules/claims';
import { eventInfoOf, requirementOf } from '../rules/rule';
import { HOLDS } from '../vocabulary/holds';
import type { Project } from '../vocabulary/project';
import { SIDES } from '../vocabulary/sides';
import { alternativesOf } from './alternatives';
import { excludedBy } from './applicability';
import { counterparts } from './counterparts';
import { DEMONSTRATIONS } from './demonstrations';
import { backupsDiffer } from './difference';
import { ALL_EVENTS, EVENTS, HOLD_EVENTS } from './events';
import { EXAMPLES } from './examples';
import { keyOf } from './key';
import { MECHANISMS } from './mechanisms';
import { openPointsOf } from './open-points';
import { ALWAYS, isHome, sometimesOf } from './properties';
import { refusal } from './refusals';
import { allRules, rulebook } from './rulebook';
import { otherSettings, withDefaults } from './settings';
import { initialOf, ROLES, type Pair } from './state';
import { stepper } from './step';
import { suitesOf } from './suites';
import { View } from './view';

function settingOf(pair: Pair, safety: boolean): Record<string, Value> {
  const setting: Record<string, Value> = { link: pair.link, ring: pair.ring.name };
  for (const side of SIDES) {
    const { role, position, online, maintenance, runAfterTransfer, swapKept } = pair[side];
    setting[`${side}.power`] = role === 'off' ? 'off' : 'on';
    setting[`${side}.switch`] = position;
    setting[`${side}.online`] = online;
    setting[`${side}.CMD_RUN_AFTER_TRANSFER`] = runAfterTransfer;
    setting[`${side}.CMD_SWAP`] = swapKept;
    if (safety) setting[`${side}.mode`] = maintenance ? 'maintenance' : 'safety';
  }
  setting.LOGIC_MISMATCH_ALLOWED = pair.logicAllowed;
  setting.FW_MISMATCH_ALLOWED = pair.firmwareAllowed;
  setting.applications =
    pair.A.loaded && pair.B.loaded ? (pair.difference.kind === 'none' ? 'equal' : 'different') : 'cleared';
  setting.backups = backupsDiffer(pair.difference) ? 'different' : 'equal';
  setting.firmware = pair.firmwareDiffers ? 'different' : 'equal';
  return setting;
}

const EXCUSES = {
  'M580-XFR-01': 'A Control Expert that is connected to the standby blocks a transfer. Disconnect it',
};

function family(name: string, safety: boolean, project: Project, isHypothesis = false): Model<Pair> {
  const settings = withDefaults(project);
  const excluded = excludedBy(settings);
  const book = rulebook(safety, excluded.rules);
  const events = safety ? ALL_EVENTS : EVENTS;
  const rules = allRules(rulebook(safety)).map(requirementOf);
  const notApplicable = Object.fromEntries(
    rules.flatMap(({ id }) => (id in excluded.rules ? [[id, `It cannot arise, since ${excluded.rules[id]}.`]] : [])),
  );
  const possible = events.filter((event) => !(event.name in excluded.events));
  const applying = rules.filter(({ id }) => !(id in notApplicable));
  // A bench may report an event as done that its project does not have.
  const refused = isHypothesis ? {} : excluded.events;
  const known = new Map(
    [...events, ...HOLD_EVENTS].map((event) => [event.name as string, { event, step: stepper(book, event) }]),
  );
  const model: Model<Pair> = {
    family: name,
    version: '4',
    notApplicable,
    impossible: excluded.events,
    excuses: EXCUSES,
    otherSettings: otherSettings(project),
    alternatives: alternativesOf(settings),
    supposing: (other) => {
      const supposed = family(name, safety, { ...project, ...other }, true);
      return { model: supposed, statesFor: (pair) => counterparts(pair, supposed.initial.settings) };
    },
    roles: ROLES,
    events: events.map(eventInfoOf),
    holds: HOLDS,
    rules,
    openPoints: openPointsOf(safety, excluded.points),
    suites: suitesOf(settings, possible, applying, (pair, event) =>
      model.refusal(pair, event) ? undefined : model.step(pair, event),
    ),
    defaultSuite: 'roles',
    examples: EXAMPLES,
    mechanisms: MECHANISMS,
    demonstrations: DEMONSTRATIONS,
    initial: initialOf(settings),
    key: keyOf,
    refusal(pair, event) {
      const found = known.get(event);
      return found ? (refused[event] ?? refusal(pair, found.event)) : `${name} has no such event`;
    },
    step(pair, event) {
      const found = known.get(event);
      if (!found) throw new Error(`${name} has no event "${event}".`);
      // Only a hypothesis gets here: the breaks that would split the drops leave a single one with either controller.
      if (event === 'ring:split' && settings.drops === 1)
        return ['ring:a-isolated', 'ring:b-isolated'].flatMap((isolating) => model.step(pair, isolating));
      return found.step(pair);
    },
    predict: (pair) => checkedClaims(book.stateChecks, [new View(pair, 'A'), new View(pair, 'B')]),
    setting: (pair) => settingOf(pair, safety),
    roleOf: (pair, side) => pair[side].role,
    always: ALWAYS,
    sometimes: sometimesOf(settings),
    isHome,
  };
  return model;
}

export function m580Model(name: 'm580' | 'm580-safety', project: Project = {}): Model<Pair> {
  return family(name, name === 'm580-safety', project);
}

export const m580 = m580Model('m580');
export const m580Safety = m580Model('m580-safety');
