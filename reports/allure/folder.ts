import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const OURS = /^hsby-.+-(result\.json|container\.json|attachment(\.\w+)?)$/;

/** Makes the folder, and removes an earlier run's results from it. Those of other tools stay. */
export function clearAllureResults(resultsDir: string): void {
  mkdirSync(resultsDir, { recursive: true });
  for (const name of readdirSync(resultsDir)) if (OURS.test(name)) rmSync(join(resultsDir, name));
}
