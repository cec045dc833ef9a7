import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as library from '../index';
import { project } from './cli/project';
import { ROOT } from './hsby';

const page = readFileSync(join(ROOT, 'docs/reference/library.md'), 'utf8');

test('the library exports exactly what its page lists', () => {
  const listed = page
    .slice(page.indexOf('| Export'), page.indexOf('| The types'))
    .split('\n')
    .flatMap((row) => [...(row.split('|')[1] ?? '').matchAll(/`(\w+)/g)].map(([, name]) => name));
  assert.deepEqual(Object.keys(library).sort(), listed.sort());
});

test("the page's examples print what their comments say", () => {
  const examples = [...page.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
  assert.equal(examples.length, 2);
  for (const code of examples) {
    const options = {
      cwd: project({ 'example.js': code }),
      env: { ...process.env, NODE_PATH: join(ROOT, 'node_modules') },
    };
    assert.equal(execFileSync(process.execPath, ['example.js'], options).toString().trim(), /\/\/ (.*)/.exec(code)[1]);
  }
});
