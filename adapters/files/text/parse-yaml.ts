import { Composer, Lexer, Parser, type CST, type Document, type YAMLError } from 'yaml';
import type { SourceFile } from './source-file';

export const MAX_DEPTH = 32;

const INDENT =
  'Indent the keys of one block equally, write "key: value" with a space, and quote a value that has ": ".';

const CURES: Readonly<Partial<Record<YAMLError['code'], string>>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_DQ_ESCAPE: 'Double each backslash, or write the path with forward slashes.',
  BAD_SCALAR_START: 'Put the value in quotes.',
  BAD_ALIAS: 'Put a value that begins with * or & in quotes.',
  TAG_RESOLVE_FAILED: 'Put a value that begins with ! in quotes.',
  MISSING_CHAR: 'Look for a missing comma, colon, quote or bracket, here or just above.',
  UNEXPECTED_TOKEN: 'Look for a stray or missing comma, quote or bracket, here or just above.',
};

/** Lexeme by lexeme, so that deep nesting is refused before anything recurses into it. */
function* tokens(source: SourceFile): Generator<CST.Token> {
  const parser = new Parser(source.lines.addNewLine);
  source.lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_DEPTH + 2) {
      throw source.error(
        parser.offset,
        [],
        `the nesting is deeper than ${MAX_DEPTH} levels. Look for unclosed brackets.`,
      );
    }
  }
  yield* parser.end();
}

/** The one document of a YAML or JSON file. */
export function parseYaml(source: SourceFile): Document.Parsed {
  // The library's own check of keys takes quadratic time, and knows nothing of letter case.
  const documents = [...new Composer({ uniqueKeys: false }).compose(tokens(source), true, source.text.length)];
  for (const { errors, warnings } of documents) {
    // YAML reserves a leading %, but %MW11 can mean only one thing.
    const error =
      errors.find(({ code, pos }) => code !== 'BAD_SCALAR_START' || source.text[pos[0]] !== '%') ??
      warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (!error) continue;
    const cause = error.message.slice(0, 120).replace(/\p{Cc}/gu, '?');
    const cure = /end with a/.test(cause) ? 'Close the bracket.' : (CURES[error.code] ?? INDENT);
    throw source.error(error.pos[0], [], `this is not valid YAML or JSON: ${cause}. ${cure}`);
  }
  const [first, second] = documents.filter(({ contents }) => contents && contents.range[0] < contents.range[1]);
  if (!first) throw new Error(`${source.path}: the file is empty, or holds only comments. Check that it was saved.`);
  if (second) throw source.error(second.range[0], [], 'a second document begins here. Remove the "---" line.');
  return first;
}
