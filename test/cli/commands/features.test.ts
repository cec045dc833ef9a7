import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { hsby, scratch } from '../../hsby';

const GOOD = `@584
Feature: Café
  Scenario: Arrêt de la primaire
    Given controller A is primary and controller B is standby
    When controller A is powered off
    Then controller B is primary
`;

function features(files: Record<string, string | Buffer>, ...args: string[]) {
  const cwd = scratch();
  mkdirSync(join(cwd, 'plant [1]'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, 'plant [1]', name), content);
  return { cwd, ...hsby(['features', '--no-html', '--out', 'out', ...args], { cwd }) };
}

test('files saved on Windows give the same result', () => {
  const crlf = GOOD.replaceAll('\n', '\r\n');
  const files = {
    'plain.feature': GOOD,
    'bom.feature': `\ufeff${crlf}`,
    'utf16le.FEATURE': Buffer.from(`\ufeff${crlf}`, 'utf16le'),
    'utf16be.feature': Buffer.from(`\ufeff${crlf}`, 'utf16le').swap16(),
    'ansi.feature': Buffer.from(crlf, 'latin1'),
  };
  const { status, json } = features(files, 'plant [1]', '--json');
  assert.deepEqual([status, json().verdict], [0, 'pass']);
  assert.deepEqual(
    json().requirements.map(({ topic, title, status }) => [topic, title, status]),
    Array(5).fill(['584: Café', 'Arrêt de la primaire', 'verified']),
  );
});

test("a wrong Then fails, and its author's text stays text in every report", () => {
  const text = GOOD.replace('B is primary', 'B is standby').replace('Arrêt', '=1+1 <script>x</script> \u001b[2J');
  const { status, stdout, cwd } = features({ 'a.feature': text }, 'plant [1]');
  assert.equal(status, 1);
  assert.match(stdout, /B\.role: expected standby, observed primary/);
  assert.ok(!stdout.includes('\u001b'));
  const read = (name: string) => readFileSync(join(cwd, 'out', name), 'utf8');
  for (const name of ['record.html', 'junit.xml']) {
    assert.match(read(name), /&(lt|#60);script/);
    assert.doesNotMatch(read(name), /<script>x/);
  }
  assert.doesNotMatch(read('matrix.csv'), /(^|,)"?=1\+1/m);
});

test('a mistyped step gets its file, its line and the nearest valid step, and spoils the pass', () => {
  const files = { 'a.feature': GOOD, 'b.feature': GOOD.replace('powered off', 'powerd off') };
  const { status, stderr, json } = features(files, 'plant [1]', '--json');
  assert.deepEqual([status, json().verdict], [2, 'inconclusive']);
  assert.match(stderr, /plant \[1\]\/b\.feature:5: .*Did you mean "controller A is powered off"\?/);
});

test('a path with no scenarios is not a pass', () => {
  const { status, json } = features({ 'empty.feature': '', 'bare.feature': 'Feature: x\n' }, 'plant [1]', '--json');
  assert.deepEqual([status, json().verdict], [3, 'inconclusive']);
});

test('an outline without rows spoils the pass, unless the tags leave it out', () => {
  const outline = '@later\nScenario Outline: x\nWhen controller <side> is powered off\nExamples:\n| side |\n';
  const files = { 'a.feature': GOOD + outline };
  const { status, stderr, json } = features(files, 'plant [1]', '--json');
  assert.deepEqual([status, json().verdict], [2, 'inconclusive']);
  assert.match(stderr, /a\.feature:8: This outline has no row to run/);
  assert.equal(features(files, 'plant [1]', '--tags', 'not @later').status, 0);
});

test('a missing path is an error', () => {
  const { status, stderr } = features({}, 'plnt');
  assert.equal(status, 2);
  assert.match(stderr, /no file or folder "plnt"/);
});
