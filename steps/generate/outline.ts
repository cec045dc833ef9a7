import type { Side } from '../../models/contract';
import { textOf, type Scenario } from './gherkin-text';
import { bothSides, type Line } from './lines';
import type { Part } from './statement';

/** A scenario's steps, and the controller that they name first. In an outline that one is X, and the other is Y. */
export interface Draft {
  readonly first: Side;
  readonly lines: readonly Line[];
}

function withXAndY(text: string, first: Side): string {
  return text.replace(/\b[AB]\b/g, (side) => (side === first ? '<X>' : '<Y>'));
}

function partsOf({ lines }: Draft): Part[] {
  return lines.flatMap(({ parts, table = [] }) => [...parts, ...table.flat()]);
}

/** Equal for drafts that can be rows of one outline. */
export function shapeOf({ first, lines }: Draft): string {
  const blank = (part: Part): string => (typeof part === 'string' ? withXAndY(part, first) : part.name);
  return JSON.stringify(
    lines.map(({ keyword, parts, table }) => [keyword, parts.map(blank), table?.map((row) => row.map(blank))]),
  );
}

/** Folds drafts of one shape into one scenario. What differs between them becomes a column. */
export function folded(drafts: readonly Draft[]): Pick<Scenario, 'lines' | 'examples'> {
  const [model] = drafts;
  if (!model || drafts.length === 1) return { lines: model?.lines ?? [] };
  const parts = drafts.map(partsOf);
  const columns = new Map<string, readonly string[]>();
  let position = 0;

  const fold = (part: Part): string => {
    const texts = parts.map((row) => textOf(row[position] ?? ''));
    position++;
    if (new Set(texts).size === 1) return textOf(part);
    const mirrorless = drafts.map(({ first }, row) => withXAndY(texts[row] ?? '', first));
    if (new Set(mirrorless).size === 1 || typeof part === 'string') return mirrorless[0] ?? '';
    const isFree = (name: string): boolean => (columns.get(name) ?? texts).join('|') === texts.join('|');
    let name = part.name;
    for (let count = 2; !isFree(name); count++) name = `${part.name} ${count}`;
    columns.set(name, texts);
    return `<${name}>`;
  };

  const lines = model.lines.map(({ keyword, parts, table }) => ({
    keyword,
    parts: parts.map(fold),
    table: table?.map((row) => row.map(fold)),
  }));
  const sides = (['X', 'Y'] as const)
    .map((name, at): [string, readonly string[]] => [name, drafts.map(({ first }) => bothSides(first)[at] ?? '')])
    .filter(([name]) => JSON.stringify(lines).includes(`<${name}>`));
  const all = [...sides, ...columns];
  return {
    lines,
    examples: [all.map(([name]) => name), ...drafts.map((_, row) => all.map(([, texts]) => texts[row] ?? ''))],
  };
}
