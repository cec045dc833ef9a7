import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { test } from 'node:test';
import { UnmappedLog } from '../../../adapters/log/columns-to-start-from';
import { MOST_BYTES } from '../../../adapters/log/lines';
import { readLog } from '../../../adapters/log/read-log';
import { modelOf } from '../../../models/families';
import { judged, read, saved, shuffled } from './historian';

const NOON = Date.UTC(2026, 6, 22, 12);
const iso = (at) => new Date(at).toISOString().slice(0, 19).replace('T', ' ');

/** A row each second, with these roles for so many seconds each. */
function rows(stretches, start = NOON, stamp = iso) {
  const roles = stretches.flatMap(([seconds, A, B]) => Array(seconds).fill(`${A},${B}`));
  return roles.map((both, second) => `${stamp(start + 1000 * second)},${both}`);
}

const table = (lines, header = 'Time,A.role,B.role') => `${[header, ...lines].join('\n')}\n`;
const SWAP = [
  [30, 'primary', 'standby'],
  [30, 'standby', 'primary'],
];

/** Each frame as its second and its roles. */
function framesIn(log) {
  return [...log.frames()].map(({ from, poll }) => {
    const roles = ['A', 'B'].map((side) => poll?.facts[`${side}.role`] ?? poll?.contact[side] ?? 'no rows');
    return `${(from - log.startedAt) / 1000} ${roles.join(' ')}`;
  });
}

const SWAPPED = ['0 primary standby', '30 standby primary'];
const notesOf = ({ notes }) => notes.map(({ text }) => text).join('\n');

test('a stamp is read however it is written', () => {
  const at = Date.UTC(2026, 6, 22, 14, 3, 5);
  for (const [written, isUtc, ms = 0] of [
    ['2026-07-22 14:03:05', false],
    ['2026-07-22T16:03:05.250+02:00', true, 250],
    ['2026-07-22T14:03:05Z', true],
    ['2026-07-22 09:03:05 -0500', true],
    ['7/22/26 2:03:05 PM', false],
    ['22.07.2026 14.03.05', false],
    ['22-Jul-26 14:03:05', false],
    ['"July 22, 2026 2:03:05 p.m."', false],
    ['Wed Jul 22 16:03:05 CEST 2026', true],
    ['Wed Jul 22 14:03:05 2026', false],
    ['14:03:05 22/07/2026', false],
    ['20260722T140305', false],
    [String(at), true],
    [String(at / 1000), true],
    ['46225.585475', false],
  ]) {
    const { startedAt, source } = read(table([`${written},primary,standby`]));
    assert.deepEqual([startedAt, source.isUtc], [at + ms, isUtc], written);
  }
  assert.equal(read(table(['7/22/2026 12:03 AM,primary,standby'])).startedAt, Date.UTC(2026, 6, 22, 0, 3));
  assert.equal(read(table(['2026-07-22 16:03:05,primary,standby']), { zone: 'Europe/Paris' }).startedAt, at);
});

test('dates that could be either way get a question, unless a flag or the file answers it', () => {
  const dated = (...stamps) => table(stamps.map((stamp) => `${stamp},primary,standby`));
  const dayOf = (content, options) => iso(read(content, options).startedAt).slice(0, 10);
  assert.throws(
    () => read(dated('03/04/2026 10:00')),
    /:2: is "03\/04\/2026 10:00" on 3 April 2026 or on 4 March 2026\? .*--dates day-first/,
  );
  assert.equal(dayOf(dated('03/04/2026 10:00'), { dates: 'month-first' }), '2026-03-04');
  assert.equal(dayOf(dated('26/04/03 10:00'), { dates: 'year-first' }), '2026-04-03');
  assert.equal(dayOf(dated('03/04/2026 10:00', '13/04/2026 10:00')), '2026-04-03');
  assert.equal(dayOf(dated('03/04/2026 23:59', '03/05/2026 00:00')), '2026-03-04');
  assert.equal(dayOf(dated('05/05/2026 10:00')), '2026-05-05');
  assert.throws(() => read(dated('13/04/2026 10:00', '04/14/2026 10:00')), /which comes first.*line 2.*line 3/);
});

