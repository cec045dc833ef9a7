import type { Visit } from '../../engine/model/breadth-first';
import { predictionsOf } from '../../engine/model/predictions';
import { enabledEvents } from '../../engine/model/suites';
import { rolesOf } from '../../engine/session/locate';
import type { Claim, Model, Outcome, Side, Suite } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import { claimsOf } from '../vocabulary/branches';
import { homesOf } from '../vocabulary/given-state';
import { sureLeadIns } from './lead-ins';
import { sharedWordsIn } from './shared-words';
import { isHardToSee, shownClaims } from './shown-claims';

/** A lead-in that ends in the same state under every reading, and one more event. */
export interface Trial {
  readonly leadIn: Visit<unknown>;
  readonly event: string;
  readonly outcomes: readonly Outcome<unknown>[];
}

/** A trial after which a rule applies. */
export interface RankedTrial extends Trial {
  /** The lower, the better it shows the rule. */
  readonly rank: number;
}

/** How much of a suite is searched at least, for variety, and at most, for a rule that has not yet applied. */
const FEWEST_STATES = 60;
const MOST_STATES = 3_000;
/** For how many states the search goes on for a trial with one outcome, once it has a trial with several. */
const STATES_FOR_A_SURE_ONE = 400;
const MOST_WAYS = 40;

/** What is added to a trial's rank. A negative number is in its favour. */
export const RANK = {
  uncertain: 1000,
  eachEvent: 10,
  openPoint: 25,
  usual: 25,
  unchanged: 2,
  idle: 9,
  turned: -5,
  awayFromHome: 1,
  hardToSee: 22,
  eachSharedWord: -3,
} as const;

/** The controllers to which the rule applies after the trial: under every reading, or under some. */
export function sidesShown(model: Model, { outcomes }: Trial, rule: string, under: 'every' | 'some'): Side[] {
  const claims = outcomes.map((outcome) => claimsOf(model, outcome).filter((claim) => claim.rule.id === rule));
  return SIDES.filter((side) => claims[under]((some) => some.some((claim) => claim.side === side)));
}

function hasHiddenClaim(model: Model, { leadIn, outcomes }: Trial, rule: string): boolean {
  return outcomes.some((outcome) =>
    shownClaims(model, leadIn.state, outcome, rule).some((claim) => isHardToSee(model, outcome.state, claim)),
  );
}

const texts = new WeakMap<Claim, string>();

function textOf(claim: Claim): string {
  const text = texts.get(claim) ?? JSON.stringify([claim.rule.id, claim.side, claim.facts, claim.open]);
  texts.set(claim, text);
  return text;
}

/** For each rule and side, the shortest trials that show it in different ways. */
export class RankedTrials {
  private readonly ways = new Map<string, Map<string, RankedTrial>>();
  private readonly sharedWords: ReturnType<typeof sharedWordsIn>;
  /** What holds of any sound pair. A mismatch bit that is clear shows less than one that is set. */
  private readonly usual: ReadonlySet<string>;

  constructor(private readonly model: Model) {
    this.sharedWords = sharedWordsIn(model);
    const [first = [], ...others] = homesOf(model).map(({ state }) => model.predict(state).map(textOf));
    this.usual = new Set(first.filter((text) => others.every((other) => other.includes(text))));
  }

  /** The best first. */
  of(rule: string, side: Side): RankedTrial[] {
    return [...(this.ways.get(rule + side)?.values() ?? [])].sort((one, other) => one.rank - other.rank);
  }

  has(rule: string): boolean {
    return this.ways.has(`${rule}A`) || this.ways.has(`${rule}B`);
  }

  /** Searches the suite until each of these rules has applied, and then to the end of that depth. */
  search(suite: Suite<unknown>, rules: readonly string[]): void {
    const { model } = this;
    const wanted = new Set(rules);
    let [count, depth] = [0, 0];
    for (const leadIn of rules.length > 0 ? sureLeadIns(model, suite) : []) {
      if (count++ === MOST_STATES) return;
      if (leadIn.events.length > depth && count > FEWEST_STATES) {
        for (const rule of wanted)
          if (count > STATES_FOR_A_SURE_ONE ? this.has(rule) : this.hasSure(rule)) wanted.delete(rule);
        if (wanted.size === 0) return;
      }
      depth = leadIn.events.length;
      const standing = predictionsOf(model)
        .of(leadIn.state)
        .claims.filter(({ rule }) => wanted.has(rule.id));
      for (const event of enabledEvents(model, suite, leadIn.state)) {
        const trial = { leadIn, event, outcomes: model.step(leadIn.state, event) };
        for (const { state, fired } of trial.outcomes) {
          for (const claim of fired) if (wanted.has(claim.rule.id)) this.noteFired(trial, claim);
          for (const claim of predictionsOf(model).of(state).claims) {
            if (wanted.has(claim.rule.id)) this.noteStanding(trial, claim, standing);
          }
        }
      }
    }
  }

  private relevance(rule: string, event: string): number {
    return this.sharedWords.get(rule)?.get(event) ?? 0;
  }

  private hasSure(rule: string): boolean {
    return [...this.of(rule, 'A'), ...this.of(rule, 'B')].some(({ outcomes }) => outcomes.length === 1);
  }

  /** A rule that fires is shown for each of its causes, and one that moves the pair from each pair of roles. */
  private noteFired(trial: Trial, claim: Claim): void {
    const from = 'A.role' in claim.facts ? JSON.stringify(rolesOf(this.model, trial.leadIn.state)) : '';
    this.note(trial, claim, trial.event + from + textOf(claim), 0);
  }

  /** A rule about a settled state is shown for each thing that it says, best by an event that changes what it says. */
  private noteStanding(trial: Trial, claim: Claim, before: readonly Claim[]): void {
    const { model } = this;
    const earlier = before.filter(({ rule, side }) => rule.id === claim.rule.id && side === claim.side);
    let penalty = this.usual.has(textOf(claim)) ? RANK.usual : 0;
    if (earlier.some((one) => textOf(one) === textOf(claim))) {
      if (this.relevance(claim.rule.id, trial.event) === 0) return;
      const role = model.roleOf(trial.leadIn.state, claim.side);
      const keepsRole = trial.outcomes.every(({ state }) => model.roleOf(state, claim.side) === role);
      penalty += keepsRole ? RANK.idle : RANK.unchanged;
    } else if (earlier.length > 0) penalty += RANK.turned;
    if (!trial.outcomes.every(({ state }) => model.isHome(state))) penalty += RANK.awayFromHome;
    this.note(trial, claim, textOf(claim), penalty);
  }

  private note(trial: Trial, { rule: { id }, side }: Claim, way: string, penalty: number): void {
    const ways = this.ways.get(id + side) ?? new Map<string, RankedTrial>();
    const isOpen = trial.outcomes.length > 1;
    const toBeat = ways.get(way)?.rank ?? (ways.size < MOST_WAYS ? Infinity : this.of(id, side)[0]?.rank) ?? Infinity;
    let rank =
      penalty +
      trial.leadIn.events.length * RANK.eachEvent +
      this.relevance(id, trial.event) * RANK.eachSharedWord +
      (isOpen ? RANK.openPoint : 0);
    // What follows can only add to the rank, and takes longer to find out.
    if (rank >= toBeat) return;
    if (hasHiddenClaim(this.model, trial, id)) rank += RANK.hardToSee;
    if (isOpen && !sidesShown(this.model, trial, id, 'every').includes(side)) rank += RANK.uncertain;
    if (rank < toBeat) this.ways.set(id + side, ways.set(way, { ...trial, rank }));
  }
}
