/** An acceptance procedure as it is planned, for the Gherkin and for the page that is printed. */
import type { Requirement } from '../../models/contract';

/** One Gherkin step, without its keyword. */
export interface Expected {
  readonly text: string;
  readonly table?: readonly (readonly string[])[];
}

export interface PlannedAction {
  readonly event: string;
  /** The event, as it follows "When". */
  readonly says: string;
  /** What the operator does, in the bench's own names. Without it, hsby acts. */
  readonly byHand?: string;
  /** Such as "controller A is in Stop". Only then is it done by hand, and otherwise hsby acts. */
  readonly onlyIf?: string;
  readonly expected: readonly Expected[];
}

export interface PlannedTest {
  /** Counts from 1. */
  readonly number: number;
  readonly title: string;
  readonly purpose: string;
  /** What it verifies. The first is the one that it is there for, and gives it its topic. */
  readonly requirements: readonly Requirement[];
  /** The ids of those among them that a sound pair may avoid, by another allowed reading. They count if they arise. */
  readonly conditional: readonly string[];
  /** The roles that it starts from, as they follow "Given". */
  readonly start: string;
  /** How the roles are exchanged first, if the test before may leave them the other way round. */
  readonly preparation?: string;
  readonly actions: readonly PlannedAction[];
  /** Both take in the preparation. */
  readonly seconds: number;
  readonly manualActions: number;
}

export interface LeftOut {
  readonly reason: string;
  /** `needs` is an event that would bring it about, as it follows "When". */
  readonly requirements: readonly (Requirement & { readonly needs?: string })[];
}

export interface PlannedProcedure {
  readonly name: string;
  readonly family: string;
  readonly modelVersion: string;
  readonly tests: readonly PlannedTest[];
  /** How the roles are put back after the last test, if they may need to be. */
  readonly ending?: string;
  readonly seconds: number;
  readonly manualActions: number;
  /** Those that some test verifies, in the model's order. */
  readonly requirements: readonly Requirement[];
  /** The ids of those among them that are seen only as a sound pair shows them, such as a mismatch bit that is clear. */
  readonly soundOnly: readonly string[];
  /** Every other requirement of the family. */
  readonly leftOut: readonly LeftOut[];
  /** What the plan counts on, one sentence each. */
  readonly conditions: readonly string[];
}
