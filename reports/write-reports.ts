import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunResult } from '../engine/result';
import { writeAllureContext } from './allure/context';
import { clearAllureResults } from './allure/folder';
import { allureHtml } from './allure/html';
import { allureResults } from './allure/results';
import { environmentOf } from './findings';
import { junitXml } from './junit';
import { matrixCsv } from './matrix-csv';
import { refuseToReplace, removeOwn, writeOwn } from './own-files';
import { recordHtml } from './record/record';

export interface ReportOptions {
  readonly out: string;
  /** The version of the harness, which the reports state. */
  readonly version: string;
  /** False skips Allure's page, the one step that needs Java. */
  readonly html?: boolean;
  /** The caller has filled `allure-results/` itself, as Cucumber does. */
  readonly ownAllureResults?: boolean;
}

export interface ReportFiles {
  readonly record: string;
  readonly junit: string;
  readonly matrix: string;
  readonly allureResults: string;
  readonly allure?: string;
  /** Why there is no Allure page although one was asked for, and how to get it. */
  readonly allureMissing?: string;
}

function writeAllureResults(result: RunResult, { out, version }: ReportOptions): string {
  const folder = join(out, 'allure-results');
  refuseToReplace(out, 'allure-results/environment.properties');
  refuseToReplace(out, 'allure-results/categories.json');
  clearAllureResults(folder);
  for (const [name, content] of allureResults(result)) writeFileSync(join(folder, name), JSON.stringify(content));
  writeAllureContext(folder, environmentOf(result, version));
  return folder;
}

export async function writeReports(result: RunResult, options: ReportOptions): Promise<ReportFiles> {
  const { out, version, html = true } = options;
  // An earlier run's page beside this run's results would tell a wrong story.
  removeOwn(out, 'allure-report/index.html');
  const junit = writeOwn(out, 'junit.xml', junitXml(result, version));
  const matrix = writeOwn(out, 'matrix.csv', matrixCsv(result));
  const allureResults = options.ownAllureResults ? join(out, 'allure-results') : writeAllureResults(result, options);
  const [page, record] = await Promise.all([html ? allureHtml(out) : undefined, recordHtml(result, version)]);
  const files = { record: writeOwn(out, 'record.html', record), junit, matrix, allureResults };
  if (page === undefined) return files;
  return 'path' in page ? { ...files, allure: page.path } : { ...files, allureMissing: page.missing };
}
