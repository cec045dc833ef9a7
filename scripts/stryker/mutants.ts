import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';

interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Mutant {
  /** A hash of what it changes, so that an edit elsewhere leaves both the name and the sample as they are. */
  readonly name: string;
  /** Such as `reference/m580/roles.ts`. */
  readonly file: string;
  readonly location: { readonly start: Position; readonly end: Position };
  readonly mutator: string;
  readonly original: string;
  readonly replacement: string;
}

/** Files of the reference, compiled with Stryker's switches in them. */
export interface Instrumented {
  /** JavaScript, by the name of the source file. */
  readonly code: Readonly<Record<string, string>>;
  /** The id that Stryker gave each switch in this code, by the mutant's name. */
  readonly switches: Readonly<Record<string, string>>;
}

type Ranges = true | Mutant['location'][];
type Found = Omit<Mutant, 'name' | 'original'> & { readonly id: string };

const ROOT = join(__dirname, '..', '..', '..');

/** These move the references' clocks. They are simulator, not firmware, but a score without them would flatter. */
const PACING = ['adapters/chs/simulation/pace.ts', 'adapters/m580/simulation/pace.ts'];

const sourceOf = (file: string): string => readFileSync(join(ROOT, file), 'utf8');
const hash = (...parts: unknown[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');
const identity = ({ file, location, mutator, replacement }: Found | Mutant): string =>
  JSON.stringify([file, location, mutator, replacement]);

async function stryker(
  ranges: ReadonlyMap<string, Ranges>,
): Promise<{ files: readonly { name: string; content: string }[]; found: Found[] }> {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter');
  const ignore = (): boolean => false;
  const quiet = new Proxy({}, { get: () => ignore }) as ConstructorParameters<typeof Instrumenter>[0];
  const { files, mutants } = await new Instrumenter(quiet).instrument(
    [...ranges].map(([name, mutate]) => ({ name, content: sourceOf(name), mutate })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const found = mutants.map(({ id, fileName: file, location, mutatorName: mutator, replacement }) => {
    return { id, file, location, mutator, replacement };
  });
  return { files, found };
}

function textAt({ file, location: { start, end } }: Found): string {
  const lines = sourceOf(file)
    .split('\n')
    .slice(start.line, end.line + 1);
  const text = lines.join('\n');
  return text.slice(start.column, text.length - (lines.at(-1)?.length ?? 0) + end.column);
}

/** Every mutant that Stryker makes of `reference/` and its pacing, in the order of the source. */
export async function allMutants(): Promise<Mutant[]> {
  const files = readdirSync(join(ROOT, 'reference'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => posix.join('reference', ...file.split(sep)))
    .sort();
  const { found } = await stryker(new Map([...files, ...PACING].map((file) => [file, true])));
  const twins = new Map<string, number>();
  return found.map((each) => {
    const { file, location, mutator, replacement } = each;
    const original = textAt(each);
    const change = hash(file, mutator, original, replacement);
    twins.set(change, (twins.get(change) ?? 0) + 1);
    return { name: hash(change, twins.get(change)).slice(0, 8), file, location, mutator, original, replacement };
  });
}

export function sample(mutants: readonly Mutant[], size: number, seed: number): Mutant[] {
  const ranks = mutants.map(({ name }) => hash(seed, name));
  const chosen = new Set(ranks.toSorted().slice(0, size));
  return mutants.filter((_, place) => chosen.has(ranks[place] ?? ''));
}

/** Only the places of these mutants get a switch, so the rest of the reference runs at its full speed. */
export async function instrument(mutants: readonly Mutant[]): Promise<Instrumented> {
  const ranges = new Map<string, Mutant['location'][]>();
  for (const { file, location } of mutants) ranges.set(file, [...(ranges.get(file) ?? []), location]);
  const { files, found } = await stryker(ranges);
  const ids = new Map(found.map((each) => [identity(each), each.id]));
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const switchOf = (mutant: Mutant): string => {
    const id = ids.get(identity(mutant));
    if (id === undefined) throw new Error(`Stryker placed no switch for ${mutant.name} in ${mutant.file}.`);
    return id;
  };
  return {
    code: Object.fromEntries(files.map(({ name, content }) => [name, ts.transpile(content, compilerOptions)])),
    switches: Object.fromEntries(mutants.map((mutant) => [mutant.name, switchOf(mutant)])),
  };
}
