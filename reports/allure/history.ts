import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../own-files';

const FILES = ['history', 'history-trend', 'duration-trend', 'categories-trend', 'retry-trend'].map(
  (name) => `${name}.json`,
);

/** History is a convenience: a file that is missing, or was damaged in a cache, only starts it afresh. */
function read(folder: string, name: string): unknown {
  try {
    return JSON.parse(readFileSync(join(folder, name), 'utf8'));
  } catch {
    return undefined;
  }
}

export function copyHistory(folder: string, target: string): void {
  for (const name of FILES) {
    const data = read(folder, name);
    const sound = typeof data === 'object' && data !== null && Array.isArray(data) === (name !== 'history.json');
    if (sound) writeWhole(join(target, name), JSON.stringify(data));
  }
}

export function nextRunNumber(folder: string): number {
  const trend = read(folder, 'history-trend.json') as readonly ({ buildOrder?: unknown } | null)[] | null | undefined;
  const last = trend?.[0]?.buildOrder;
  return typeof last === 'number' ? last + 1 : 1;
}
