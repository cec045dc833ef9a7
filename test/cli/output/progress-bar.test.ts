import assert from 'node:assert/strict';
import { test } from 'node:test';
import { progressBar } from '../../../cli/output/progress-bar';

function drawn(terminal) {
  const writes = [];
  const bar = progressBar({ ...terminal, write: (text) => writes.push(text) });
  bar.update(500, 2000, 'step 7: power-on:A');
  bar.clear();
  return writes;
}

test('on a terminal the bar is drawn, and erased at the end', () => {
  const line = `${'█'.repeat(6)}${'░'.repeat(18)} 25%  500/2,000  step 7: power-on:A`;
  assert.deepEqual(drawn({ isTTY: true, columns: 80 }), [`\r\x1b[K${line}\r`, '\r\x1b[K']);
  assert.equal(drawn({ isTTY: true, columns: 30 })[0], `\r\x1b[K${line.slice(0, 29)}\r`);
});

test('a log gets nothing', () => assert.deepEqual(drawn({}), []));
