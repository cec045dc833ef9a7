import type { Claim, Model, Requirement } from '../../models/contract';
import { claimsOf } from '../foresight/prospects';
import { mirrorOf } from './mirror';
import type { Trial, Witnesses } from './witnesses';
import { RANK, sidesShown } from './witnesses';

/** Trials that show one rule, or a few that are seen in the same way. */
export interface Selection {
  readonly rules: Requirement[];
  trials: Trial[];
}

/** Short enough to review. Each rule is shown on each side even if that takes more. */
const MOST_SCENARIOS = 300;
/** Further ways of showing a rule are added up to this many scenarios. */
const AMPLE_SCENARIOS = 200;
const MOST_FOR_A_RULE = 12;
const MOST_RULES_IN_A_SCENARIO = 3;

function nameOf(model: Model, { place, event }: Trial): string {
  return [model.key(place.origin), ...place.events, event].join(' ');
}

/** A rule's trials in rounds, the most telling first. A round shows the rule in one way, on both sides. */
function roundsOf(model: Model, witnesses: Witnesses, { id }: Requirement): Trial[][] {
  const [ofA, ofB] = [witnesses.of(id, 'A'), witnesses.of(id, 'B')];
  const ranked = [...ofA, ...ofB].sort((one, other) => one.rank - other.rank);
  const isDetour = (rank: number): boolean => rank > (ranked[0]?.rank ?? 0) + 2 * RANK.eachEvent;
  const seen = new Set<string>();
  const isNew = (trial: Trial): boolean => seen.size < seen.add(nameOf(model, trial)).size;
  const rounds = ranked
    .slice(0, 4 * MOST_FOR_A_RULE)
    .filter(({ rank }) => !isDetour(rank))
    .map((witness, at) => {
      const under = witness.rank < RANK.uncertain / 2 ? 'every' : 'some';
      const image = mirrorOf(model, witness.place, witness.event);
      const mirrored = image ? [{ ...image, outcomes: model.step(image.place.state, image.event) }] : [];
      const round: Trial[] = [witness, ...mirrored.filter((trial) => sidesShown(model, trial, id, under).length > 0)];
      const shown = round.flatMap((trial) => sidesShown(model, trial, id, under));
      if (at === 0)
        round.push(...ofA.slice(0, shown.includes('A') ? 0 : 1), ...ofB.slice(0, shown.includes('B') ? 0 : 1));
      return round.filter(isNew);
    });
  return rounds.filter(({ length }) => length > 0);
}

function sidesIn(model: Model, trials: readonly Trial[], rule: Requirement, under: 'every' | 'some'): number {
  return new Set(trials.flatMap((trial) => sidesShown(model, trial, rule.id, under))).size;
}

function claimsIn(model: Model, trials: readonly Trial[], rule: Requirement): Claim[] {
  const claims = trials.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => claimsOf(model, outcome)));
  return claims.filter((claim) => claim.rule.id === rule.id);
}

/** Equal for rules that a rig can see equally well: bits with bits, LEDs with LEDs, and else only the same fields. */
function sightOf(claims: readonly Claim[]): string {
  const fields = claims
    .flatMap(({ facts, open }) => [facts, ...Object.values(open?.readings ?? {})].flatMap(Object.keys))
    .map((field) =>
      field
        .replace(/^[AB]\./, '')
        .replace(/^[A-Z_.]+$/, 'bit')
        .replace(/^led\..*/, 'led'),
    );
  return [...new Set(fields)]
    .filter((field) => field !== 'role')
    .sort()
    .join();
}

/** One scenario may show two rules of a topic, if it shows all that the guest's own would, and a rig sees both or neither. */
function canHost(model: Model, host: Selection, { rules: [rule], trials }: Selection): boolean {
  const [own] = host.rules;
  if (!rule || !own || own.topic !== rule.topic || host.rules.length === MOST_RULES_IN_A_SCENARIO) return false;
  if (trials.length === 0 || sidesIn(model, host.trials, rule, 'every') < sidesIn(model, trials, rule, 'some'))
    return false;
  if (host.trials.some((trial) => sidesIn(model, [trial], rule, 'every') === 0)) return false;
  const text = ({ side, facts }: Claim): string => JSON.stringify([side, facts]);
  const [alone, hosted] = [claimsIn(model, trials, rule), claimsIn(model, host.trials, rule)];
  const showsAsMuch = alone.every((claim) => hosted.map(text).includes(text(claim)));
  return showsAsMuch && sightOf(hosted) === sightOf(claimsIn(model, host.trials, own));
}

/** The trials to write for these rules: each rule on each side, and then as much variety as there is room for. */
export function select(model: Model, witnesses: Witnesses, rules: readonly Requirement[]): Selection[] {
  const rounds = new Map(rules.map((rule) => [rule, roundsOf(model, witnesses, rule)]));
  let chosen = rules.map((rule): Selection => ({ rules: [rule], trials: [...(rounds.get(rule)?.[0] ?? [])] }));
  const total = (): number => chosen.reduce((sum, { trials }) => sum + trials.length, 0);

  for (let round = 1; round < MOST_FOR_A_RULE; round++) {
    for (const { rules, trials } of chosen) {
      const more = rules.flatMap((rule) => rounds.get(rule)?.[round] ?? []);
      if (total() + more.length <= AMPLE_SCENARIOS && trials.length + more.length <= MOST_FOR_A_RULE)
        trials.push(...more);
    }
  }
  for (const guest of chosen) {
    const host =
      total() > MOST_SCENARIOS &&
      guest.rules.length === 1 &&
      chosen.find((one) => one !== guest && canHost(model, one, guest));
    if (!host) continue;
    host.rules.push(...guest.rules);
    chosen = chosen.filter((one) => one !== guest);
  }
  for (const selection of chosen) {
    const first = selection.trials.slice(0, 1);
    const showsBothSides = selection.rules.every((rule) => sidesIn(model, first, rule, 'every') === 2);
    if (total() > MOST_SCENARIOS && showsBothSides) selection.trials = first;
  }
  return chosen;
}
