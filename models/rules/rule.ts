import type { EventInfo, Requirement, Side } from '../contract';
import type { CheckedFacts } from '../vocabulary/fields';

/** A pair as one of its controllers sees it, so that a rule is written once, for "self" and "partner". */
export interface Sided {
  readonly side: Side;
}

/** A view with the roles, which the rules' effects change. */
export interface WithRoles extends Sided {
  readonly self: { readonly role: string };
  readonly partner: { readonly role: string };
}

/** A rule that moves the pair. */
export interface Rule<View> extends Requirement {
  when(view: View): boolean;
  /** Changes the step's working copy of the state. */
  effect(view: View): void;
  /** What must be seen because of it once the pair has settled, beside the two roles. */
  shows?(view: View): CheckedFacts;
  /** It is about a flag or a mode. Any other rule whose effect moves no role demands that the roles stay. */
  readonly concernsNoRole?: true;
}

/** A rule that moves nothing, and says what must be seen: a status bit, an address, a time. */
export interface Check<View> extends Requirement {
  when(view: View): boolean;
  shows(view: View): CheckedFacts;
  open?(view: View): { readonly point: string; readonly readings: Readonly<Record<string, CheckedFacts>> } | undefined;
}

export interface Firing<View> {
  readonly rule: Rule<View>;
  readonly view: View;
  /** The role that the effect took self out of, if it moved self. */
  readonly selfLeft: string | undefined;
  readonly partnerLeft: string | undefined;
}

/** Gives each rule of a list its topic. */
export function underTopic<R extends Requirement>(topic: string, rules: readonly Omit<R, 'topic'>[]): R[] {
  return rules.map((rule) => ({ ...rule, topic }) as R);
}

/** The part of a rule that people read, as plain data. */
export function requirementOf({ id, topic, title, says, source }: Requirement): Requirement {
  return { id, topic, title, says, source };
}

/** The part of an event that the engine reads, as plain data. */
export function eventInfoOf({ name, says, cost, hazard }: EventInfo): EventInfo {
  return { name, says, cost, ...(hazard && { hazard }) };
}
