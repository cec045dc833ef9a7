import { unseenOverModbus as unseenOnChs } from '../adapters/chs/driver/visibility';
import { mapOf } from '../adapters/m580/driver/map';
import { blindTo as blindOnM580 } from '../adapters/m580/driver/visibility';
import { saysNothing } from '../engine/judge/match-claims';
import { predictionsOf } from '../engine/model/predictions';
import { isEnabled, wholeSuites } from '../engine/model/suites';
import type { Claim, Facts, Model, Suite } from '../models/contract';

type BlindTo = (field: string, state: Facts) => string | undefined;

/** What the best-equipped rig of the family cannot see. The 584 has no known registers, so that is up to the plant. */
function blindSpotsOf(family: string): BlindTo | undefined {
  if (family === '584') return undefined;
  if (!family.startsWith('m580')) return unseenOnChs;
  const map = mapOf({ family, map: { defaults: true, signals: {}, errorAt: (_, message) => new Error(message) } });
  return (field, state) =>
    blindOnM580(field, state, { map, loopback: true, main: true, mainPlusOne: true, bench: true });
}

/** Every claim in the suite, with the state in which it must be seen, nearest first. */
function* claimsIn<S>(model: Model<S>, suite: Suite<S>): Generator<[readonly Claim[], S]> {
  const states = new Map([[model.key(model.initial), model.initial]]);
  for (const state of states.values()) {
    yield [predictionsOf(model).of(state).claims, state];
    for (const event of suite.events) {
      if (!isEnabled(model, suite, state, event)) continue;
      for (const outcome of model.step(state, event)) {
        yield [outcome.fired, outcome.state];
        states.set(model.key(outcome.state), outcome.state);
      }
    }
  }
}

function whyUnseen(claim: Claim, blindTo: (field: string) => string | undefined): string | undefined {
  const firstReason = (facts: Facts): string | undefined => Object.keys(facts).map(blindTo).find(Boolean);
  const readings = Object.values(claim.open?.readings ?? {}).map(firstReason);
  return firstReason(claim.facts) ?? (readings.includes(undefined) ? undefined : readings[0]);
}

/** The requirements that Modbus cannot show in any state of the suites that exist for them. The reason, by id. */
export function modbusWaivers<S>(
  model: Model<S>,
  alsoUnseen?: (field: string) => string | undefined,
): Record<string, string> {
  const blindTo = blindSpotsOf(model.family);
  if (!blindTo) return {};
  const unseen = new Map<string, string | undefined>(model.rules.map(({ id }) => [id, undefined]));
  for (const suite of wholeSuites(model)) {
    const open = new Set(suite.rules.filter((id) => unseen.has(id)));
    for (const [claims, state] of claimsIn(model, suite)) {
      for (const claim of claims) {
        const { id } = claim.rule;
        if (!unseen.has(id) || saysNothing(claim)) continue;
        const reason = whyUnseen(
          claim,
          (field) => blindTo(field, predictionsOf(model).of(state).facts) ?? alsoUnseen?.(field),
        );
        if (reason === undefined) for (const ids of [unseen, open]) ids.delete(id);
        else unseen.set(id, unseen.get(id) ?? reason);
      }
      if (open.size === 0) break;
    }
  }
  return Object.fromEntries(
    [...unseen].flatMap(([id, reason]) =>
      reason ? [[id, `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`]] : [],
    ),
  );
}
