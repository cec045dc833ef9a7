import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultsOf, openReference } from '../../adapters/simulation/references';
import { run } from '../../engine/run/run';
import { modelOf } from '../../models/families';
import { ROOT, scratch } from '../hsby';

/** A run that takes few steps. */
export const QUICK = ['--suite', 'startup', '--cover', 'requirements', '--no-html'];

/** A folder with these files, in which `require('hsby-conformance')` finds this checkout. */
export function project(files = {}) {
  const folder = scratch();
  const required = process.env.HSBY_BUILT
    ? [join(ROOT, 'dist/index.js')]
    : [require.resolve('tsx/cjs'), join(ROOT, 'index.ts')];
  const entry = required.map((path) => `module.exports = require(${JSON.stringify(path)});`).join('\n');
  mkdirSync(join(folder, 'node_modules/hsby-conformance'), { recursive: true });
  writeFileSync(join(folder, 'node_modules/hsby-conformance/index.js'), entry);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** A seeded fault that a QUICK run catches by a wrong role, whatever the catalogue calls it. */
export async function quickFault() {
  for (const { name } of faultsOf('m580')) {
    const system = openReference('m580', { fault: name });
    const { failures } = await run({
      model: modelOf('m580'),
      system,
      suite: 'startup',
      cover: 'requirements',
      seed: 1,
    });
    if (failures[0]?.mismatches.some(({ field }) => field.endsWith('.role'))) return name;
  }
  throw new Error('No seeded fault shows in the startup suite.');
}
