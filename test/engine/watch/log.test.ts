import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Log } from '../../../engine/watch/log';

test('every line is passed on, few are kept, and chatter does not push out a flag', () => {
  let printed = 0;
  const log = new Log(() => printed++);
  log.add(0, 'flag', 'early');
  for (let line = 1; line <= 5000; line++) log.add(line, 'info', `line ${line}`);
  const texts = log.entries.map(({ text }) => text);
  assert.deepEqual([printed, texts.length, texts[1], texts.at(-1)], [5001, 502, 'early', 'line 5000']);
  assert.match(texts[0], /leaves out 4500 older lines/);
});
