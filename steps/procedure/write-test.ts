import { isLed, SECONDS_FOR_AN_LED } from '../../adapters/operator/by-hand';
import { Cabling } from '../../adapters/operator/cables';
import { actionFor } from '../../adapters/operator/wording';
import type { Expected, PlannedAction, PlannedTest } from '../../engine/contracts/procedure';
import { isRole } from '../../engine/judge/blame';
import { predictionsOf } from '../../engine/model/predictions';
import { rolesOf } from '../../engine/session/locate';
import type { Claim, Facts, Side } from '../../models/contract';
import { agreed, either, fits } from '../../models/vocabulary/facts';
import { roleInWords } from '../../models/vocabulary/role-words';
import { SIDES } from '../../models/vocabulary/sides';
import { textOf } from '../generate/gherkin-text';
import { givenLines, thenLines, type Line } from '../generate/lines';
import { allowedBy, claimsOf } from '../vocabulary/branches';
import type { Condition } from '../vocabulary/phrases';
import { writeEvent } from '../vocabulary/values';
import type { ClaimingStep, ClaimingTest, Claims } from './assign-claims';
import { manualActionsIn, secondsOf } from './candidates';
import { nameOf, type Evidence } from './evidence';
import type { Move, Moves } from './moves';

function expectedOf({ parts, table }: Line): Expected {
  return { text: parts.map(textOf).join(''), ...(table && { table: table.map((row) => row.map(textOf)) }) };
}

function only(facts: Facts, isKept: (field: string) => boolean): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([field]) => isKept(field)));
}

/** Puts chosen tests into words. */
export class TestWriter {
  constructor(
    private readonly moves: Moves,
    private readonly evidence: Evidence,
    private readonly claims: Claims,
  ) {}

  /** Such as "Unplug X3. Then: Plug in X3." */
  inWords(moves: readonly Move[]): string {
    const actions = this.actionsOf(moves);
    if (manualActionsIn(moves) === 0) return `That is automatic: ${actions.map(({ says }) => says).join(', then ')}.`;
    const words = actions.map(({ says, byHand, onlyIf }) =>
      onlyIf ? `Only if ${onlyIf}: ${byHand}` : (byHand ?? `Wait while ${says}.`),
    );
    return words.join(' Then: ');
  }

  write(tests: readonly ClaimingTest[]): PlannedTest[] {
    const titles = tests.map((test) => this.titleOf(test));
    return tests.map((claiming, at) => {
      const { test, main, steps } = claiming;
      const { model } = this.moves;
      const [state] = test.start.states;
      const first = this.moves.primaryIn(state);
      const claims = steps.flatMap((step) => step.claims);
      const expectations = steps.map((step) => this.expectedAfter(step));
      const questions = expectations.flatMap(({ facts }) => Object.keys(facts).filter(isLed));
      const own = steps.map(({ move }) => move);
      const isTwin = titles.indexOf(titles[at] ?? '') < at;
      return {
        number: at + 1,
        title: this.titleOf(claiming, isTwin),
        purpose: main.says,
        requirements: [...new Set([main, ...claims.map(({ claim }) => claim.rule)].map(({ id }) => id))].flatMap((id) =>
          model.rules.filter((rule) => rule.id === id),
        ),
        conditional: claims.filter(({ isSure }) => !isSure).map(({ claim }) => claim.rule.id),
        start: givenLines(rolesOf(model, state), first)
          .map((line) => expectedOf(line).text)
          .join(),
        ...(test.preparation.length > 0 && { preparation: this.inWords(test.preparation) }),
        actions: this.actionsOf(own).map((action, index) => {
          const { roles = [], facts = {} } = expectations[index] ?? {};
          const [read, seen] = [only(facts, (field) => !isLed(field)), only(facts, isLed)];
          return {
            ...action,
            expected: [roles, [read], [seen]].flatMap((part) => thenLines(part, 'A')).map(expectedOf),
          };
        }),
        seconds: secondsOf([...test.preparation, ...own]) + questions.length * SECONDS_FOR_AN_LED,
        manualActions: manualActionsIn([...test.preparation, ...own]),
      };
    });
  }

  private titleOf({ test: { start, causes, recovery } }: ClaimingTest, withRecovery = false): string {
    const said = [...causes, ...(withRecovery ? recovery.slice(0, 1) : [])].map(({ event }) =>
      writeEvent(this.moves.model, event),
    );
    return `With ${this.moves.primaryIn(start.states[0])} as primary, ${said.join(', then ')}`;
  }

  private actionsOf(moves: readonly Move[]): Omit<PlannedAction, 'expected'>[] {
    const { model, bench } = this.moves;
    const cabling = new Cabling(bench.rig.cables);
    return moves.map((move) => {
      const { event, isByHand, byHandIn, from } = move;
      const says = writeEvent(model, event);
      const { text } = actionFor({ name: event, says }, cabling, bench.instructionFor(event));
      cabling.happened(event);
      const isUnsure = isByHand && byHandIn.length < from.states.length;
      return { event, says, ...(isByHand && { byHand: text }), ...(isUnsure && { onlyIf: this.whenByHand(move) }) };
    });
  }

  /** The roles that tell the states in which a move is done by hand from the others. */
  private whenByHand({ byHandIn, from }: Move): string {
    const { model } = this.moves;
    const others = from.states.filter((state) => !byHandIn.includes(state));
    const rolesIn = (states: readonly unknown[], side: Side): string[] => [
      ...new Set(states.map((state) => model.roleOf(state, side))),
    ];
    const side = SIDES.find((each) => !rolesIn(byHandIn, each).some((role) => rolesIn(others, each).includes(role)));
    return side ? `controller ${side} is ${roleInWords(rolesIn(byHandIn, side))}` : 'hsby asks for it';
  }

  /**
   * The roles, and what the step's own rules demand: of a rule on the status, only what departs from a sound pair. Each
   * field has the values that any reading allows. Which of them go together is left to the judge.
   */
  private expectedAfter({ move: { from, to, branches }, claims }: ClaimingStep): { roles: Condition; facts: Facts } {
    const { model, pinned } = this.moves;
    const isSeen = (field: string): boolean => branches.every(({ state }) => !this.evidence.blindTo(field, state));
    const shortened = (claim: Claim): Claim => {
      const unusual = this.claims.unusualIn(claim);
      const isWhole = unusual.length === 0 || Object.keys(claim.facts).some(isLed);
      return isWhole ? claim : { ...claim, facts: only(claim.facts, (field) => unusual.includes(field)) };
    };
    const names = new Set(claims.map(({ claim }) => nameOf(claim)));
    const [first = {}, ...others] = branches.flatMap((branch) =>
      allowedBy(
        claimsOf(model, branch)
          .filter((claim) => names.has(nameOf(claim)))
          .map(shortened),
        pinned,
      ),
    );
    const shared = only(first, (field) => isSeen(field) && !isRole(field) && others.every((row) => field in row));
    const facts = Object.entries(shared).map(([field, fact]) => [
      field,
      others.reduce((all, row) => either(all, row[field] ?? all), fact),
    ]);
    // Clients must find the new primary, so each switchover spells out where the main address goes.
    const [was, is] = [from, to].map(
      ({ states }) => agreed(states.map((state) => predictionsOf(model).of(state).facts)).main,
    );
    if (was !== undefined && is !== undefined && !fits(was, is) && isSeen('main')) facts.push(['main', is]);
    return {
      roles: branches.map(({ state }) => only(rolesOf(model, state), isSeen)),
      facts: Object.fromEntries(facts),
    };
  }
}
