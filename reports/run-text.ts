import type { RequirementResult, RunResult } from '../engine/result';
import type { Source } from '../models/contract';
import { counted, formatCount } from '../models/vocabulary/counts';
import { grouped } from '../models/vocabulary/groups';

import { formatDate } from '../models/vocabulary/text';
import { settingsLine } from './settings-text';
import { startStamp } from './time-text';
import { formatDuration, formatShare } from './wording';

/** How the terminal and every report word a run as a whole, so that they cannot tell different stories. */

export type Status = RequirementResult['status'];

export const STATUSES: readonly Status[] = [
  'verified',
  'failed',
  'inconclusive',
  'not run',
  'waived',
  'not applicable',
];

export function countOf(result: RunResult, status: Status): number {
  return result.requirements.filter((requirement) => requirement.status === status).length;
}

/** A run of Gherkin has a test, which is a scenario, wherever other runs have a requirement. */
export function nounOf({ cover }: RunResult): 'requirement' | 'test' {
  return cover === 'features' ? 'test' : 'requirement';
}

/** A requirement is verified, and a test passes. */
export function statusWord(result: RunResult, status: Status): string {
  return status === 'verified' && nounOf(result) === 'test' ? 'passed' : status;
}

export function verifiedOverTotal(result: RunResult): string {
  const watched = result.cover === 'watch';
  const others = STATUSES.slice(1)
    .filter((status) => countOf(result, status) > 0 && !(watched && status === 'not run'))
    .map((status) => `, ${formatCount(countOf(result, status))} ${status}`)
    .join('');
  const [verified, { rulesInFamily: rules = 0 }] = [countOf(result, 'verified'), result];
  // A watch asks for none, so a total would read like a shortfall.
  if (watched) return `${counted(verified, 'requirement')} seen to hold${others}`;
  const total = counted(result.requirements.length, nounOf(result));
  const share = `; that is ${formatShare(verified, rules)} of the family's ${counted(rules, 'rule')}`;
  return `${formatCount(verified)} of ${total} ${statusWord(result, 'verified')}${others}${rules > result.requirements.length ? share : ''}`;
}

function groundsOfFail({ failures, cover, pinned }: RunResult): string[] {
  const what =
    cover === 'features' ? 'the pair did not do what a test requires' : 'the pair did what the manuals do not allow';
  const once = failures.flatMap(({ didNotRepeat }, index) => (didNotRepeat ? [index + 1] : []));
  return [
    `${counted(failures.length, 'defect')}: ${what}.`,
    once.length > 0 && `Defect${once.length > 1 ? 's' : ''} ${once.join(', ')} did not repeat.`,
    Object.keys(pinned).length > 0 && 'Readings are pinned: replay without the pins to see if they are the cause.',
  ].filter((sentence) => sentence !== false);
}

/** The sentence under the verdict line. A run's own summary would only repeat that line and the figures. */
export function groundsOf(result: RunResult): string {
  const { verdict, cover, summary, incomplete, procedure, requirements } = result;
  if (verdict === 'fail') return [...groundsOfFail(result), cover === 'watch' ? summary : incomplete].join(' ').trim();
  if (cover === 'watch' || (cover === 'features' && requirements.length === 0)) return summary;
  if (verdict === 'inconclusive')
    return `Nothing failed. ${incomplete ?? 'But not all that was asked for was verified.'}`;
  if (procedure) return `The procedure with the checksum ${procedure.checksum} passed.`;
  return 'Everything that was seen is allowed by the manuals.';
}

export interface Gap {
  readonly status: Status;
  readonly reason: string;
  readonly ids: readonly string[];
}

/** What was neither verified nor failed, by reason, the widest gap first. */
export function gapsOf(result: RunResult): Gap[] {
  return (['inconclusive', 'not run', 'waived', 'not applicable'] as const).flatMap((status) =>
    grouped(
      result.requirements.filter((requirement) => requirement.status === status),
      (requirement) => requirement.reason ?? 'no reason was given',
    )
      .map(([reason, group]) => ({ status, reason, ids: group.map(({ id }) => id) }))
      .sort((a, b) => b.ids.length - a.ids.length),
  );
}

