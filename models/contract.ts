/** The whole contract between a family's model and the engine. Everything here is pure. */

import type { Project } from './vocabulary/project';

/** A physical controller, whatever its designation switch says. */
export type Side = 'A' | 'B';

export type Value = string | number | boolean;

/** A closed interval of numbers. Both ends are finite, so that it survives JSON. */
export interface Span {
  readonly min: number;
  readonly max: number;
}

/** What a field holds: exactly this value, one of these values, or a number in this interval. */
export type Fact = Value | readonly Value[] | Span;

/**
 * Facts by field name, such as `A.role`. In a claim, a missing field is free. In an observation, it was not seen.
 * The fields of one controller begin with `A.` or `B.`, and every family has `A.role` and `B.role`.
 */
export type Facts = Readonly<Record<string, Fact>>;

export interface Source {
  readonly document: string;
  readonly heading: string;
}

/** The part of a rule that people read. */
export interface Requirement {
  /** Stable, such as `M580-SWO-06`. */
  readonly id: string;
  /** Groups requirements in reports and feature files, such as `Switchover causes`. */
  readonly topic: string;
  /** A few words that say what happens, fit to head a scenario. */
  readonly title: string;
  /** One plain sentence. */
  readonly says: string;
  readonly source: Source;
}

/** A place where the manuals disagree or are silent. */
export interface OpenPoint {
  readonly name: string;
  readonly situation: string;
  /** What each reading means, by its name. */
  readonly readings: Readonly<Record<string, string>>;
  /** It spans situations that one sound device is likely to treat differently, so a few of them tell little of the rest. */
  readonly broad?: boolean;
  /** Readings that are never taken, in this project or any more. Their names stay, so that a pin on one still loads. */
  readonly closed?: readonly string[];
  /** What whoever pins this point should know. */
  readonly notice?: string;
}

export interface Reading {
  readonly point: string;
  readonly reading: string;
}

/** A rule that applies, with what must be seen because of it. */
export interface Claim {
  readonly rule: Requirement;
  /** The controller that was the rule's "self". Coverage asks for each rule on each side. */
  readonly side: Side;
  readonly facts: Facts;
  /**
   * Whether a field, seen to be wrong in this way, breaks the rule's own demand and not that of another rule of the
   * step. It decides only who is blamed. Without it every field does. Some claim of a step demands each field.
   */
  demands?(field: string, observed: Fact): boolean;
  /** For an open point that changes no state, such as an LED: the facts of one of these readings must hold too. */
  readonly open?: { readonly point: string; readonly readings: Readonly<Record<string, Facts>> };
}

/** One allowed result of an event, once the pair has settled. */
export interface Outcome<S> {
  readonly state: S;
  /** The readings that lead here, empty if the manuals allow nothing else. One reading may have several outcomes. */
  readonly readings: readonly Reading[];
  /**
   * The rules that fired, with the roles and the measurements that this step must show.
   * A model may compute it on first use, so a search that needs only states should not touch it.
   */
  readonly fired: readonly Claim[];
}

/** What a rig file must permit before the harness risks it. */
export type Hazard = 'no-primary' | 'two-primaries' | 'load' | 'broadcast-storm';

export interface EventInfo {
  readonly name: string;
  /** A clause in the present tense, unique in the family, that follows "When": `controller A is powered on`. */
  readonly says: string;
  /** Typical seconds on a rig, settling included. */
  readonly cost: number;
  /** What the event is in itself. `no-primary` and `two-primaries` follow from the roles, and are not listed. */
  readonly hazard?: Hazard;
}

export interface Property<S> {
  readonly name: string;
  holds(state: S): boolean;
}

/** The family's one model with a subset of its events. */
export interface Suite<S> {
  readonly name: string;
  readonly says: string;
  readonly events: readonly string[];
  /** The ids of the rules that this suite exists for. `check` demands that each is reached. */
  readonly rules: readonly string[];
  /** Narrows the suite to keep it small. The event stays possible in the model. */
  admits?(state: S, event: string): boolean;
  /** Too large to execute whole: it is model-checked and sampled. */
  readonly sampled?: boolean;
  /**
   * For `check` alone, in place of `Model.key`. It may merge states that have the same future as far as the
   * properties go, such as mirror images.
   */
  reducedKey?(state: S): number | string;
}

