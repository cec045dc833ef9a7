import type { RunResult } from '../../engine/result';
import { markup } from '../markup';
import { timeText } from '../time-text';
import { badge, table, type Section } from './layout';

const TONES = { info: 'quiet', warning: 'unsure', flag: 'bad' } as const;

export function logSection(result: RunResult): Section | undefined {
  const { log } = result;
  if (log === undefined) return undefined;
  const rows = log.map(({ at, level, text }) => [timeText(result, at), badge(level, TONES[level]), text]);
  const body = rows.length > 0 ? table('log', ['Time', 'Level', 'Entry'], rows) : markup`<p>Nothing was seen.</p>`;
  return { id: 'log', title: result.cover === 'watch' ? 'What was seen' : 'What the operator said', body };
}
