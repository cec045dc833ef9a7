import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Renewal } from '../../../cli/commands/watch/renewal';
import { hsby, scratch } from '../../hsby';

test('a log with unknown tags offers a columns file, and with that it gives a record', () => {
  const cwd = scratch();
  const rows = ['10:00,1,0', '10:01,1,0', '10:02,0,1', '10:03,0,1'].map((row) => `03/04/2026 ${row}`);
  writeFileSync(join(cwd, 'a&b.csv'), ['Time,PLC_A.Primary,PLC_B.Primary', ...rows].join('\n'));
  const args = ['watch', '--from', 'a&b.csv', '--out', 'out', '--no-html'];
  const refused = hsby([...args, '--family', '584'], { cwd });
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /no tag shows the role of either controller.*--columns out.columns.yaml/);
  const { status, stdout } = hsby([...args, '--columns', 'out/columns.yaml', '--dates', 'day-first'], { cwd });
  assert.equal(status, 0, stdout);
  assert.match(
    readFileSync(join(cwd, 'out/watch.log'), 'utf8'),
    /2026-04-03T10:02:00.000 +warning Switchover from A to B/,
  );
  const record = readFileSync(join(cwd, 'out/record.html'), 'utf8');
  assert.match(record, /<h2>Timeline<[^]*<svg[^]*A to B/);
  assert.doesNotMatch(record, /a&b/);
  // The log names no zone.
  assert.doesNotMatch(record, /\d UTC/);
  assert.match(readFileSync(join(cwd, 'out/matrix.csv'), 'utf8'), /2026-04-03T10:00:00.000\r/);
});

test('a record is renewed soon after news, now and then without, and never twice at once', async () => {
  let [now, finish] = [0, () => undefined];
  const savedAt = [];
  const renewal = new Renewal(
    () => new Promise((done) => (savedAt.push(now), (finish = done))),
    () => now,
  );
  for (; now <= 40_000; now += 1000) {
    if (now === 1000) renewal.noteNews();
    renewal.renewIfDue(() => ({}));
    renewal.renewIfDue(() => ({}));
    finish();
    await renewal.finish();
  }
  assert.deepEqual(savedAt, [0, 2000, 32_000]);
});
