import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../adapters/files/text/read-text';
import { writeAtomically } from '../../adapters/files/text/write-atomically';

/** The files of one run of the generator for one family, by name. */
export interface GeneratedSet {
  readonly folder: string;
  /** Tells this set's files from those of another set in the same folder. */
  readonly name: string;
  readonly files: ReadonlyMap<string, string>;
}

export interface Changes {
  /** The new content of each file that is missing or out of date, by path. */
  readonly write: ReadonlyMap<string, string>;
  /** Files that an earlier run wrote for this set, and that it no longer has. */
  readonly remove: readonly string[];
  /** Files of somebody's own, or generated and then edited, that stand where one of the set's must go. */
  readonly inTheWay: readonly string[];
}

const SEAL = /^# Written by hsby generate \((\S+), \w+\)\. .*\n/;

/** The checksum covers the name too, so a copy is its owner's even before it is edited. */
function sealed(set: string, file: string, body: string): string {
  const checksum = createHash('sha256').update(`${file}\n${body}`).digest('hex').slice(0, 8);
  return `# Written by hsby generate (${set}, ${checksum}). To change it, work on a copy.\n${body}`;
}

/** The set that the file belongs to, if the generator wrote it and nobody has touched it since. */
function ownerOf(folder: string, file: string): { set: string; text: string } | undefined {
  try {
    const text = readText(join(folder, file));
    const [seal = '', set = ''] = SEAL.exec(text) ?? [];
    return text === sealed(set, file, text.slice(seal.length)) ? { set, text } : undefined;
  } catch {
    return undefined;
  }
}

export function changesFor({ folder, name, files }: GeneratedSet): Changes {
  const write = new Map<string, string>();
  const inTheWay: string[] = [];
  for (const [file, body] of files) {
    const [path, text, owner] = [join(folder, file), sealed(name, file, body), ownerOf(folder, file)];
    if (!owner && existsSync(path)) inTheWay.push(path);
    else if (owner?.text !== text) write.set(path, text);
  }
  const present = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];
  const stale = present.filter(
    (file) => file.endsWith('.feature') && !files.has(file) && ownerOf(folder, file)?.set === name,
  );
  return { write, inTheWay, remove: stale.map((file) => join(folder, file)) };
}

export function makeChanges({ write, remove }: Changes): void {
  for (const [path, text] of write) writeAtomically(path, text);
  for (const path of remove) rmSync(path);
}
