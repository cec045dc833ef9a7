import type { RunResult } from '../../../engine/result';

export const RESULT_FORMAT = 'hsby-result';
export const RESULT_VERSION = 1;

/** What result.json holds. `harness` is the version of hsby. */
export function resultText(result: RunResult, harness: string): string {
  return `${JSON.stringify({ format: RESULT_FORMAT, version: RESULT_VERSION, harness, ...result }, null, 2)}\n`;
}
