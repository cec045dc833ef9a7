import { groupsOf } from '../../models/vocabulary/groups';
import { settingsOf } from '../../models/vocabulary/project';
import { partsOf } from '../../models/vocabulary/symptoms';
import { at } from '../collections/at';
import { linkedGroups } from '../collections/groups';
import { bestFirst, entryOf, symptomsOf } from '../judge/symptoms';
import type { Failure, Readings, RequirementResult, RunResult } from '../result';
import { simplestChoices } from '../session/choices';
import { buildResult } from './build-result';
import { sumOf } from './coverage';
import { Measurements } from './measurements';
import { joinedDetails } from './pair-details';
import { joinedChecks } from './setting-checks';

/** What all shards of one run have in common. */
const SHARED: Readonly<Record<string, (result: RunResult) => unknown>> = {
  family: ({ family }) => family,
  'model version': ({ modelVersion }) => modelVersion,
  'project settings': ({ project }) => settingsOf(project).join(' ') || 'none',
  suite: ({ suite }) => suite,
  cover: ({ cover }) => cover,
  depth: ({ depth }) => depth,
  seed: ({ seed }) => seed,
  'number of shards': ({ shard }) => shard?.of,
  'kind of system': ({ system }) => system.kind,
  // Its name holds the fault and the variant. Several rigs may share a run, but there is no need for two references.
  reference: ({ system }) => system.kind === 'reference' && system.name,
  'pinned readings': ({ pinned }) => readingsOf([pinned]),
};

/** Where shards differ on a requirement, the earliest of these stands. */
const PRECEDENCE: readonly RequirementResult['status'][] = [
  'failed',
  'verified',
  'inconclusive',
  'not run',
  'waived',
  'not applicable',
];

const total = <T>(items: readonly T[], part: (item: T) => number): number =>
  items.reduce((sum, item) => sum + part(item), 0);

function readingsOf(all: readonly Readings[]): Readings {
  const points = [...new Set(all.flatMap(Object.keys))].sort();
  return Object.fromEntries(
    points.map((point) => [point, [...new Set(all.flatMap((each) => each[point] ?? []))].sort()]),
  );
}

function requirementOf(group: readonly RequirementResult[]): RequirementResult {
  const [lead] = [...group].sort((one, other) => PRECEDENCE.indexOf(one.status) - PRECEDENCE.indexOf(other.status));
  const witness = group.find((each) => each.witness)?.witness;
  return {
    ...(lead ?? at(group, 0)),
    sides: [...new Set(group.flatMap(({ sides }) => sides))].sort(),
    checks: total(group, ({ checks }) => checks),
    ...(witness && { witness }),
  };
}

/** The failures that share a requirement or a symptom, together and the best first. */
function alike(failures: readonly Failure[]): Failure[][] {
  const marksOf = (failure: Failure): string[] =>
    partsOf(failure).flatMap((part) => [...part.requirements, ...symptomsOf(part)]);
  return linkedGroups(bestFirst(failures), (one, other) => marksOf(one).some((mark) => marksOf(other).includes(mark)));
}

function failuresOf(failures: readonly Failure[]): Failure[] {
  const joined = (parts: readonly Failure[]): Failure => {
    const { didNotRepeat, ...best } = at(parts, 0);
    return {
      ...best,
      // What a second shard saw too has repeated.
      ...(didNotRepeat && parts.length === 1 && { didNotRepeat }),
      requirements: [...new Set(parts.flatMap(({ requirements }) => requirements))],
      occurrences: total(parts, ({ occurrences }) => occurrences),
    };
  };
  return alike(failures).map((entries) => entryOf(alike(entries.flatMap(partsOf)).map(joined)));
}

/** The one system of all shards, or else a name that says which shards ran on which rig. */
function systemOf(results: readonly RunResult[]): RunResult['system'] {
  const { system } = at(results, 0);
  const labelOf = ({ system: { name, address } }: RunResult): string => (address ? `${name} at ${address}` : name);
  const rigs = groupsOf(results, labelOf);
  if (rigs.length === 1) return system;
  const names = rigs.map((shards) => {
    const numbers = shards.map(({ shard }) => shard?.index).join(', ');
    return `${labelOf(at(shards, 0))} (shard${shards.length > 1 ? 's' : ''} ${numbers})`;
  });
  return { name: names.join('; '), kind: system.kind };
}

