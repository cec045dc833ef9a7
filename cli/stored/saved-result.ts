import type { RunResult } from '../../engine/result';
import { writeOwn } from '../../reports/own-files';

export const RESULT_FORMAT = 'hsby-result';
export const RESULT_VERSION = 1;

export function saveResult(out: string, result: RunResult, harness: string): string {
  const stored = { format: RESULT_FORMAT, version: RESULT_VERSION, harness, ...result };
  return writeOwn(out, 'result.json', `${JSON.stringify(stored, null, 2)}\n`);
}
