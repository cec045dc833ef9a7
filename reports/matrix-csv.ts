import type { RunResult } from '../engine/result';
import { plain } from '../models/vocabulary/text';
import { SYSTEM_KINDS } from './run-text';
import { startStamp } from './time-text';

const HEADER =
  'Requirement,Topic,Title,Status,Reason,Controllers,Checks,Statement,Document,Heading,Family,System,Kind,Started';

/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * A spreadsheet runs a cell that begins like a formula, quoted or not, and an apostrophe makes it text. Where the list
 * separator is a semicolon, a cell also begins after each one.
 */
function cell(value: string | number): string {
  const text = plain(String(value)).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The run's own row, where the requirements' rows do not tell why it did not pass. */
function verdictRows({ verdict, summary, incomplete, leftChanged, requirements }: RunResult): string[][] {
  const status = verdict === 'fail' ? 'failed' : 'inconclusive';
  const isTold = incomplete === undefined && requirements.some((each) => each.status === status);
  if (verdict === 'pass' || isTold) return [];
  return [['Verdict', 'Run', 'The run as a whole', status, [summary, ...leftChanged].join(' '), '', '', '', '', '']];
}

export function matrixCsv(result: RunResult): string {
  const { requirements, family, system } = result;
  const run = [family, system.name, SYSTEM_KINDS[system.kind], startStamp(result)];
  const rows = requirements.map(({ id, topic, title, status, reason = '', sides, checks, says, source }) => [
    ...[id, topic, title, status, reason, sides.join(' '), checks],
    ...[says, source.document, source.heading],
  ]);
  const lines = [...rows, ...verdictRows(result)].map((row) => [...row, ...run].map(cell).join(','));
  return `${BYTE_ORDER_MARK}${[HEADER, ...lines].join('\r\n')}\r\n`;
}
