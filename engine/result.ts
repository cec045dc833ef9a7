import type { Fact, Facts, OpenPoint, Requirement, Side, Span, Value } from '../models/contract';
import type { Project } from '../models/vocabulary/project';
import type { Glossary, Identities, Procedure, RecordDetails, TestResult } from './contracts/record';
import type { SettingCheck } from './contracts/setting-check';
import type { WatchRecord } from './contracts/watch-record';

export type Verdict = 'pass' | 'fail' | 'inconclusive';

export const COVERS = ['requirements', 'transitions', 'pairs', 'paths', 'random', 'faults'] as const;

export type Cover = (typeof COVERS)[number];

export interface Shard {
  /** Counts from 1. */
  readonly index: number;
  readonly of: number;
}

/** The readings allowed, or taken, at each open point. */
export type Readings = Readonly<Record<string, readonly string[]>>;

export interface Mismatch {
  readonly field: string;
  readonly expected: Fact;
  readonly observed: Fact;
  readonly requirement: string;
}

/** The roles that a pair was seen to have on its way to the settled state. */
export interface Transient {
  /** Milliseconds after the step began. */
  readonly atMs: number;
  readonly roles: Readonly<Partial<Record<Side, Fact>>>;
}

/** One event with the roles and the setting after it. */
export interface TraceStep {
  readonly event: string;
  readonly says: string;
  readonly roles: Readonly<Record<Side, Fact | undefined>>;
  readonly setting: Readonly<Record<string, Value>>;
  /** For a step that failed: each change of role that was seen during it. */
  readonly transients?: readonly Transient[];
}

/** One defect, however many transitions show it. */
export interface Failure {
  /** The shortest sequence found that still fails. The last event is the one that fails. */
  readonly events: readonly string[];
  /** Events that lead from the model's initial state to the state in which `events` begins. Often empty. */
  readonly from: readonly string[];
  readonly requirements: readonly string[];
  readonly mismatches: readonly Mismatch[];
  readonly trace: readonly TraceStep[];
  /** How many steps of the run showed it. */
  readonly occurrences: number;
  /** Whether `events` was seen to fail on the system itself, in a run of its own. */
  readonly reproduced: boolean;
  /** It was tried again, and the pair did what it should. No mishap explains it, so it stands. */
  readonly didNotRepeat?: true;
  /** Other symptoms that seem to have the same cause, each with a sequence of its own. */
  readonly related?: readonly Failure[];
  /** The path of the replay file, once it is saved. */
  readonly replay?: string;
  /** The path of the Gherkin scenario, once it is saved. */
  readonly scenario?: string;
  /** The arguments of the command that replays it. */
  readonly command?: readonly string[];
}

export interface RequirementResult extends Requirement {
  readonly status: 'verified' | 'failed' | 'inconclusive' | 'not run' | 'waived' | 'not applicable';
  /** Why it is not verified. */
  readonly reason?: string;
  /** The controllers for which it was verified. */
  readonly sides: readonly Side[];
  /** How many steps verified it. */
  readonly checks: number;
  /** The last few steps up to one that verified it, and what that step saw of it. */
  readonly witness?: { readonly trace: readonly TraceStep[]; readonly expected: Facts; readonly observed: Facts };
}

/** All values of one timed field after one event, as the interval that holds them. */
export interface Measurement {
  readonly field: string;
  readonly event: string;
  readonly requirement: string;
  readonly limit: Span;
  readonly measured: Span;
  readonly count: number;
  /** False if the rig's intervals were too wide to decide the limit. */
  readonly decided: boolean;
}

/** A change of one controller's role that the model has under the readings taken. */
export interface RoleChange {
  readonly from: string;
  readonly to: string;
  readonly covered: boolean;
}

/** What the pair did in one situation where the manuals leave it a choice. */
export interface Choice {
  /** The roles before the event, and each setting that was not as at the start: `A primary, B primary, link down`. */
  readonly from: string;
  readonly event: string;
  /** The event as it follows "when". */
  readonly says: string;
  /** The reading that it took, by open point. */
  readonly readings: Readonly<Record<string, string>>;
  /** The roles after the event, which one reading may leave open. */
  readonly to: string;
}