test('rows in any order, and a file in any encoding and of any length, give the same frames', () => {
  const lines = rows(SWAP);
  for (const order of [shuffled(lines), lines.toReversed()]) assert.deepEqual(framesIn(read(table(order))), SWAPPED);
  const wordy = table(
    lines.map((line) => `${line},${'é'.repeat(20_000)}`),
    'Time,A.role,B.role,Remark',
  );
  const utf16 = Buffer.from(`\ufeff${wordy.replaceAll('\n', '\r\n')}`, 'utf16le');
  for (const bytes of [wordy, wordy.replaceAll('\n', '\r'), utf16, Buffer.from(utf16).swap16()]) {
    const log = read(bytes);
    assert.deepEqual([framesIn(log), log.source.rows, log.source.badRows], [SWAPPED, 60, 0]);
  }
});

test('a bad row is named by its line, and costs no other', () => {
  const lines = rows(SWAP);
  lines[3] = 'yesterday,primary,standby';
  lines[10] = lines[10].replace(',', ',"');
  lines[20] = lines[20].replace(',primary', '');
  lines[40] = lines[40].replace('2026', '2062');
  lines[50] = lines[50].replace('standby', 'stnadby');
  const log = read(table(lines));
  assert.deepEqual(framesIn(log), [...SWAPPED, '50 unsure primary', '51 standby primary']);
  assert.deepEqual([log.source.rows, log.source.badRows], [60, 5]);
  assert.match(
    notesOf(log),
    /line 5: "yesterday" is no date.*\n.*line 12: a quote.*\n.*line 22: it has 2 cells.*\n.*line 42: its time is far.*\n.*line 52: A.role is "stnadby", not one of/,
  );
});

test('a quoted cell may run over lines, and later rows keep their numbers', () => {
  const lines = rows(SWAP).map((line, index) => `${line},${index === 5 ? '"two\nlines"' : ''}`);
  lines[8] = 'never,primary,standby,';
  assert.match(notesOf(read(table(lines, 'Time,A.role,B.role,Remark'))), /60 rows[^]*line 11: "never"/);
});

const long = (samples, header = 'Time,Tag,Value') =>
  table(
    samples.map(([second, ...cells]) =>
      [typeof second === 'number' ? iso(NOON + 1000 * second) : second, ...cells].join(),
    ),
    header,
  );

test('a lost row of a tag that is stored on change makes it unknown, and convicts nobody', async () => {
  const samples = [
    [0, 'A.role', 'primary'],
    [0, 'B.role', 'standby'],
    [100, 'A.role', 'stop'],
    ['12:01:4x', 'B.role', 'primary'],
    [900, 'A.role', 'stop'],
  ];
  const { verdict, text } = await judged(long(samples), { resolutionMs: 1000 });
  assert.equal(verdict, 'inconclusive');
  assert.doesNotMatch(text, /no sequence/);
});

test('bad quality is silence, whichever way the historian codes it', () => {
  for (const [good, bad] of [
    ['Good', 'Bad'],
    [192, 0],
    [100, 0],
    [0, 1],
    ['Good_Provisional', 'Uncertain'],
  ]) {
    const samples = [
      [0, 'A.role', 'primary', good],
      [0, 'B.role', 'standby', good],
      [30, 'A.role', 'primary', bad],
      [30, 'B.role', 'primary', good],
    ];
    assert.deepEqual(framesIn(read(long(samples, 'Time,Tag,Value,Quality'))), [
      '0 primary standby',
      '30 silent primary',
    ]);
  }
  const lines = rows([
    [30, 'primary,Good', 'standby'],
    [30, 'primary,Bad', 'primary'],
  ]);
  assert.deepEqual(framesIn(read(table(lines, 'Time,A.role,A.role Quality,B.role'))), [
    '0 primary standby',
    '30 silent primary',
  ]);
});

test('where a steady log has no rows, nothing is assumed', async () => {
  const lines = rows([
    [60, 'primary', 'standby'],
    [1, 'stop', 'standby'],
    [600, 'stop', 'primary'],
  ]).filter((_, second) => second <= 60 || second > 300);
  const { verdict, text, watch } = await judged(table(lines));
  assert.equal(verdict, 'pass', text);
  assert.match(text, /warning: The log shows nothing for 4 min/);
  assert.ok(watch.redundancy.unknownMs >= 240_000);
});

test('two samples of a tag with one stamp count in the order of the file, if the file has an order', () => {
  const samples = [
    [0, 'A.role', 'primary'],
    [0, 'B.role', 'standby'],
    [60, 'B.role', 'wait'],
    [60, 'B.role', 'standby'],
    [120, 'B.role', 'stop'],
  ];
  assert.deepEqual(framesIn(read(long(samples))).at(1), '60 primary standby');
  const [a, b, c, d, e] = samples;
  assert.deepEqual(framesIn(read(long([a, c, e, b, d]))).at(1), '60 primary unsure');
});

