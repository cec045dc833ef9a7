import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../../hsby';

export const FOLDER = scratch();

/** Writes a file into a scratch folder and returns its path. */
export function written(content, name = 'file.yaml') {
  const path = join(FOLDER, name);
  writeFileSync(path, content);
  return path;
}
