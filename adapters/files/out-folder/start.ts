import { accessSync, constants, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { refuseIfHeld } from '../lock/lock';
import { realPath } from '../lock/places';
import { setReportsAside } from './earlier';
import type { OutFolder } from './out-folder';

const FOLDERS = ['allure-results', 'allure-report', 'allure-history', 'replays', 'earlier'];

export function folderKey(out: string): string {
  return `the folder ${realPath(out)}`;
}

function refuseFileAt(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return;
  throw new Error(`${path} is a file, and hsby needs a folder there. Move it, or name another folder with --out.`);
}

/**
 * Call this before the work. It moves the last run's reports away, so that they cannot be taken for this run's, and
 * checks that the folder can be written before hours are spent on a rig.
 */
export function startIn(folder: OutFolder): void {
  const { path: out, own, notice } = folder;
  if (out.trim() === '') throw new Error('--out is empty. Name a folder.');
  refuseIfHeld(folderKey(out));
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : code;
    throw new Error(`Cannot write to the folder ${out} (${cause}). Name another with --out.`, { cause: error });
  }
  refuseFileAt(join(out, 'earlier'));
  setReportsAside(folder);
  for (const name of FOLDERS) refuseFileAt(join(out, name));
  for (const name of own.OWN_FILES) {
    if (own.isFolder(join(out, name)))
      notice(`${join(out, name)} is a folder. Move it, or that file cannot be written.`);
    else own.refuseToReplace(out, name);
  }
}
