import type { RunResult } from '../../engine/result';
import { formatCount } from '../../models/vocabulary/counts';
import { markup } from '../markup';
import { gapsOf, nounOf } from '../run-text';
import { capitalised } from '../wording';
import { badge, code, requirementLink, STATUS_TONES, table, type Section } from './layout';

/** A watch has no steps and no targets, and most requirements never arise in it. */
function doubtsSection({ troubles }: RunResult): Section | undefined {
  if (troubles.length === 0) return undefined;
  const rows = troubles.map(({ count, reason }) => [formatCount(count), capitalised(reason)]);
  return { id: 'gaps', title: 'What could not be judged', body: table('doubts', ['Times', 'Reason'], rows) };
}

export function gapsSection(result: RunResult): Section | undefined {
  if (result.cover === 'watch') return doubtsSection(result);
  const gaps = gapsOf(result).map(({ status, reason, ids }) => [
    badge(status, STATUS_TONES[status]),
    capitalised(reason),
    ids.map((id) => markup`${requirementLink(result, id)} `),
  ]);
  const unreached = result.unreached.map(({ count, reason, example }) => [
    formatCount(count),
    capitalised(reason),
    example,
  ]);
  const troubles = result.troubles.map(({ count, reason, event }) => [
    formatCount(count),
    capitalised(reason),
    code(event),
  ]);
  if (gaps.length + unreached.length + troubles.length === 0) return undefined;
  const body = markup`${gaps.length > 0 && table('gaps', ['Status', 'Reason', `${capitalised(nounOf(result))}s`], gaps)}
${unreached.length > 0 && markup`<h3>Targets that were not covered</h3>${table('gaps', ['Targets', 'Reason', 'Example'], unreached)}`}
${troubles.length > 0 && markup`<h3>Rig trouble</h3><p>These steps count neither for the pair nor against it.</p>${table('gaps', ['Steps', 'Reason', 'Event'], troubles)}`}`;
  return { id: 'gaps', title: 'What was not verified', body };
}
