import { join } from 'node:path';
import type { Command } from 'commander';
import type { RunResult } from '../engine/result';
import { writeReports, type ReportFiles } from '../reports/write-reports';
import { EXIT_STATUS } from './exit-status';
import { notice } from './notice';
import { keepRigReports, prepareOut } from './out-folder';
import { saveResult } from './stored/saved-result';
import { summaryLines } from './summary';
import { packageVersion } from './version';

export interface ReportFlags {
  readonly out?: string;
  readonly html?: boolean;
  readonly json?: boolean;
}

export interface Conclusion {
  /** The caller has filled `allure-results/` itself. */
  readonly ownAllureResults?: boolean;
}

export const DEFAULT_OUT = join('reports', 'out');

export function addReportOptions(command: Command, out = DEFAULT_OUT): Command {
  return command
    .option('--out <dir>', 'the folder for the reports', out)
    .option('--no-html', "skip Allure's page, the one step that needs Java")
    .option('--json', 'print the result as JSON');
}

export function checkOut({ out = DEFAULT_OUT }: ReportFlags): void {
  prepareOut(out);
}

export async function saveReports(
  result: RunResult,
  { out = DEFAULT_OUT, html }: ReportFlags,
  conclusion: Conclusion = {},
): Promise<{ files: ReportFiles & { result: string } }> {
  prepareOut(out);
  const kept = keepRigReports(out);
  if (kept !== undefined) notice(`The reports of an earlier run on a rig were moved to ${kept}.`);
  const version = packageVersion();
  const saved = saveResult(out, result, version);
  return { files: { ...(await writeReports(result, { out, html, version, ...conclusion })), result: saved } };
}

/** Writes the reports, prints the result and sets the exit status. */
export async function conclude(result: RunResult, flags: ReportFlags, conclusion: Conclusion = {}): Promise<void> {
  const { files } = await saveReports(result, flags, conclusion).catch((error: unknown) => {
    // A full disk must not swallow the verdict, nor what was left changed.
    console.error(summaryLines(result).join('\n'));
    throw new Error(`The reports could not be written: ${(error as Error).message}`, { cause: error });
  });
  process.exitCode = EXIT_STATUS[result.verdict];
  if (!flags.json) return console.log(summaryLines(result, files).join('\n'));
  for (const sentence of result.leftChanged) notice(`Left changed: ${sentence}`);
  if (files.allureMissing !== undefined) notice(files.allureMissing);
  console.log(JSON.stringify({ ...result, reports: files }, null, 2));
}
