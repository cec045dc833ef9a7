import type { Facts, Model } from '../../models/contract';
import { allFit } from '../../models/vocabulary/facts';
import type { Misfit } from '../judge/blame';
import { Judge } from '../judge/judge';
import { matchClaims } from '../judge/match-claims';
import type { Mismatch, Readings } from '../result';
import { rolesOf } from '../session/locate';
import { bestFirstSearch } from './best-first-search';
import { shortest, type Search, type Sequence } from './sequences';

/** Every sequence up to this length is tried. Longer ones are searched for. */
const ALL_UP_TO = 2;

export type Explanation<S> =
  | {
      readonly kind: 'explained';
      /** All that are as short as any. From a far search, just one. */
      readonly sequences: readonly Sequence<S>[];
      /** What they fit: without the inferred facts, if only that does. */
      readonly observed: Facts;
    }
  /** The pair differs from what the model takes for granted. */
  | { readonly kind: 'premise'; readonly mismatches: readonly Mismatch[] }
  | { readonly kind: 'unexplained'; readonly nearest: Sequence<S>; readonly misfit: Misfit<S> };

/** A known state is preferred as the start, but one that the watch has lost track of must not cause a flag. */
const AFRESH = 6;

function misfitOf<S>(
  model: Model<S>,
  pinned: Readings,
  { state, last }: Sequence<S>,
  facts: Facts,
): Misfit<S> | undefined {
  const unmoved = new Judge(model, { pinned, states: [state] }).observe(facts);
  if (unmoved.fits) return undefined;
  const stepped = last && new Judge(model, { pinned, states: [last.before.state] }).step(last.event, facts);
  return stepped && !stepped.fits ? stepped : unmoved;
}

/** Asks whether unseen events lead from one of these states to one that shows the facts. */
export function* explain<S>(
  model: Model<S>,
  pinned: Readings,
  states: readonly S[],
  { facts, inferred }: { readonly facts: Facts; readonly inferred: Facts },
): Search<Explanation<S>> {
  const shows = (state: S, observed: Facts): boolean =>
    allFit(observed, rolesOf(model, state)) &&
    matchClaims(model.predict(state), observed, pinned, { verified: [], unproven: [], readings: [] });
  const all = { ...inferred, ...facts };
  const views = Object.keys(all).length > Object.keys(facts).length ? [all, facts] : [all];
  for (const observed of views) {
    const sequences = yield* shortest(model, pinned, states, (state) => shows(state, observed), ALL_UP_TO);
    if (sequences.length > 0) return { kind: 'explained', sequences, observed };
  }
  const roots = [...states.map((state) => ({ state, length: 0 })), { state: model.initial, length: AFRESH }];
  const { found, nearest, constant } = yield* bestFirstSearch(model, pinned, roots, {
    observed: all,
    fits: (state) => shows(state, facts),
  });
  if (found) return { kind: 'explained', sequences: [found], observed: shows(found.state, all) ? all : facts };
  const misfit = misfitOf(model, pinned, nearest, facts);
  if (!misfit) throw new Error('A state that the search refused fits after all.');
  const premises = misfit.mismatches.filter(({ field }) => constant.has(field));
  return premises.length > 0 ? { kind: 'premise', mismatches: premises } : { kind: 'unexplained', nearest, misfit };
}
