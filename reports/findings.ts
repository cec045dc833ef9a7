import type { Failure, Mismatch, RequirementResult, RunResult } from '../engine/result';
import type { Source } from '../models/contract';
import { counted, formatCount } from '../models/vocabulary/counts';
import { formatFact } from '../models/vocabulary/facts';
import { formatCommand, formatDate, formatDuration, formatShare } from './wording';

/** The wording that the terminal and every report share, so that they cannot tell different stories. */

export type Status = RequirementResult['status'];

export const STATUSES: readonly Status[] = ['verified', 'failed', 'inconclusive', 'not run', 'waived'];

const MOST_EVENTS_IN_A_GIST = 6;

export function countOf(result: RunResult, status: Status): number {
  return result.requirements.filter((requirement) => requirement.status === status).length;
}

export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups];
}

/** A run of Gherkin has a scenario wherever other runs have a requirement. */
export function nounOf({ cover }: RunResult): 'requirement' | 'scenario' {
  return cover === 'features' ? 'scenario' : 'requirement';
}

export function verifiedOverTotal(result: RunResult): string {
  const others = STATUSES.slice(1)
    .filter((status) => countOf(result, status) > 0)
    .map((status) => `, ${formatCount(countOf(result, status))} ${status}`);
  const total = counted(result.requirements.length, nounOf(result));
  const [verified, { rulesInFamily: rules = 0 }] = [countOf(result, 'verified'), result];
  const share = `; that is ${formatShare(verified, rules)} of the family's ${counted(rules, 'rule')}`;
  return `${formatCount(verified)} of ${total} verified${others.join('')}${rules > result.requirements.length ? share : ''}`;
}

/** The sentence under the verdict line. A planned run's own summary would only repeat that line and the figures. */
export function groundsOf(result: RunResult): string {
  const { verdict, cover, summary, failures, incomplete } = result;
  if (cover === 'watch' || cover === 'features') return summary;
  if (verdict === 'pass') return 'Everything that was seen is allowed by the manuals.';
  if (verdict === 'inconclusive')
    return `Nothing failed. ${incomplete ?? 'But not all that was asked for was verified.'}`;
  const defects = `${counted(failures.length, 'defect')}: the system did what no allowed reading of the manuals permits.`;
  const pins =
    Object.keys(result.pinned).length > 0 &&
    'Readings are pinned: replay without the pins to see if they are the cause.';
  const once = failures.flatMap(({ didNotRepeat }, index) => (didNotRepeat ? [index + 1] : []));
  const unrepeated = once.length > 0 && `Failure${once.length > 1 ? 's' : ''} ${once.join(', ')} did not repeat.`;
  return [defects, unrepeated, pins, incomplete].filter(Boolean).join(' ');
}

export interface Gap {
  readonly status: Status;
  readonly reason: string;
  readonly ids: readonly string[];
}

/** What was neither verified nor failed, by reason, the widest gap first. */
export function gapsOf(result: RunResult): Gap[] {
  return (['inconclusive', 'not run', 'waived'] as const).flatMap((status) =>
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
};

const TARGETS: Readonly<Record<RunResult['cover'], string>> = {
  requirements: 'rule and controller pairings',
  transitions: 'transitions',
  pairs: 'pairs of transitions',
  paths: 'paths',
  random: 'random steps',
  replay: 'replayed events',
  watch: 'requirements',
  features: 'scenarios',
};

export function coverageOf({ coverage: { covered, total }, cover }: RunResult): string {
  return `${formatCount(covered)} of ${formatCount(total)} ${TARGETS[cover]} (${formatShare(covered, total)})`;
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

export function mismatchOf({ field, expected, observed }: Mismatch): string {
  return `${field}: expected ${formatFact(expected)}, observed ${formatFact(observed)}`;
}

/** Each mismatch once, with all the requirements that it breaks. */
export function distinct(mismatches: readonly Mismatch[]): (Mismatch & { readonly requirements: string[] })[] {
  return grouped(mismatches, mismatchOf).flatMap(([, same]) =>
    same.slice(0, 1).map((first) => ({ ...first, requirements: [...new Set(same.map((each) => each.requirement))] })),
  );
}

export const DID_NOT_REPEAT = 'It did not repeat when it was tried again. No mishap explains it, so it stands.';

/** When each sitting of a resumed run began. */
export function sittingsOf({ sittings = [] }: RunResult): string | undefined {
  return sittings.length > 1 ? sittings.map(formatDate).join(', ') : undefined;
}

export function leadRequirement(result: RunResult, failure: Failure): RequirementResult | undefined {
  return result.requirements.find(({ id }) => id === failure.requirements[0]);
}

export function titleOf(result: RunResult, failure: Failure): string {
  const title = leadRequirement(result, failure)?.title;
  if (failure.requirements.length === 0) return 'A change that no rule explains';
  return `${failure.requirements.join(', ')}${title ? `: ${title}` : ''}`;
}

export function replayCommandOf({ command }: Failure): string | undefined {
  return command && formatCommand(['npx', 'hsby', ...command]);
}

/** The symptoms of these entries that break a requirement, each on its own. */
export function symptomsBreaking(id: string, entries: readonly Failure[]): Failure[] {
  return entries
    .flatMap(({ related = [], ...own }) => [own, ...related])
    .filter(({ requirements }) => requirements.includes(id));
}

/** A related symptom in one line. */
export function gistOf({ requirements: [id], mismatches: [first], events, didNotRepeat }: Failure): string {
  const last = events.length > MOST_EVENTS_IN_A_GIST ? ['…', ...events.slice(-MOST_EVENTS_IN_A_GIST)] : events;
  return [
    id,
    last.length > 0 && `after ${last.join(' ')}`,
    first && `(${mismatchOf(first)})`,
    didNotRepeat && '(did not repeat)',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A failure as lines of text, for reports that have no layout of their own. */
export function accountOf(failure: Failure): string[] {
  const command = replayCommandOf(failure);
  return [
    ...distinct(failure.mismatches).map((each) => `${mismatchOf(each)} (${each.requirements.join(', ')})`),
    ...(failure.didNotRepeat ? [DID_NOT_REPEAT] : []),
    ...(failure.from.length > 0 ? [`From the state after: ${failure.from.join(' ')}`] : []),
    ...(failure.events.length > 0 ? [`Events: ${failure.events.join(' ')}`] : []),
    ...(command ? [`Replay: ${command}`] : []),
  ];
}

export function troubleOf({ event, reason, count }: RunResult['troubles'][number]): string {
  return `${event && `${event}: `}${reason}${count > 1 ? ` (${counted(count, 'time')})` : ''}`;
}

/** What a result rests on, by name. `version` is that of this package. */
export function environmentOf(result: RunResult, version: string): Record<string, string> {
  const sittings = sittingsOf(result);
  return {
    Verdict: `${result.verdict}: ${verifiedOverTotal(result)}`,
    System: result.system.name,
    Kind: SYSTEM_KINDS[result.system.kind],
    Family: result.family,
    Model: result.modelVersion,
    Harness: version,
    Scope: scopeOf(result),
    ...(result.cover === 'watch'
      ? {}
      : { Coverage: coverageOf(result), Steps: stepsOf(result), Seed: String(result.seed) }),
    Started: result.startedAt,
    ...(sittings !== undefined && { Sittings: sittings }),
  };
}
