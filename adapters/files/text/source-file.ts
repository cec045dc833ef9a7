import { LineCounter } from 'yaml';

/** Keys and list positions, from the top of a file down to one value. */
export type DataPath = readonly (string | number)[];

/** What an editor does to a line without showing it. */
const PITFALLS: readonly (readonly [RegExp, string])[] = [
  [/[“”„‘’]/, 'The line has curly quotes: use straight ones.'],
  [/[\u00a0\u202f]/, 'The line has a no-break space: use a plain one.'],
  [/[\u200b-\u200f\u2060\ufeff]/, 'The line has an invisible character: type it again.'],
  [/^```/, 'Remove the lines of ``` around the text.'],
  [/^\s*\/[/*]/, 'A comment begins with #.'],
];

function pathText(at: DataPath): string {
  const text = at.map((key) => (typeof key === 'number' ? `[${key + 1}]` : `.${key.slice(0, 60)}`)).join('');
  return text.replace(/^\./, '').replace(/\p{Cc}/gu, '?');
}

/** A file's text, and where in it each value stands. */
export class SourceFile {
  readonly lines = new LineCounter();
  readonly #offsets = new Map<string, number>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  mark(at: DataPath, offset: number): void {
    this.#offsets.set(at.join('\n'), offset);
  }

  /** A value that the file leaves out is placed where its nearest parent stands. */
  offsetOf(at: DataPath): number {
    return this.#offsets.get(at.join('\n')) ?? (at.length > 0 ? this.offsetOf(at.slice(0, -1)) : 0);
  }

  lineOf(offset: number): number {
    return Math.max(1, this.lines.linePos(offset).line);
  }

  error(offset: number, at: DataPath, message: string): Error {
    const line = this.lineOf(offset);
    const content = this.text.slice(this.lines.lineStarts[line - 1], this.lines.lineStarts[line]);
    const pitfall = PITFALLS.find(([pattern]) => pattern.test(content))?.[1];
    const parts = [`${this.path}:${line}:`, at.length > 0 && `${pathText(at)}:`, message, pitfall];
    return new Error(parts.filter(Boolean).join(' '));
  }

  errorAt(at: DataPath, message: string): Error {
    return this.error(this.offsetOf(at), at, message);
  }
}
