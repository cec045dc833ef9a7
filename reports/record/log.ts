import type { RunResult } from '../../engine/result';
import { formatDate } from '../../models/vocabulary/text';
import { markup } from '../markup';
import { badge, table, type Section } from './layout';

const TONES = { info: 'quiet', warning: 'unsure', flag: 'bad' } as const;

export function logSection({ log }: RunResult): Section | undefined {
  if (log === undefined) return undefined;
  const rows = log.map(({ at, level, text }) => [formatDate(at), badge(level, TONES[level]), text]);
  const body = rows.length > 0 ? table('log', ['Time', 'Level', 'Entry'], rows) : markup`<p>Nothing was seen.</p>`;
  return { id: 'log', title: 'What was seen', body };
}
