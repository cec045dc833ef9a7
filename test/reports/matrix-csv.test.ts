import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matrixCsv } from '../../reports/matrix-csv';
import { failing, withUsersText } from './sample-result';

function rowsOf(csv) {
  const cells = (line) => [...`${line},`.matchAll(/"((?:[^"]|"")*)",|([^,]*),/g)];
  return csv
    .slice(1, -2)
    .split('\r\n')
    .map((line) => cells(line).map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare));
}

test('there is a row for each requirement, under the header', () => {
  const csv = matrixCsv(failing());
  assert.equal(csv[0], '\ufeff');
  const [header, ...rows] = rowsOf(csv);
  const named = rows.map((row) => Object.fromEntries(row.map((cell, index) => [header[index], cell])));
  assert.deepEqual(
    named.map((row) => row.Status),
    ['verified', 'failed', 'not run', 'waived', 'inconclusive'],
  );
  assert.deepEqual(named[2], {
    ...{ Requirement: 'R-3', Topic: 'Ring', Title: 'Title of R-3', Status: 'not run', Controllers: '', Checks: '0' },
    ...{ Reason: 'no fixture cuts the ring', Statement: 'Sentence of R-3.', Document: 'System Guide' },
    ...{ Heading: 'Switchover Causes', Family: 'm580', System: 'Bench 1', Kind: 'a rig' },
    Started: '2026-03-04T05:06:07.000Z',
  });
});

test('a name that looks like a formula stays text', () => {
  const cases = {
    '=1+1': "'=1+1",
    '+1': "'+1",
    '-1': "'-1",
    '@SUM(1)': "'@SUM(1)",
    '\t=1': "' =1",
    'a;=1+1': "a;'=1+1",
  };
  for (const [name, cell] of Object.entries({ ...cases, 'a "b", c\nd': 'a "b", c d', 'bay-1': 'bay-1' })) {
    const [header, , waived] = rowsOf(matrixCsv(withUsersText(name)));
    assert.deepEqual([waived[header.indexOf('System')], waived[header.indexOf('Reason')]], [cell, cell]);
  }
});
