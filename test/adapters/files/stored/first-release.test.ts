import { outcomesAfter } from '../../../../engine/model/outcomes-after';
import { chooseModel } from '../../../../cli/flags/names';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readDescription } from '../../../../adapters/files/sizing/read-description';
import { readReplay } from '../../../../adapters/files/stored/read-replay';
import { readResult } from '../../../../adapters/files/stored/read-result';
import { size } from '../../../../models/sizing';
import { hsby } from '../../../hsby';

/** Files that the first release wrote or shipped. They are never brought up to date. */
const pathOf = (name) => join(__dirname, 'first-release', name);
const stored = (name) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

test('a saved result opens whole', () => {
  const { format, version, harness } = stored('passed.json');
  assert.deepEqual({ format, version, harness, ...readResult(pathOf('passed.json')) }, stored('passed.json'));
});

test('a saved pass that left the rig changed is inconclusive when its reports are written again', () => {
  assert.equal(stored('left-changed.json').verdict, 'pass');
  const { status, json } = hsby(['merge', pathOf('left-changed.json'), '--no-html', '--json']);
  assert.deepEqual([status, json().verdict], [3, 'inconclusive']);
  assert.deepEqual(json().requirements, stored('left-changed.json').requirements);
});

test('a replay file opens whole', () => {
  assert.deepEqual(readReplay(pathOf('replay.json'), chooseModel, outcomesAfter), stored('replay.json'));
});

test('a sizing file gives the same transfer area', () => {
  const { verdict, findings } = size(readDescription(pathOf('sizing.yaml')));
  assert.deepEqual([verdict, findings.find(({ id }) => id === 'transfer.4x').value], ['pass', 9008]);
});
