import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'you may not write there',
  EPERM: 'you may not write there, or another program holds the file',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a part of its path is a file',
};

function replace(path: string, content: string | Uint8Array): void {
  const old = existsSync(path) ? statSync(path) : undefined;
  // Renaming would put a file in the place of a device or a pipe, such as /dev/stdout.
  if (old && !old.isFile()) return writeFileSync(path, content);
  const target = old ? realpathSync(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, content, { flush: true, mode: old?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Makes the folder and writes the file, so that a reader, even after a crash, finds the old content or the new. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    replace(path, content);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path}: cannot be written: ${CAUSES[code] ?? message}. Choose another place.`, { cause: error });
  }
}
