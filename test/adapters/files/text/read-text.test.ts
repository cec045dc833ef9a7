import assert from 'node:assert/strict';
import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PACKAGE_ROOT } from '../../../../adapters/files/package-root';
import { readText } from '../../../../adapters/files/text/read-text';
import { writeAtomically } from '../../../../adapters/files/text/write-atomically';
import { FOLDER, written } from './written';

const TEXT = 'name: Süd – 5 €\nfamily: m580\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [form, bytes] of Object.entries({
  'UTF-8': TEXT,
  'UTF-8 with a byte-order mark': `\ufeff${TEXT}`,
  CRLF: TEXT.replaceAll('\n', '\r\n'),
  CR: TEXT.replaceAll('\n', '\r'),
  'UTF-16LE': utf16(`\ufeff${TEXT}`),
  'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
  'UTF-16LE without a mark': utf16(TEXT),
  'UTF-16BE without a mark': utf16(TEXT).swap16(),
  'Windows-1252': Buffer.from('name: S\xfcd \x96 5 \x80\r\nfamily: m580\r\n', 'latin1'),
  'a closing Ctrl-Z': `${TEXT}\x1a`,
})) {
  test(`${form} reads as the same text`, () => assert.equal(readText(written(bytes)), TEXT));
}

test('one line in Windows-1252 does not spoil the UTF-8 lines', () => {
  assert.equal(readText(written(Buffer.concat([Buffer.from('ü\n'), Buffer.from([0xe4])]))), 'ü\nä');
});

test('what is not a text file is named for what it is', () => {
  assert.throws(() => readText(FOLDER), /this is a folder/);
  assert.throws(() => readText(join(FOLDER, 'absent.yaml')), /absent\.yaml: there is no such file\. Check/);
  assert.throws(() => readText(written('PK\x03\x04abc')), /Office document\. Save it as plain text/);
  assert.throws(() => readText(written(Buffer.from([1, 0, 0, 2, 3, 4, 0, 0]))), /binary file/);
  written('', 'Rig.yaml.txt');
  assert.throws(() => readText(join(FOLDER, 'rig.yaml')), /Did you mean Rig\.yaml\.txt\?/);
});

test('the size limit is exact, and a 100 MB file is refused by its stated size', () => {
  assert.equal(readText(written('x'.repeat(2048)), { maxBytes: 2048 }).length, 2048);
  assert.throws(() => readText(written('x'.repeat(2049)), { maxBytes: 2048 }), /the limit is 2 kB/);
  const huge = written('', 'huge.yaml');
  truncateSync(huge, 100 << 20);
  assert.throws(() => readText(huge), /too large at 100 MB: the limit is 1 MB/);
});

test('an atomic write makes the folder, follows a link and leaves no draft', () => {
  const path = join(FOLDER, 'new', 'out.json');
  writeAtomically(path, 'old');
  symlinkSync(path, join(FOLDER, 'link'));
  writeAtomically(join(FOLDER, 'link'), 'new');
  assert.equal(readFileSync(path, 'utf8'), 'new');
  assert.ok(lstatSync(join(FOLDER, 'link')).isSymbolicLink());
  assert.deepEqual(readdirSync(join(FOLDER, 'new')), ['out.json']);
  assert.throws(() => writeAtomically(join(FOLDER, 'new'), ''), /cannot be written: it is a folder/);
  assert.throws(() => writeAtomically(join(path, 'below'), ''), /a part of its path is a file/);
});

test('the package root holds package.json', () => assert.ok(existsSync(join(PACKAGE_ROOT, 'package.json'))));
