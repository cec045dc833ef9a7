import { outFolder } from '../../../cli/job/out-folder';
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { saveReports } from '../../../cli/output/conclude';
import { startIn } from '../../../adapters/files/out-folder/start';
import { readResult } from '../../../adapters/files/stored/read-result';
import { hsby, scratch } from '../../hsby';
import { failing, passing } from '../../reports/sample-result';
import { QUICK, quickFault } from '../project';

test("a folder that cannot be made, or holds another's file under our name, is refused", () => {
  const out = scratch();
  writeFileSync(join(out, 'result.json'), '{}');
  assert.throws(() => startIn(outFolder(join(out, 'result.json', 'x'))), /a file is in the way.*--out/);
  assert.throws(() => startIn(outFolder(out)), /result.json was not written by hsby/);
});

const EMULATED = { system: { name: 'served', kind: 'emulator' } };
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes('.'))
    .sort();

test("a start moves every report of the last run away, and nobody else's file, no replay and no history", async () => {
  const out = scratch();
  const others = ['allure-history/history.json', 'allure-results/0b0c-result.json', 'notes.txt', 'replays/x.json'];
  await saveReports(passing(EMULATED), { out, html: false });
  for (const name of ['allure-history', 'allure-report', 'replays']) mkdirSync(join(out, name));
  writeFileSync(join(out, 'allure-report/index.html'), '<!-- Written by hsby -->');
  const reports = filesIn(out);
  for (const name of others) writeFileSync(join(out, name), name);
  startIn(outFolder(out));
  const moved = reports.map((name) => join('earlier/2026-03-04T05-06-07', name));
  assert.deepEqual(filesIn(out), [...others, ...moved].sort());
});

test("earlier/ keeps five runs of an emulator, all of a rig, and the user's files", async (context) => {
  context.mock.method(console, 'error', () => {});
  const out = scratch();
  await saveReports(failing(), { out, html: false });
  for (let day = 1; day <= 9; day++) {
    await saveReports(passing({ ...EMULATED, startedAt: `2026-04-0${day}T00:00:00.000Z` }), { out, html: false });
    if (day === 2) writeFileSync(join(out, 'earlier/2026-04-01T00-00-00/mine.txt'), '');
  }
  const days = readdirSync(join(out, 'earlier')).map((name) => name.slice(5, 10));
  assert.deepEqual(days.sort(), ['03-04', '04-01', '04-04', '04-05', '04-06', '04-07', '04-08']);
  assert.deepEqual(readdirSync(join(out, 'earlier/2026-04-01T00-00-00')), ['mine.txt']);
  assert.equal(readResult(join(out, 'earlier/2026-03-04T05-06-07/result.json')).verdict, 'fail');
});

for (const args of [
  ['run', '--suite', 'nonsense'],
  ['replay', 'missing.json'],
  ['features', 'missing.feature'],
  ['watch', '--rig', 'missing.yaml'],
  ['merge', 'missing'],
]) {
  test(`${args.join(' ')} is refused, and leaves no old pass`, async () => {
    const out = scratch();
    await saveReports(passing(EMULATED), { out, html: false });
    assert.equal(hsby([...args, '--out', out]).status, 2);
    assert.deepEqual(
      filesIn(out).filter((name) => !name.startsWith('earlier')),
      [],
    );
  });
}

test('a report that cannot be written costs neither the exit status nor the others', async () => {
  const out = scratch();
  for (const name of ['result.json', 'junit.xml']) mkdirSync(join(out, name));
  const { status, stdout, stderr } = hsby(['run', ...QUICK, '--fault', await quickFault(), '--out', out]);
  assert.equal(status, 1);
  assert.match(stdout, /^FAIL[^]*For CI +\(not written\)/);
  assert.match(stderr, /result.json was not written[^]*junit.xml was not written/);
  assert.ok(
    ['record.html', 'matrix.csv', 'allure-results/categories.json'].every((name) => existsSync(join(out, name))),
  );
});

test('a saved result that is newer, damaged or cut off is refused', async () => {
  const files = await saveReports(passing(), { out: scratch(), html: false });
  const text = readFileSync(files.result, 'utf8');
  for (const [changed, message] of [
    [text.replace('"version": 1', '"version": 2'), /has version 2.*Update hsby/],
    [text.replace('"verified"', '"fine"'), /damaged: \/requirements\/0\/status/],
    [text.slice(0, 300), /not whole JSON/],
    ['null', /not a saved result/],
  ]) {
    writeFileSync(files.result, changed);
    assert.throws(() => readResult(files.result), message);
  }
});
