import type { RunOptions } from '../options';
import { COVERS } from '../result';

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 1;

/** A mistyped pin would pin nothing, and so pass what it was meant to fail. */
export function refuseBadPins<S>({ model, pinned = {} }: Pick<RunOptions<S>, 'model' | 'pinned'>): void {
  for (const [name, readings] of Object.entries(pinned)) {
    const point = model.openPoints.find((each) => each.name === name);
    if (!point) throw new Error(`The family ${model.family} has no open point ${JSON.stringify(name)}.`);
    const known = Object.keys(point.readings);
    if (!Array.isArray(readings) || readings.length === 0 || readings.some((each) => !known.includes(each))) {
      throw new Error(`The open point ${name} must be pinned to some of ${known.join(', ')}, given as a list.`);
    }
  }
}

/** The command line checks its own flags. This is for a program that calls the library. */
export function refuseBadOptions<S>(options: RunOptions<S>): void {
  const { cover, shard, budget, depth = 1, steps = 1 } = options;
  refuseBadPins(options);
  if (!COVERS.includes(cover)) {
    throw new Error(`There is no cover ${JSON.stringify(cover)}. The covers are ${COVERS.join(', ')}.`);
  }
  if (shard && !(isCount(shard.index) && isCount(shard.of) && shard.index <= shard.of)) {
    throw new Error(`There is no shard ${shard.index}/${shard.of}. The index runs from 1 to the number of shards.`);
  }
  for (const [name, value] of Object.entries({ depth, steps })) {
    if (!isCount(value)) throw new Error(`The option ${name} must be a whole number from 1, not ${value}.`);
  }
  if (budget !== undefined && !(budget >= 0)) throw new Error(`The budget must be a number of seconds, not ${budget}.`);
}
