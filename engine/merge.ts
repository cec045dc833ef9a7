import { at } from './at';
import { sumOf } from './cover/account';
import { bestFirst, entryOf, partsOf, symptomsOf } from './failures/symptoms';
import { Measurements } from './measurements';
import type { Failure, Readings, RequirementResult, RunResult } from './result';
import { withVerdict } from './verdict';

/** What all shards of one run have in common. */
const SHARED: Readonly<Record<string, (result: RunResult) => unknown>> = {
  family: ({ family }) => family,
  'model version': ({ modelVersion }) => modelVersion,
  suite: ({ suite }) => suite,
  cover: ({ cover }) => cover,
  depth: ({ depth }) => depth,
  'number of shards': ({ shard }) => shard?.of,
  'kind of system': ({ system }) => system.kind,
  'pinned readings': ({ pinned }) => readingsOf([pinned]),
};

/** Where shards differ on a requirement, the earliest of these stands. */
const PRECEDENCE: readonly RequirementResult['status'][] = ['failed', 'verified', 'inconclusive', 'not run', 'waived'];

function groupsOf<T>(items: readonly T[], nameOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(nameOf(item), [...(groups.get(nameOf(item)) ?? []), item]);
  return [...groups.values()];
}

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

/** Puts each failure with the first, among the better ones, that shares a requirement or a symptom with it. */
function alike(failures: readonly Failure[]): Failure[][] {
  const marksOf = (failure: Failure): string[] =>
    partsOf(failure).flatMap((part) => [...part.requirements, ...symptomsOf(part)]);
  const groups: Failure[][] = [];
  for (const failure of bestFirst(failures)) {
    const marks = new Set(marksOf(failure));
    const group = groups.find((each) => each.flatMap(marksOf).some((mark) => marks.has(mark)));
    if (group) group.push(failure);
    else groups.push([failure]);
  }
  return groups;
}

function failuresOf(failures: readonly Failure[]): Failure[] {
  const joined = (parts: readonly Failure[]): Failure => ({
    ...at(parts, 0),
    requirements: [...new Set(parts.flatMap(({ requirements }) => requirements))],
    occurrences: total(parts, ({ occurrences }) => occurrences),
  });
  return alike(failures).map((entries) => entryOf(alike(entries.flatMap(partsOf)).map(joined)));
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
    if (values.length > 1)
      throw new Error(`These are not shards of one run: they differ in ${what} (${values.join(', ')}).`);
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
  const { family, modelVersion, suite, cover, system, seed, openPoints, pinned, shard, depth } = at(results, 0);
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
  return withVerdict({
    ...(incomplete !== '' && { incomplete }),
    ...(depth !== undefined && { depth }),
    ...{ family, modelVersion, suite, cover, seed, openPoints, pinned, coverage, unreached },
    system: { name: [...new Set(results.map((each) => each.system.name))].join(', '), kind: system.kind },
    startedAt: at(results.map(({ startedAt }) => startedAt).sort(), 0),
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
  });
}
