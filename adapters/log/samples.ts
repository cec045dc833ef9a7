import type { Note } from '../../engine/watch/watched';
import { quoted } from '../files/text/nearest';
import type { BadRows } from './bad-rows';
import { NO_HOUR } from './rows';
import type { Table } from './table';
import { plainly } from './tags';
import { EMPTY, expectedOf, goodAmong, groupedAmong, SILENT, UNKNOWN, valueOf } from './values';

/** What one row says of one tag. */
export interface Sample {
  readonly tag: number;
  readonly value: number;
}

export interface Samples {
  /** By the number of a row's content. */
  readonly ofContent: readonly (readonly Sample[])[];
  readonly notes: readonly Note[];
}

/** A historian leaves a cell empty where a tag has no sample. A logger that fills every row does so where it could not read. */
function isEmptySilent({ rows }: Table, contents: readonly (readonly Sample[])[]): boolean {
  const isFull = contents.map((samples) => samples.every(({ value }) => value !== EMPTY));
  let repeated = 0;
  for (let row = 1; row < rows.length; row++) {
    if (rows.content(row) === rows.content(row - 1) && isFull[rows.content(row)]) repeated++;
  }
  return 4 * repeated > rows.length;
}

/** Reads each distinct content once. A value that cannot be read costs its own cell and no other. */
export function samplesOf(
  table: Table,
  roles: readonly string[],
  good: readonly string[] | undefined,
  bad: BadRows,
): Samples {
  const { rows, tags, contents } = table;
  const qualities = [...new Set(contents.flatMap((cells) => cells.map(({ quality }) => quality)))];
  const goodOnes = new Set(good ? ['', ...good.map(plainly)] : goodAmong(qualities));
  const words = tags.map(() => new Set<string>());
  for (const cells of contents)
    for (const { tag, text } of cells) if (tags[tag]?.kind === 'number') words[tag]?.add(text);
  const grouped = groupedAmong(words.map((texts) => [...texts]));
  const flaws: string[] = [];
  const read = contents.map((cells, content) =>
    cells.map(({ tag, text, quality }): Sample => {
      const own = tags[tag];
      if (!own || !goodOnes.has(quality)) return { tag, value: SILENT };
      const value = valueOf(grouped[tag] ? text.replace(/[.,]/, '') : text, own, roles);
      if (value === undefined)
        flaws[content] ??=
          `${own.name} is ${quoted(text.trim())}, not ${expectedOf(own, roles)}. It counts as unknown.`;
      return { tag, value: value ?? UNKNOWN };
    }),
  );
  for (let row = 0; flaws.length > 0 && row < rows.length; row++) {
    const flaw = flaws[rows.content(row)];
    if (flaw !== undefined && rows.hour(row) !== NO_HOUR) bad.add(rows.line(row), flaw);
  }
  const isSilent = isEmptySilent(table, read);
  const ofContent = read.map((samples) =>
    samples.flatMap(({ tag, value }) =>
      value !== EMPTY ? [{ tag, value }] : isSilent ? [{ tag, value: SILENT }] : [],
    ),
  );
  const others = qualities.filter((quality) => !goodOnes.has(quality) && !quality.startsWith('bad'));
  const example = grouped.find(Boolean);
  const texts = [
    others.length > 0 &&
      !good &&
      `A quality of ${others.slice(0, 6).map(quoted).join(' or ')} counts as bad. If it is good, list it under "good" in a columns file.`,
    example && `Numbers such as ${quoted(example)} are read as thousands, not as fractions.`,
  ];
  return { ofContent, notes: texts.flatMap((text): Note[] => (text ? [{ level: 'info', text }] : [])) };
}
