import { accessSync, constants, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, OWN_FILES, refuseToReplace } from '../reports/own-files';
import { setReportsAside } from './earlier';
import { refuseIfHeld } from './journal/lock';
import { realPath } from './journal/places';
import { notice } from './notice';

const FOLDERS = ['allure-results', 'allure-report', 'allure-history', 'replays', 'earlier'];

export function folderKey(out: string): string {
  return `the folder ${realPath(out)}`;
}

function refuseFileAt(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return;
  throw new Error(`${path} is a file, and hsby needs a folder there. Move it, or name another folder with --out.`);
}

/**
 * To be called before the work. The last run's reports are gone from the folder however this one ends, and a shift on
 * a rig does not end in a folder that cannot be written.
 */
export function startIn(out: string): void {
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
  setReportsAside(out);
  for (const name of FOLDERS) refuseFileAt(join(out, name));
  for (const name of OWN_FILES) {
    if (isFolder(join(out, name))) notice(`${join(out, name)} is a folder. Move it, or that file cannot be written.`);
    else refuseToReplace(out, name);
  }
}

/** For what may refuse a command before `startIn`. No old pass stays then either, unless a live run has the folder. */
export async function orClearOut<T>(out: string, prepare: () => T | Promise<T>): Promise<T> {
  try {
    return await prepare();
  } catch (error) {
    try {
      if (isFolder(out)) startIn(out);
    } catch (other) {
      notice((other as Error).message);
    }
    throw error;
  }
}