/** Refuses results that are not shards of one run. Returns the numbers of the shards that are missing. */
function missingShards(results: readonly RunResult[]): number[] {
  const [first] = results;
  if (!first) throw new Error('There are no results to merge.');
  if (!first.shard || results.some(({ shard }) => !shard)) {
    throw new Error('Only the results of runs with --shard can be merged.');
  }
  for (const [what, valueOf] of Object.entries(SHARED)) {
    const values = [...new Set(results.map((result) => JSON.stringify(valueOf(result))))];
    if (values.length === 1) continue;
    throw new Error(
      `These are not shards of one run: they differ in ${what} (${values.join(', ')}). Run each shard with the same flags.`,
    );
  }
  const indexes = results.map(({ shard }) => shard?.index);
  const doubled = indexes.find((index, place) => indexes.indexOf(index) !== place);
  if (doubled !== undefined)
    throw new Error(`Shard ${doubled}/${first.shard.of} is there twice. Give each shard once.`);
  return Array.from({ length: first.shard.of }, (_, place) => place + 1).filter((index) => !indexes.includes(index));
}

/** One result from those of a run's shards, in any order. With a shard missing it cannot be a pass. */
export function mergeShards(given: readonly RunResult[]): RunResult {
  const missing = missingShards(given);
  const results = [...given].sort((one, other) => (one.shard?.index ?? 0) - (other.shard?.index ?? 0));
  const { family, modelVersion, project, suite, cover, seed, openPoints, pinned, shard, depth } = at(results, 0);
  const rulesInFamily = results.find((each) => each.rulesInFamily !== undefined)?.rulesInFamily;
  const all = <T>(part: (result: RunResult) => readonly T[]): T[] => results.flatMap(part);
  const bound = (part: 'lowerBound' | 'costBound'): number | null =>
    results.some((each) => each[part] === null) ? null : total(results, (each) => each[part] ?? 0);
  const { unreached, ...coverage } = sumOf(results.map((each) => ({ ...each.coverage, unreached: each.unreached })));

  const measurements = new Measurements();
  for (const measurement of all((each) => each.measurements)) measurements.add(measurement);
  const incomplete = [
    ...(missing.length > 0 ? [`Of ${shard?.of} shards, these are missing: ${missing.join(', ')}.`] : []),
    ...all((each) => (each.incomplete === undefined ? [] : [`Shard ${each.shard?.index}: ${each.incomplete}`])),
  ].join(' ');
  return buildResult({
    incomplete: incomplete || undefined,
    ...{ family, modelVersion, rulesInFamily, suite, cover, depth, seed, openPoints, pinned, coverage, unreached },
    project,
    settingChecks: joinedChecks(all(({ settingChecks = [] }) => settingChecks)),
    system: systemOf(results),
    ...joinedDetails(results),
    startedAt: at(results.map(({ startedAt }) => startedAt).sort(), 0),
    ...(results.some(({ sittings }) => sittings) && {
      sittings: all(({ sittings, startedAt }) => sittings ?? [startedAt]).sort(),
    }),
    durationMs: total(results, ({ durationMs }) => durationMs),
    steps: total(results, ({ steps }) => steps),
    lowerBound: bound('lowerBound'),
    cost: total(results, ({ cost }) => cost),
    costBound: bound('costBound'),
    requirements: groupsOf(
      all((each) => each.requirements),
      ({ id }) => id,
    )
      .map(requirementOf)
      .sort((one, other) => one.id.localeCompare(other.id, 'en', { numeric: true })),
    readings: readingsOf(results.map(({ readings }) => readings)),
    ...(results.some(({ choices }) => choices) && {
      declined: readingsOf(results.map(({ declined = {} }) => declined)),
      choices: simplestChoices(all(({ choices = [] }) => choices)),
    }),
    measurements: measurements.list,
    roleChanges: groupsOf(
      all((each) => each.roleChanges),
      ({ from, to }) => `${from} ${to}`,
    ).map((group) => ({
      ...at(group, 0),
      covered: group.some(({ covered }) => covered),
    })),
    failures: failuresOf(all((each) => each.failures)),
    troubles: groupsOf(
      all((each) => each.troubles),
      ({ event, reason }) => `${event} ${reason}`,
    ).map((group) => ({
      ...at(group, 0),
      count: total(group, ({ count }) => count),
    })),
    leftChanged: [...new Set(all((each) => each.leftChanged))],
    unconfirmed: [...new Set(all((each) => each.unconfirmed ?? []))],
  });
}