test('the hour that autumn repeats is put in order, or else set aside', () => {
  const change = Date.UTC(2026, 9, 25, 1);
  const paris = (at) => iso(at + (at < change ? 2 : 1) * 3_600_000);
  const lines = rows(
    [
      [4000, 'primary', 'standby'],
      [2000, 'standby', 'primary'],
      [3000, 'primary', 'standby'],
    ],
    change - 5000_000,
    paris,
  );
  const frames = ['0 primary standby', '4000 standby primary', '6000 primary standby'];
  const zoned = read(table(lines), { zone: 'Europe/Paris' });
  assert.deepEqual([framesIn(zoned), zoned.startedAt], [frames, change - 5000_000]);
  const unzoned = read(table(lines));
  assert.deepEqual(framesIn(unzoned), frames);
  assert.match(notesOf(unzoned), /clock goes back an hour at line 5002/);
  const unordered = read(table(shuffled(lines)), { zone: 'Europe/Paris' });
  assert.match(notesOf(unordered), /comes twice.*not judged/);
  const judgedFrames = [...unordered.frames()].filter(({ poll }) => poll);
  assert.ok(judgedFrames.every(({ from, to }) => to <= change - 3_600_000 || from >= change + 3_599_000));
  assert.equal(judgedFrames.at(-1).poll.facts['A.role'], 'primary');
});

const COLUMNS = `
format: hsby-columns
version: 1
tags:
  Mode1: { signal: A.role, values: { 1: primary, 2: standby } }
  Word2: { bits: { 3: B.LOCAL_HSBY_STS.RUN_PRIMARY, 15: B.LOCAL_HSBY_STS.RUN_STANDBY } }
  LinkOk: not A.LOCAL_HSBY_STS.HSBY_LINK_ERROR
  Flow:
`;
const PLANT = table(
  rows([
    [30, 1, '-32768,1,3.5'],
    [30, 2, '16#0008,1,3.6'],
  ]),
  'Time,Mode1,Word2,LinkOk,Flow',
);

test('a columns file maps numbers, bits of a word and inverted bits', () => {
  const log = read(PLANT, { columns: COLUMNS });
  assert.deepEqual([framesIn(log), log.notes.length], [SWAPPED, 1]);
  assert.equal([...log.frames()][0].poll.facts['A.LOCAL_HSBY_STS.HSBY_LINK_ERROR'], false);
});

test('a mistake in a columns file is named by its line', () => {
  for (const [from, to, message] of [
    ['Mode1', 'Mode', /:5: tags.Mode: .* has no such tag.*"Mode1"/],
    ['HSBY_LINK_ERROR', 'HSBY_LINK_ERR', /:7: .*Did you mean "A.LOCAL_HSBY_STS.HSBY_LINK_ERROR"/],
    ['2: standby', '2: spare', /:5: .*give one of .*standby/],
    ['15:', '32:', /:6: .*from 0/],
    ['Flow:', 'Flow: A.role', /:8: .*also given by "Mode1"/],
    ['version: 1', 'version: 2', /reads up to version 1/],
    [/ {2}Word2.*\n/, '', /no tag shows the role of controller B/],
  ]) {
    assert.throws(() => read(PLANT, { columns: COLUMNS.replace(from, to) }), message);
  }
});

test('a log whose tags are unknown offers a columns file, which works once its guesses are accepted', () => {
  const content = table(
    rows([
      [30, '1,0', '0,1,7'],
      [30, '0,1', '1,0,7'],
    ]),
    'Time,PLC_A/Run_Primary,PLC_A/Run_Standby,PLC_B/Run_Primary,PLC_B/Run_Standby,"Flow: ""raw"" #1"',
  );
  let columns;
  assert.throws(
    () => read(content),
    (error) => error instanceof UnmappedLog && !!(columns = error.columns),
  );
  assert.deepEqual(framesIn(read(content, { columns })), SWAPPED);
});

