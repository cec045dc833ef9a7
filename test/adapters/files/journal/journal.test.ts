import { outFolder } from '../../../../cli/job/out-folder';
import assert from 'node:assert/strict';
import { appendFileSync, copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { Journal, refuseOtherParameters } from '../../../../adapters/files/journal/journal';
import { earlierJournal, openJournal } from '../../../../adapters/files/out-folder/keep-journal';
import { readJournal } from '../../../../adapters/files/journal/read-journal';
import { scratch } from '../../../hsby';

const settled = (facts, at = 1) => ({ kind: 'step', at, event: 'swap:A', applied: { kind: 'settled', facts } });
const ENTRIES = [
  { kind: 'found', at: 1, facts: { 'A.role': 'off' } },
  { kind: 'intent', at: 2, event: 'swap:A' },
  settled({ 'A.role': 'primary', time: { min: 1, max: 2 } }),
  settled({ 'A.role': ['off', 'error'] }),
  { kind: 'step', at: 3, event: 'swap:B', applied: { kind: 'inconclusive', reason: 'Relais Süd' } },
  { kind: 'restarted', at: 4 },
];

function written(entries, path = join(scratch(), 'journal.jsonl')) {
  const journal = Journal.begin(path, { family: 'm580' }, false);
  for (const entry of entries) journal.append(entry);
  journal.close();
  return path;
}

function carriedOn(path, entries) {
  const journal = Journal.carryOn(path, readJournal(path), false);
  for (const entry of entries) journal.append(entry);
  journal.finish();
  journal.close();
  return readJournal(path);
}

test('any observations are read back as they were, across a resume too', () => {
  const facts = fc.dictionary(
    fc.constantFrom('a', 'b', 'c'),
    fc.constantFrom(0, false, '', 'x', ['x'], { min: 0, max: 1 }),
  );
  const steps = fc.array(
    facts.map((each) => settled({ ...each })),
    { maxLength: 12 },
  );
  const path = join(scratch(), 'journal.jsonl');
  const law = fc.property(steps, steps, (first, second) => {
    const stored = carriedOn(written(first, path), [...second, ...first, ...second]);
    assert.deepEqual(stored.entries, [...first, ...second, ...first, ...second]);
  });
  fc.assert(law, { seed: 1, numRuns: 100 });
});

test('whatever else an entry or its outcome holds is read back too', () => {
  const entries = [
    { ...ENTRIES[0], seen: [1] },
    { ...ENTRIES[2], seen: 'x', more: 0, applied: { ...ENTRIES[2].applied, by: { word: true }, seen: null } },
    { ...ENTRIES[3], applied: { ...ENTRIES[3].applied, premises: ['A.role'] } },
    { ...ENTRIES[4], tries: 2, applied: { ...ENTRIES[4].applied, acted: false } },
  ];
  assert.deepEqual(readJournal(written(entries)).entries, entries);
});

test('a journal of version 1 is carried on whole, and is bound to a rig by its next step', () => {
  const path = join(scratch(), 'journal.jsonl');
  copyFileSync(join(__dirname, 'version-1.jsonl'), path);
  const old = readJournal(path);
  assert.deepEqual([old.header.version, old.entries.length, old.rig], [1, 7, undefined]);
  for (const entries of [[ENTRIES[0]], [ENTRIES[1]]]) {
    assert.deepEqual([readJournal(path).sittings, readJournal(path).rig], [[old.header.startedAt], undefined]);
    const journal = Journal.carryOn(path, readJournal(path), false, 'here');
    for (const entry of entries) journal.append(entry);
    journal.close();
  }
  const { header, entries, rig, sittings } = readJournal(path);
  assert.deepEqual([header, rig, sittings.length], [{ ...old.header, version: 2 }, 'here', 2]);
  assert.deepEqual(entries, [...old.entries, ENTRIES[0], ENTRIES[1]]);
});

test('a journal cut off at any byte keeps every whole line, and can be carried on', () => {
  const path = written(ENTRIES);
  const bytes = readFileSync(path);
  for (let length = 0; length <= bytes.length; length++) {
    writeFileSync(path, bytes.subarray(0, length));
    const whole = bytes.subarray(0, length).filter((byte) => byte === 10).length;
    if (whole === 0) {
      assert.equal(readJournal(path), undefined);
      continue;
    }
    assert.equal(readJournal(path).finished, false);
    const stored = carriedOn(path, [ENTRIES[2]]);
    assert.deepEqual([stored.entries, stored.finished], [[...ENTRIES.slice(0, whole - 1), ENTRIES[2]], true]);
  }
});

test('damage before the last line is refused, with its place', () => {
  const path = written(ENTRIES);
  appendFileSync(path, '\0\0\0\n');
  assert.deepEqual(readJournal(path).entries, ENTRIES);
  appendFileSync(path, '{"kind":"restarted","at":5}\n');
  assert.throws(() => readJournal(path), /journal.jsonl:8: this line of the journal is damaged/);
});

test('a newer version, and other parameters, are refused', () => {
  const path = written([]);
  const now = { family: '584', '--seed': '2' };
  assert.throws(
    () => refuseOtherParameters(path, readJournal(path).header, now),
    /family was m580 and is now 584; --seed was not given and is now 2/,
  );
  writeFileSync(path, readFileSync(path, 'utf8').replace('"version":2', '"version":3'));
  assert.throws(() => readJournal(path), /has version 3, and this hsby reads version 2/);
});

test('an observation that comes again takes a short line', () => {
  const wide = (role) => Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`A.FIELD_${index}`, role]));
  const path = written(Array.from({ length: 1000 }, (_, index) => settled(wide(index % 2))));
  assert.ok(statSync(path).size < 1000 * 70);
});

test('an unfinished journal is moved aside with a notice, not written over', (context) => {
  const said = context.mock.method(console, 'error', () => {});
  const out = scratch();
  written(ENTRIES, join(out, 'journal.jsonl'));
  openJournal(outFolder(out), earlierJournal(out, false), { resume: false, parameters: {}, kind: 'emulator' }).close();
  const [, folder] = /was moved to (.*)\. To carry/.exec(said.mock.calls[0].arguments[0]);
  assert.deepEqual(earlierJournal(folder, true).entries, ENTRIES);
  assert.deepEqual(earlierJournal(out, true).entries, []);
});
