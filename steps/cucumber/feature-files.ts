import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { PACKAGE_ROOT } from '../../adapters/files/package-root';
import { readText } from '../../adapters/files/text/read-text';

export interface FeatureFile {
  /** As it is shown to people. */
  readonly path: string;
  /** Decoded, however it was saved. */
  readonly text: string;
  /** Only the scenarios at these lines were asked for. Empty: all. */
  readonly lines: readonly number[];
}

export const SHIPPED_FEATURES = join(PACKAGE_ROOT, 'features');

function shown(path: string): string {
  const inside = relative(process.cwd(), resolve(path));
  return (inside.startsWith('..') || isAbsolute(inside) ? resolve(path) : inside).replaceAll('\\', '/');
}

function filesIn(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const names = readdirSync(folder).filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return filesIn(path, visited);
    return /\.feature$/i.test(name) ? [path] : [];
  });
}

function isThere(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** Reads the files that these arguments name: a file, a folder, or `FILE:LINE`. */
export function readFeatureFiles(paths: readonly string[]): FeatureFile[] {
  const wanted = new Map<string, { path: string; lines: number[] }>();
  for (const typed of paths) {
    const [, path = typed, places] = isThere(typed) ? [] : (/^(.+?)((?::\d+)+)$/.exec(typed) ?? []);
    if (!isThere(path))
      throw new Error(
        `There is no file or folder ${JSON.stringify(typed)}. Name a .feature file, or a folder of them.`,
      );
    const lines = places?.slice(1).split(':').map(Number) ?? [];
    for (const file of statSync(path).isDirectory() ? filesIn(path, new Set()) : [path]) {
      const earlier = wanted.get(resolve(file));
      const whole = lines.length === 0 || earlier?.lines.length === 0;
      wanted.set(resolve(file), { path: shown(file), lines: whole ? [] : [...(earlier?.lines ?? []), ...lines] });
    }
  }
  return [...wanted.values()].map(({ path, lines }) => ({ path, lines, text: readText(path) }));
}
