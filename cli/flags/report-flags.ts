import type { Command } from 'commander';
import { join } from 'node:path';

export interface ReportFlags {
  readonly out: string;
  readonly html?: boolean;
  readonly json?: boolean;
}

export const DEFAULT_OUT = join('reports', 'out');

export function addReportOptions(command: Command, out = DEFAULT_OUT): Command {
  return command
    .option('--out <dir>', 'the folder for the reports', out)
    .option('--no-html', "skip Allure's page, the one step that needs Java")
    .option('--json', 'print the result as JSON');
}