/** A family's model for another project. */
export interface Supposed<S> {
  readonly model: Model<S>;
  /** Its states that stand for one of the first model. */
  statesFor(state: S): readonly S[];
}

/** Another value than a stated setting has. The setting is confirmed once the steps have ruled out every such value. */
export interface Alternative {
  /** One setting. */
  readonly settings: Project;
  /** Events that tell the two values apart, from a sound pair whose A is primary. None if a look does, or nothing. */
  readonly trial?: readonly string[];
}

/** A case that the manuals spell out, such as a row of a matrix: an event in one state. */
export interface Example {
  readonly name: string;
  readonly roles: Readonly<Record<Side, string>>;
  /** Where `Model.setting` is not that of a sound pair. */
  readonly setting: Readonly<Record<string, Value>>;
  readonly event: string;
}

export interface Model<S = unknown> {
  readonly family: string;
  /** Raised whenever a rule changes what passes. */
  readonly version: string;
  /** The project settings that were stated for this model. */
  readonly project?: Project;
  /** Why a rule cannot arise in this project, by its id. It is still in `rules`. */
  readonly notApplicable?: Readonly<Record<string, string>>;
  /** Why an event cannot arise in this project, by its name. It is still in `events`, and always refused. */
  readonly impossible?: Readonly<Record<string, string>>;
  /** Settings that are not stated, one in each entry, with which a sound pair would depart from this model. */
  readonly otherSettings?: readonly Project[];
  /** For the settings that are stated. Their trials are made in this order. */
  readonly alternatives?: readonly Alternative[];
  /** The model if the project had these settings as well, or instead. */
  supposing?(settings: Project): Supposed<S>;
  /** By a rule's id: what on a bench of real controllers would break it as surely as a fault, and the cure. */
  readonly excuses?: Readonly<Record<string, string>>;
  readonly roles: readonly string[];
  readonly events: readonly EventInfo[];
  /**
   * Times for which the pair may be left alone, the shortest first; `cost` is the time. `step` takes their names in
   * every state, and changes nothing. They are in no suite.
   */
  readonly holds?: readonly EventInfo[];
  readonly rules: readonly Requirement[];
  readonly openPoints: readonly OpenPoint[];
  /** One is named `all`: it has every event, and must reach every rule and every reading. */
  readonly suites: readonly Suite<S>[];
  readonly defaultSuite: string;
  /** A run of the requirements takes each that its suite has. */
  readonly examples?: readonly Example[];
  /**
   * By a rule's id, events from the initial state that show what its title says, for a rule that applies after so many
   * steps that the nearest would not. Its generated scenario has these.
   */
  readonly demonstrations?: Readonly<Record<string, readonly string[]>>;
  /**
   * The fields, without `A.` or `B.`, and the rule ids through which one part of the firmware shows, by a name for that
   * part. Failures in one part are one entry of the report.
   */
  readonly mechanisms?: Readonly<Record<string, readonly string[]>>;
  /** Both controllers off, everything sound, every setting at its default. */
  readonly initial: S;
  /** Equal for equal states and only for those. A number is a safe integer, and is the faster of the two. */
  key(state: S): number | string;
  /** Why the event is impossible in this state, or undefined if it is possible. */
  refusal(state: S, event: string): string | undefined;
  /** Every allowed outcome, at least one. Call it only with a possible event. */
  step(state: S, event: string): readonly Outcome<S>[];
  /** What must be seen for as long as the pair stays in this state, both roles included. */
  predict(state: S): readonly Claim[];
  /** What the harness has set and must put back, by name: `link`, `ring`, `A.power`, `A.switch`, flags. */
  setting(state: S): Readonly<Record<string, Value>>;
  roleOf(state: S, side: Side): string;
  readonly always: readonly Property<S>[];
  readonly sometimes: readonly Property<S>[];
  /** Primary and standby, with everything sound and at its default. Some events lead here from every state. */
  isHome(state: S): boolean;
}
