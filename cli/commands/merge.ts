import type { Command } from 'commander';
import { join } from 'node:path';
import { mergeShards } from '../../engine/results/merge';
import { FAMILIES, modelOf } from '../../models/families';
import { choose } from '../choose';
import { addReportOptions, conclude, type ReportFlags } from '../conclude';
import { realPath } from '../journal/places';
import { startIn } from '../out-folder';
import { readResult, resultPathOf } from '../stored/read-result';
import { saveFailures } from '../stored/save-failures';
import { UsageError } from '../usage-error';

const EXAMPLES = `
A shard that is missing makes the verdict inconclusive. Given one whole run, it writes that run's reports again.

Example:
  hsby run --shard 1/2 --no-html --out shards/1
  hsby run --shard 2/2 --no-html --out shards/2
  hsby merge shards/1 shards/2`;

async function merge(places: readonly string[], flags: ReportFlags & { readonly out: string }): Promise<void> {
  const paths = places.map(resultPathOf);
  const target = join(flags.out, 'result.json');
  const readsTarget = paths.some((path) => realPath(path) === realPath(target));
  // A result that is to be read stays where it is until the merge is accepted.
  if (!readsTarget) startIn(flags.out);
  const results = paths.map(readResult);
  const whole = results.length === 1 ? results.find(({ shard }) => shard === undefined) : undefined;
  if (!whole && readsTarget) {
    throw new UsageError(`The merged reports would replace the shard in ${flags.out}. Name another folder with --out.`);
  }
  const merged = whole ?? mergeShards(results);
  if (readsTarget) startIn(flags.out);
  if (merged.failures.every(({ replay }) => replay === undefined)) return conclude(merged, flags);
  // The shards' replay files may be on other machines, so they are written again here.
  const model = modelOf(choose('family', merged.family, FAMILIES));
  await conclude(
    saveFailures(merged, model, flags.out, ({ command = [] }) => command.slice(2)),
    flags,
  );
}

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('Join the shards of a run into one verdict and one set of reports')
    .argument('<dir...>', "each shard's --out folder, or the result.json in it");
  addReportOptions(command).addHelpText('after', EXAMPLES).action(merge);
}
