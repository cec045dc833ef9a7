import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { formatDuration, formatShare } from '../../reports/wording';
import { formatCommand, plain } from '../../models/vocabulary/text';

test('a duration is rounded into the next unit, never to 60 of one', () => {
  const seconds = [0.0123, 0.9996, 12.34, 59.97, 61, 3599.7, 3660, 7190, 28_800];
  const shown = ['12 ms', '1 s', '12.3 s', '1 min', '1 min 1 s', '1 h', '1 h 1 min', '2 h', '8 h'];
  assert.deepEqual(seconds.map(formatDuration), shown);
});

test('100% means all', () => {
  assert.deepEqual([formatShare(249_999, 250_000), formatShare(7, 7), formatShare(0, 0)], ['99.9%', '100%', '0%']);
});

test('control characters are spelled out, and other scripts stay', () => {
  assert.equal(plain('a\x1b[2J\r\nb\u202e\ud800 Süd 😀'), 'a\\u001b[2J b\\u202e\\ud800 Süd 😀');
});

test('a shell reads a printed command back as the same words', { skip: process.platform === 'win32' }, () => {
  const words = ["it's", 'two words', '$HOME', '*', '', 'a=b,c'];
  const printed = execFileSync('sh', ['-c', formatCommand(['printf', '%s\\n', ...words])], { encoding: 'utf8' });
  assert.deepEqual(printed.split('\n').slice(0, -1), words);
});
