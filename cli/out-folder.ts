import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OWN_FILES, ownerOf, refuseToReplace, type OwnFile } from '../reports/own-files';

const FOLDERS = ['allure-results', 'allure-report', 'allure-history', 'replays', 'earlier'];

/** To be called before the work, so that a shift on a rig does not end in a folder that cannot be written. */
export function prepareOut(out: string): void {
  if (out.trim() === '') throw new Error('--out is empty. Name a folder.');
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : code;
    throw new Error(`Cannot write to the folder ${out} (${cause}). Name another with --out.`, { cause: error });
  }
  for (const path of FOLDERS.map((name) => join(out, name))) {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new Error(`${path} is a file, and hsby needs a folder there. Move it, or name another folder with --out.`);
    }
  }
  for (const name of OWN_FILES) refuseToReplace(out, name);
}

/** Moves those of the files that are ours into a new folder under `earlier/`, and returns that. */
export function setAside(out: string, names: readonly OwnFile[], startedAt: string): string {
  const stem = join(out, 'earlier', startedAt.slice(0, 19).replace(/[^\w-]/g, '-'));
  let folder = stem;
  for (let copy = 2; names.some((name) => existsSync(join(folder, name))); copy++) folder = `${stem}-${copy}`;
  mkdirSync(folder, { recursive: true });
  for (const name of names) if (ownerOf(out, name) === 'hsby') renameSync(join(out, name), join(folder, name));
  return folder;
}

/** Hours on real controllers cannot be had again in a minute, so their reports are never written over. */
export function keepRigReports(out: string): string | undefined {
  if (ownerOf(out, 'result.json') !== 'hsby') return undefined;
  const text = readFileSync(join(out, 'result.json'), 'utf8');
  const startedAt = /^ {2}"startedAt": "([^"]+)"/m.exec(text)?.[1];
  if (startedAt === undefined || !/^ {4}"kind": "rig"/m.test(text)) return undefined;
  return setAside(out, ['result.json', 'record.html', 'junit.xml', 'matrix.csv'], startedAt);
}