/** How much of the faults that were derived from the model a run would have exposed, had the pair had them. */
export interface Exposure {
  /** From 0 to 1. Each fault counts by how likely it is taken to be. */
  readonly share: number;
  readonly kinds: readonly { readonly kind: string; readonly exposed: number; readonly total: number }[];
  /** The share against the rig time spent, from the start on. */
  readonly curve: readonly { readonly cost: number; readonly share: number }[];
}

export interface RunResult {
  readonly verdict: Verdict;
  /** One sentence: what the verdict rests on. */
  readonly summary: string;
  /** Why the run cannot pass whatever it verified: it was interrupted, say, or left the rig changed. */
  readonly incomplete?: string;
  readonly family: string;
  readonly modelVersion: string;
  /** The project settings that were stated. */
  readonly project?: Project;
  /** What the pair showed of each. One that is missing here was not checked. */
  readonly settingChecks?: readonly SettingCheck[];
  readonly suite: string;
  /** Beside the covers: the run was a replay, a passive watch, or Gherkin scenarios. */
  readonly cover: Cover | 'replay' | 'watch' | 'features';
  readonly system: {
    readonly name: string;
    readonly kind: 'reference' | 'emulator' | 'rig' | 'log';
    /** Where its controllers answer, which tells two rigs of one name apart. */
    readonly address?: string;
  };
  /** What the rig file says of the client and the controllers. */
  readonly record?: RecordDetails;
  /** What was read from the controllers themselves. */
  readonly identity?: Identities;
  /** With `features`: what was run, and each scenario in the order of the run. */
  readonly procedure?: Procedure;
  readonly tests?: readonly TestResult[];
  readonly glossary?: Glossary;
  readonly seed: number;
  /** With `paths`, how many events each path has. */
  readonly depth?: number;
  readonly shard?: Shard;
  /** ISO 8601, UTC. */
  readonly startedAt: string;
  /** For a run that was resumed: when each sitting began, the first included. */
  readonly sittings?: readonly string[];
  readonly durationMs: number;
  readonly steps: number;
  /** With `transitions`, the fewest steps that any tour of them needs. Otherwise null. */
  readonly lowerBound: number | null;
  readonly cost: number;
  readonly costBound: number | null;
  readonly coverage: { readonly covered: number; readonly total: number };
  /** With `faults`. */
  readonly exposure?: Exposure;
  /** Targets that were not covered, grouped by the reason. */
  readonly unreached: readonly { readonly reason: string; readonly count: number; readonly example: string }[];
  /** Every requirement that was asked for. */
  readonly requirements: readonly RequirementResult[];
  /** How many rules the family has, of which a suite, a shard, a sample or a replay asks for some. */
  readonly rulesInFamily?: number;
  readonly openPoints: readonly OpenPoint[];
  readonly readings: Readings;
  /** The readings that were open to the pair in some step, and that it did not take there. */
  readonly declined?: Readings;
  /** For each open point, the simplest situations that the run met. */
  readonly choices?: readonly Choice[];
  readonly pinned: Readings;
  readonly measurements: readonly Measurement[];
  readonly roleChanges: readonly RoleChange[];
  readonly failures: readonly Failure[];
  /** Steps that were inconclusive through the rig's fault, not the pair's. */
  readonly troubles: readonly { readonly event: string; readonly reason: string; readonly count: number }[];
  /** What could not be put back as it was found. */
  readonly leftChanged: readonly string[];
  /** What is back as it was found by an operator's word alone, since the pair cannot show it. */
  readonly unconfirmed?: readonly string[];
  /** For a watch: the time with redundancy, the switchovers and the timeline. */
  readonly watch?: WatchRecord;
  /** What a watch saw, oldest first. */
  readonly log?: readonly { readonly at: string; readonly level: 'info' | 'warning' | 'flag'; readonly text: string }[];
}

/** The reason that a session gives for each target which its budget left out. */
export const BUDGET_RAN_OUT = 'The budget ran out.';
