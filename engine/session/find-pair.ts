import type { Facts, Model, Suite } from '../../models/contract';
import { allFit } from '../../models/vocabulary/facts';
import { explore } from '../explore/explore';
import { Judge } from '../judge/judge';
import { suiteOf, wholeSuites } from '../model/suites';

export function rolesOf<S>(model: Model<S>, state: S): Facts {
  return { 'A.role': model.roleOf(state, 'A'), 'B.role': model.roleOf(state, 'B') };
}

/** Those of the states that fit an observation and what is known of the setting. */
export function fittingAmong<S>(model: Model<S>, states: readonly S[], facts: Facts, setting: Facts = {}): S[] {
  return states.filter(
    (state) =>
      allFit(facts, rolesOf(model, state)) &&
      allFit(setting, model.setting(state)) &&
      new Judge(model, { states: [state] }).fits(undefined, facts),
  );
}

/**
 * The states in which a pair may be, the nearest to the initial state first. They come from the first suite that has
 * any: the one given, then the default, then the rest. A sampled suite is too large to search.
 */
export function statesThatFit<S>(
  model: Model<S>,
  facts: Facts,
  options: { readonly setting?: Facts; readonly suite?: Suite<S> } = {},
): S[] {
  for (const suite of new Set([options.suite, suiteOf(model, model.defaultSuite), ...wholeSuites(model)])) {
    if (!suite || suite.sampled) continue;
    const states = fittingAmong(model, explore(model, suite).states, facts, options.setting);
    if (states.length > 0) return states;
  }
  return fittingAmong(model, [model.initial], facts, options.setting);
}
