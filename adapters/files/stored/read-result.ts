import Ajv from 'ajv';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { RunResult } from '../../../engine/result';
import { readText } from '../text/read-text';
import { RESULT_SCHEMA } from './result-schema';
import { RESULT_FORMAT, RESULT_VERSION } from './saved-result';

const LARGEST = 64 * 1024 ** 2;
const CURE = 'Give the --out folder of a run that ended, or the result.json in it.';

const isResult = new Ajv({ allowUnionTypes: true }).compile<RunResult>(RESULT_SCHEMA);

export function resultPathOf(place: string): string {
  return statSync(place, { throwIfNoEntry: false })?.isDirectory() ? join(place, 'result.json') : place;
}

/** As it was saved. A verdict of an older release may need the engine's `corrected`. */
export function readResult(path: string): RunResult {
  if (!existsSync(path)) throw new Error(`There is no ${path}. ${CURE}`);
  const text = readText(path, { maxBytes: LARGEST });
  let stored: Record<string, unknown>;
  try {
    stored = { ...(JSON.parse(text) as object) };
  } catch (error) {
    throw new Error(`${path} is not whole JSON. ${CURE}`, { cause: error });
  }
  const { format, version, ...result } = stored;
  if (format !== RESULT_FORMAT || typeof version !== 'number')
    throw new Error(`${path} is not a saved result. ${CURE}`);
  if (version > RESULT_VERSION) {
    throw new Error(`${path} has version ${version}, and this hsby reads version ${RESULT_VERSION}. Update hsby.`);
  }
  delete result.harness;
  if (isResult(result)) return result;
  const [error] = isResult.errors ?? [];
  throw new Error(
    `${path} is damaged: ${error?.instancePath || 'it'} ${error?.message}. Repeat the run that wrote it.`,
  );
}
