import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { saveReports } from '../../cli/conclude';
import { prepareOut } from '../../cli/out-folder';
import { readResult } from '../../cli/stored/read-result';
import { scratch } from '../hsby';
import { failing, passing } from '../reports/sample-result';

test("a folder that cannot be made, or holds another's file under our name, is refused", () => {
  const out = scratch();
  writeFileSync(join(out, 'result.json'), '{}');
  assert.throws(() => prepareOut(join(out, 'result.json', 'x')), /a file is in the way.*--out/);
  assert.throws(() => prepareOut(out), /result.json was not written by hsby/);
});

test("a real rig's reports are moved aside by the next run, and an emulator's are replaced", async (context) => {
  context.mock.method(console, 'error', () => {});
  const out = scratch();
  const emulated = passing({ system: { name: 'served', kind: 'emulator' } });
  for (const result of [emulated, failing()]) await saveReports(result, { out, html: false });
  assert.ok(!existsSync(join(out, 'earlier')));
  await saveReports(emulated, { out, html: false });
  const kept = join(out, 'earlier', '2026-03-04T05-06-07');
  assert.deepEqual(readdirSync(kept).sort(), ['junit.xml', 'matrix.csv', 'record.html', 'result.json']);
  assert.deepEqual(readResult(join(kept, 'result.json')), failing());
});

test('a saved result that is newer, damaged or cut off is refused', async () => {
  const { files } = await saveReports(passing(), { out: scratch(), html: false });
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