test('what is no log is refused with the cause', () => {
  for (const [content, message] of [
    ['', /is empty/],
    ['Time,A.role,B.role\n', /found no header with rows/],
    ['PK\x03\x04\0\0', /ZIP archive or an Office document/],
    ['x'.repeat(2 << 20), /line is longer than the limit/],
    [table(rows([[5, 'primary', 'wait,wait']]), 'Time,A.role,B.role,b.ROLE'), /two columns are named/],
    [table([`${iso(NOON)},primary,${iso(NOON)},standby`], 'Time,A.role,Time B,B.role'), /a column of times each/],
    [table([...rows(SWAP), 'Time,B.role,A.role']), /:62: a new header/],
  ]) {
    assert.throws(() => read(content), message);
  }
  const huge = saved('');
  truncateSync(huge, MOST_BYTES + 1);
  assert.throws(() => readLog(huge, { model: modelOf('m580') }), /larger than the limit of 1 GB/);
});

test('separators of thousands are read only where every word of the tag has them', () => {
  const wordsOf = (...cells) => {
    const lines = cells.flatMap((cell, tens) =>
      Array.from({ length: 10 }, (_, ones) => `2026-07-22 10:00:${tens}${ones};1;0;${cell};2000`),
    );
    const header =
      'Time;A.LOCAL_HSBY_STS.RUN_PRIMARY;B.LOCAL_HSBY_STS.RUN_PRIMARY;A.APP_BUILDCHANGE_DIFF;B.APP_BUILDCHANGE_DIFF';
    const log = read([header, ...lines].join('\n'));
    const values = [...log.frames()].map(({ poll }) => poll.facts['A.APP_BUILDCHANGE_DIFF']);
    return [values, log.notes.some(({ text }) => /read as thousands/.test(text))];
  };
  assert.deepEqual(wordsOf('529', '3.073', '3.000'), [[529, 3073, 3000], true]);
  assert.deepEqual(wordsOf('529.000', '3.073', '3.000'), [[529, undefined, 3], false]);
  assert.deepEqual(wordsOf('3073', '3.073'), [[3073, undefined], false]);
  assert.deepEqual(wordsOf('2,000', '3,000'), [[2, 3], false]);
});

test('each family is judged on as little as its roles', async () => {
  for (const [family, header, before, after] of [
    ['quantum', 'A.status,B.status', '0x800E,0x802B', '0x800B,0x802E'],
    ['984', 'A.ownRole,B.ownRole', '2,3', '3,2'],
    ['584', 'A.primary,B.primary', '1,0', 'Bad,1'],
    ['m580', 'A.LOCAL_HSBY_STS.RUN_PRIMARY,B.LOCAL_HSBY_STS.RUN_PRIMARY', '1,0', '0,1'],
  ]) {
    const content = table(
      rows([
        [30, ...before.split(',')],
        [30, ...after.split(',')],
      ]),
      `Time,${header}`,
    );
    const { verdict, watch, text } = await judged(content, { family });
    assert.deepEqual([verdict, watch.switchovers.map(({ to }) => to)], ['pass', ['B']], text);
    assert.equal(/do not show whether there is redundancy/.test(text), ['584', 'm580'].includes(family), text);
  }
});

test('a state that nothing explains convicts only if it outlasts the resolution', async () => {
  const stuck = long([
    [0, 'A.role', 'primary'],
    [0, 'B.role', 'standby'],
    [600, 'A.role', 'offline'],
    [900, 'Flow', 3.5],
  ]);
  const unproved = await judged(stuck, { family: 'quantum' });
  assert.equal(unproved.verdict, 'inconclusive');
  assert.match(unproved.text, /Not proved: A is offline and B is standby.*--resolution/);
  const { verdict, text } = await judged(stuck, { family: 'quantum', resolutionMs: 1000 });
  assert.equal(verdict, 'fail', text);
});

test('a synchronisation bit that stays false in a log is named with its cure, and convicts nobody', async () => {
  const { verdict, text } = await judged(
    table(rows([[60, 'primary', 'standby,0']]), 'Time,A.role,B.role,A.MAST_SYNCHRONIZED'),
  );
  assert.equal(verdict, 'inconclusive');
  assert.match(
    text,
    /A is primary and B is standby[^]*A.MAST_SYNCHRONIZED stays false although there is a standby.*lengthen its period/,
  );
});

test('zero bytes, full-width letters and a period after a word change nothing', () => {
  const lines = rows(SWAP);
  lines[0] = `${lines[0].replace('primary', 'ｐｒｉｍａｒｙ')}.\0`;
  const log = read(table(lines));
  assert.deepEqual([framesIn(log), log.source.badRows], [SWAPPED, 0]);
});
