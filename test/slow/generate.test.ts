import assert from 'node:assert/strict';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { hsby, ROOT, scratch } from '../hsby';

test('generate writes the committed files, --check tells when they differ, and no work is lost', () => {
  const out = scratch();
  const generate = (...args: string[]) => hsby(['generate', '--family', '584', '--out', out, '--json', ...args]);
  assert.equal(generate('--check').status, 1);
  assert.deepEqual(readdirSync(out), []);

  const { folder, files } = generate().json().sets[0];
  for (const name of files) {
    const committed = readFileSync(join(ROOT, 'features/generated/584', name), 'utf8').replaceAll('\r', '');
    assert.equal(readFileSync(join(folder, name), 'utf8'), committed);
  }
  writeFileSync(join(folder, 'own.feature'), 'Feature: mine\n');
  assert.equal(generate('--check').status, 0);

  const [edited, deleted] = files.map((name: string) => join(folder, name));
  appendFileSync(edited, '# mine\n');
  rmSync(deleted);
  const refused = generate();
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /edited since. Nothing was written/);
  assert.match(readFileSync(edited, 'utf8'), /# mine\n$/);
  assert.ok(!existsSync(deleted));
});

test('an exhaustive set holds every transition, and passes', () => {
  const out = scratch();
  const [set] = hsby(['generate', '--family', '584', '--cover', 'transitions', '--out', out, '--json']).json().sets;
  assert.ok(set.transitions.total > 20);
  assert.equal(set.transitions.written, set.transitions.total);
  assert.equal(hsby(['features', out, '--no-html']).status, 0);
});

test('a suite that is too large to write out is refused', () => {
  const { status, stderr } = hsby(['generate', '--suite', 'all', '--cover', 'transitions']);
  assert.equal(status, 2);
  assert.match(stderr, /too large to write out/);
});
