import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { ROOT } from './hsby';

const eslint = new ESLint({ cwd: ROOT });

async function isRefused(filePath, line) {
  const [{ messages }] = await eslint.lintText(`${line}\n`, { filePath });
  return messages.some(({ ruleId }) => ruleId?.endsWith('no-restricted-imports'));
}

for (const [file, line, refused] of [
  ['reference/m580/x.ts', "import type { Side } from '../../models/contract';", true],
  ['models/m580/rules/x.ts', "import { Pair } from '../../../reference/m580';", true],
  ['engine/x.ts', "import { modelOf } from '../models/families';", true],
  ['engine/x.ts', "import type { Model } from '../models/contract';", false],
  ['adapters/m580/faults/x.ts', "import { m580 } from '../../../models/m580';", true],
  ['adapters/m580/x.ts', "import { Clock } from '../../reference/clock';", false],
  ['reports/x.ts', "import { fits } from '../models/vocabulary/facts';", false],
  ['reference/x.ts', "import { fits } from '../models/vocabulary/facts';", true],
  ['reports/x.ts', "import { run } from '../engine/run/run';", true],
  ['steps/run/x.ts', "import { notice } from '../../cli/notice';", true],
] as const) {
  test(`the linter ${refused ? 'refuses' : 'allows'} in ${file}: ${line}`, async () => {
    assert.equal(await isRefused(file, line), refused);
  });
}

/** The source files that a file imports or requires, for their values or only for their types. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'), true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '')))
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? []);
}

test('no file imports itself through others, not even for a type', () => {
  const done = new Set();
  const circles = [];
  const visit = (file, path) => {
    if (path.includes(file))
      circles.push([...path.slice(path.indexOf(file)), file].map((one) => relative(ROOT, one)).join(' -> '));
    else if (!done.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...path, file]);
      done.add(file);
    }
  };
  visit(join(ROOT, 'index.ts'), []);
  assert.ok(done.has(join(ROOT, 'models', 'contract.ts')), 'imports of types are followed');
  for (const folder of ['models', 'engine', 'reference', 'adapters', 'steps', 'reports', 'cli', 'bench', 'scripts']) {
    const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((file) => file.endsWith('.ts'));
    for (const file of files) visit(join(ROOT, folder, file), []);
  }
  assert.deepEqual(circles, []);
});
