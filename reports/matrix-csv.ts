import type { RunResult } from '../engine/result';
import { SYSTEM_KINDS } from './findings';
import { plain } from './wording';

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

export function matrixCsv({ requirements, family, system, startedAt }: RunResult): string {
  const run = [family, system.name, SYSTEM_KINDS[system.kind], startedAt];
  const rows = requirements.map(({ id, topic, title, status, reason = '', sides, checks, says, source }) =>
    [id, topic, title, status, reason, sides.join(' '), checks, says, source.document, source.heading, ...run]
      .map(cell)
      .join(','),
  );
  return `${BYTE_ORDER_MARK}${[HEADER, ...rows].join('\r\n')}\r\n`;
}
