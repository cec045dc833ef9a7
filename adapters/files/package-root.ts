import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const above = join(__dirname, '..', '..');

/** The folder with package.json and the shipped data. The compiled code lies one level deeper, in dist/. */
export const PACKAGE_ROOT: string = existsSync(join(above, 'package.json')) ? above : join(above, '..');

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}
