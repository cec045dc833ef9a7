import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../own-files';

const OURS = /^hsby-.+-(result\.json|container\.json|attachment(\.\w+)?)$/;

/** The names of the results and attachments that hsby wrote. */
export function ownAllureResults(resultsDir: string): string[] {
  return isFolder(resultsDir) ? readdirSync(resultsDir).filter((name) => OURS.test(name)) : [];
}

/** Makes the folder, and removes an earlier run's results from it. Those of other tools stay. */
export function clearAllureResults(resultsDir: string): void {
  mkdirSync(resultsDir, { recursive: true });
  for (const name of ownAllureResults(resultsDir)) rmSync(join(resultsDir, name));
}
