/** The times of a result are in UTC, but for those of a recorded log that names no zone, which are its own. */
import type { RunResult } from '../engine/result';
import { formatDate } from '../models/vocabulary/text';

/** For a reader. */
export function timeText({ watch }: RunResult, iso: string): string {
  return watch?.source?.isUtc === false ? formatDate(iso).replace(' UTC', '') : formatDate(iso);
}

/** ISO 8601, which leaves out the Z of a local time. */
export function startStamp({ watch, startedAt }: RunResult): string {
  return watch?.source?.isUtc === false ? startedAt.replace(/Z$/, '') : startedAt;
}
