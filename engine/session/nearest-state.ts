import type { Fact, Model, Suite } from '../../models/contract';
import { allFit, fits, formatFact } from '../../models/vocabulary/facts';
import { PROJECT_SETTINGS, type ProjectKey } from '../../models/vocabulary/project';
import { at } from '../collections/at';
import { firstOfEach } from '../collections/groups';
import { explore } from '../explore/explore';
import { Judge } from '../judge/judge';
import { describeSettings, UnstatedSettings } from '../judge/unstated-settings';
import { suiteOf, wholeSuites } from '../model/suites';
import { rolesOf, type Found } from './locate';

const MOST_FIELDS = 6;

/** The states that are worth comparing field by field: those with the roles seen and the setting known, if any has. */
function likelyStates<S>(model: Model<S>, { facts, setting = {} }: Found, suite?: Suite<S>): readonly S[] {
  const usual = suiteOf(model, model.defaultSuite);
  const suites = [...new Set([suite ?? usual, usual, ...wholeSuites(model)])].filter(({ sampled }) => !sampled);
  const withRoles = suites.flatMap((each) =>
    explore(model, each).states.filter((state) => allFit(facts, rolesOf(model, state))),
  );
  const alike = withRoles.length > 0 ? withRoles : explore(model, usual).states;
  const withSetting = alike.filter((state) => allFit(setting, model.setting(state)));
  return withSetting.length > 0 ? withSetting : alike;
}

function describeState<S>(model: Model<S>, state: S): string {
  const usual = model.setting(model.initial);
  const unusual = Object.entries(model.setting(state))
    .filter(([name, value]) => value !== usual[name] && !name.endsWith('.power'))
    .map(([name, value]) => `${name} ${value}`);
  return [`A ${model.roleOf(state, 'A')}`, `B ${model.roleOf(state, 'B')}`, ...unusual].join(', ');
}

function nearestTo<S>(model: Model<S>, found: Found, suite?: Suite<S>): S {
  const judge = new Judge(model, { states: likelyStates(model, found, suite) });
  const judgement = judge.observe(found.facts);
  return judgement.fits ? at(judge.states, 0) : judgement.nearest;
}

/** For a pair that fits no state: says so if it would, had a stated setting another value. */
export function contradictedSetting<S>(model: Model<S>, found: Found, suite?: Suite<S>): string | undefined {
  const sighting = { before: [nearestTo(model, found, suite)], facts: found.facts };
  if (new Judge(model, { states: sighting.before }).fits(undefined, found.facts)) return undefined;
  const others = new UnstatedSettings(model);
  const other = model.alternatives?.find(({ settings }) => others.fits(settings, sighting))?.settings;
  const [key] = Object.keys(other ?? {}) as ProjectKey[];
  return (
    key &&
    `The project is stated to have "${key}: ${String(model.project?.[key])}", but the pair looks as with "${key}: ${String(other?.[key])}", so nothing was done to it. ` +
      `Check the bench, and "${key}" under "project": ${PROJECT_SETTINGS[key].says}.`
  );
}

/** For a pair that fits no state: the nearest one, the fields that differ, and any setting that would explain them. */
export function unknownState<S>(model: Model<S>, found: Found, suite?: Suite<S>): string {
  const { facts, setting = {} } = found;
  const nearest = nearestTo(model, found, suite);
  const own = new Judge(model, { states: [nearest] }).observe(facts);
  const differences: { field: string; observed: Fact; expected: Fact }[] = [
    ...(own.fits ? [] : own.mismatches),
    ...Object.entries(model.setting(nearest)).flatMap(([field, expected]) => {
      const observed = setting[field];
      return observed === undefined || fits(observed, expected) ? [] : [{ field, observed, expected }];
    }),
  ];
  const fields = firstOfEach(differences, ({ field }) => field).map(
    ({ field, observed, expected }) => `${field} is ${formatFact(observed)}, not ${formatFact(expected)}`,
  );
  const more = fields.length > MOST_FIELDS ? [`${fields.length - MOST_FIELDS} more fields differ`] : [];
  const role = (side: string): string => `${side} ${JSON.stringify(facts[`${side}.role`] ?? 'unseen')}`;
  const settings = own.fits ? undefined : new UnstatedSettings(model).explain({ before: [nearest], facts });
  return [
    `The nearest state has ${describeState(model, nearest)}, but ${[...fields.slice(0, MOST_FIELDS), ...more].join('; ')}.`,
    `What the pair shows (${role('A')}, ${role('B')}) fits no state of the model.`,
    ...(settings ? [describeSettings(settings)] : []),
  ].join(' ');
}
