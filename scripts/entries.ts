// Counts the report's entries for each seeded fault, and for pairs of them. The method is in docs/internals/faults.md.
import fc from 'fast-check';
import { openSystem } from '../adapters/m580/simulation';
import { faultsOf, openReference } from '../adapters/simulation/references';
import { run } from '../engine/run/run';
import type { System } from '../engine/system';
import { FAMILIES, modelOf } from '../models/families';
import { messageOf } from '../models/vocabulary/errors';

const SEED = 1;
const PAIRS = 60;

/** The number of entries, which is 0 if the run did not show the fault. */
async function entriesOn(family: string, label: string, system: System): Promise<number> {
  const { failures } = await run({ model: modelOf(family), system, cover: 'requirements', suite: 'all', seed: SEED });
  console.error([family, label, failures.length].join('\t'));
  return failures.length;
}

function tallyOf(counts: readonly number[]): string {
  const kinds = [...new Set(counts)].sort((one, other) => one - other);
  return kinds.map((kind) => `${counts.filter((count) => count === kind).length} with ${kind}`).join(', ');
}

/** Returns the faults that showed. */
async function singly(family: string): Promise<string[]> {
  const counts = new Map<string, number>();
  for (const { name: fault } of faultsOf(family)) {
    counts.set(fault, await entriesOn(family, fault, openReference(family, { fault, seed: SEED })));
  }
  console.log(`${family}, entries for one fault: ${tallyOf([...counts.values()])}`);
  return [...counts].flatMap(([fault, count]) => (count > 0 ? [fault] : []));
}

async function inPairs(faults: string[]): Promise<void> {
  const drawn = fc.sample(fc.noBias(fc.shuffledSubarray(faults, { minLength: 2, maxLength: 2 })), {
    seed: SEED,
    numRuns: PAIRS,
  });
  const counts: number[] = [];
  for (const [fault, secondFault] of drawn) {
    const system = openSystem('m580', { fault, secondFault, seed: SEED });
    counts.push(await entriesOn('m580', `${fault} + ${secondFault}`, system));
  }
  console.log(`m580, entries for two faults: ${tallyOf(counts)}`);
}

async function main(families: readonly string[]): Promise<void> {
  for (const family of families.length > 0 ? families : FAMILIES) {
    const shown = await singly(family);
    if (family === 'm580') await inPairs(shown);
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
