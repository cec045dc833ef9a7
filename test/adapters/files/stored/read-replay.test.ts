import { outcomesAfter } from '../../../../engine/model/outcomes-after';
import { chooseModel } from '../../../../cli/flags/names';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readReplay } from '../../../../adapters/files/stored/read-replay';
import { scratch } from '../../../hsby';

function read(content) {
  const path = join(scratch(), 'case.yaml');
  writeFileSync(path, content);
  return readReplay(path, chooseModel, outcomesAfter);
}

test('a file written by a user, on Windows, reads like a clean one', () => {
  const text = '\ufeffFamily: M580\r\nevents:\r\n  - Power-On:a\r\n';
  assert.deepEqual(read(Buffer.from(text, 'utf16le')), { family: 'm580', from: [], events: ['power-on:A'] });
  assert.equal(read('family: 584\nevents: [power-on:A]').family, '584');
});

test('a slip is named at its line', () => {
  const events = (...names) => `family: m580\nevents:\n${names.map((name) => `  - ${name}\n`).join('')}`;
  assert.throws(() => read(events('power-on:A', 'lnk:down')), /case.yaml:4.*Did you mean "link:down"/);
  assert.throws(
    () => read(events('power-on:A', 'power-on:A')),
    /case.yaml:4.*power-on:A is impossible at this point: \w/,
  );
  assert.throws(() => read('family: m508\nevents: []'), /case.yaml:1.*Did you mean "m580"/);
  assert.throws(() => read('family: m580'), /events/);
});

test('a newer version is refused as such', () => {
  assert.throws(() => read('{ "version": 2, "family": "m580", "moves": [] }'), /version 2/);
});