export const SYSTEM_KINDS: Readonly<Record<RunResult['system']['kind'], string>> = {
  reference: 'the built-in reference, a simulation',
  emulator: 'an emulator',
  rig: 'a rig',
  log: 'a recorded log',
};

const COVERED: Readonly<Record<RunResult['cover'], string>> = {
  requirements: 'checks of a requirement on a controller',
  transitions: 'transitions',
  pairs: 'pairs of transitions',
  paths: 'paths',
  random: 'random steps',
  faults: 'derived faults',
  replay: 'replayed events',
  watch: 'requirements',
  features: 'tests',
};

export function coverageOf({ coverage: { covered, total }, cover, exposure }: RunResult): string {
  const share = exposure
    ? `${formatShare(Math.round(exposure.share * 1e4), 1e4)} by likelihood`
    : formatShare(covered, total);
  return `${formatCount(covered)} of ${formatCount(total)} ${COVERED[cover]} (${share})`;
}

/** So many of what the run set out to cover. */
export function uncoveredOf({ cover }: RunResult, count: number): string {
  if (cover === 'pairs') return counted(count, 'pair of transitions', 'pairs of transitions');
  if (cover === 'faults') return counted(count, 'derived fault');
  return counted(count, cover === 'transitions' ? 'transition' : cover === 'paths' ? 'path' : 'check');
}

export function stepsOf({ steps, lowerBound }: RunResult): string {
  return `${formatCount(steps)}${lowerBound === null ? '' : ` (lower bound ${formatCount(lowerBound)})`}`;
}

/** Undefined where every event costs 1, for then it would only repeat the steps. */
export function rigTimeOf({ cost, costBound, steps }: RunResult): string | undefined {
  if (cost === steps || cost === 0) return undefined;
  return `${formatDuration(cost)}${costBound === null ? '' : ` (lower bound ${formatDuration(costBound)})`}`;
}

export function scopeOf({ cover, suite, shard }: RunResult): string {
  if (cover === 'features') return 'Gherkin scenarios';
  if (cover === 'watch') return 'passive watch';
  if (cover === 'replay') return 'replay of a saved failure';
  return `suite ${suite}, cover ${cover}${shard ? `, shard ${shard.index} of ${shard.of}` : ''}`;
}

export function sourceOf({ document, heading }: Source): string {
  return `${document}, "${heading}"`;
}

/** When each sitting of a resumed run began. */
export function sittingsOf({ sittings = [] }: RunResult): string | undefined {
  return sittings.length > 1 ? sittings.map(formatDate).join(', ') : undefined;
}

export function troubleOf({ event, reason, count }: RunResult['troubles'][number]): string {
  return `${event && `${event}: `}${reason}${count > 1 ? ` (${counted(count, 'time')})` : ''}`;
}

/** What a result rests on, by name. `version` is that of this package. */
export function environmentOf(result: RunResult, version: string): Record<string, string> {
  const { failures, record, procedure } = result;
  const [sittings, settings] = [sittingsOf(result), settingsLine(result)];
  return {
    Verdict: `${result.verdict}: ${verifiedOverTotal(result)}`,
    ...(failures.length > 0 && { Defects: String(failures.length) }),
    ...(record?.client !== undefined && { Client: record.client }),
    ...(record?.site !== undefined && { Site: record.site }),
    ...(record?.project !== undefined && { Project: record.project }),
    ...(procedure && { Procedure: `${procedure.name}, checksum ${procedure.checksum}` }),
    ...(settings !== undefined && { Settings: settings }),
    System: result.system.name,
    Kind: SYSTEM_KINDS[result.system.kind],
    Family: result.family,
    Model: result.modelVersion,
    Harness: version,
    Scope: scopeOf(result),
    ...(result.cover === 'watch'
      ? {}
      : { Coverage: coverageOf(result), Steps: stepsOf(result), Seed: String(result.seed) }),
    Started: startStamp(result),
    ...(sittings !== undefined && { Sittings: sittings }),
  };
}
