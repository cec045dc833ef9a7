import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { counts, defaultArea } from '../../../models/chs/transfer-area';
import { everyScanArea } from '../../../reference/chs/transfer-area';

const ofReference = (configured) => everyScanArea({ kind: '12k-only' }, configured);

test("the lesson's three examples come out, in the model and in the reference", () => {
  for (const area of [defaultArea, ofReference]) {
    assert.deepEqual(area(counts(0, 0, 3200, 9600)), counts(0, 0, 1000, 9008));
    assert.deepEqual(area(counts(0, 0, 3200, 7000)), counts(0, 0, 3000, 7000));
    assert.deepEqual(area(counts(0, 0, 700, 9600)), counts(0, 0, 700, 9312));
  }
});

test('the default area keeps to what the lesson says of it, and the reference finds the same', () => {
  const count = fc.oneof(fc.nat(12_000), fc.integer({ min: 980, max: 1020 }), fc.integer({ min: 8980, max: 9020 }));
  const property = fc.property(count, count, count, count, (...numbers) => {
    const configured = counts(...numbers);
    const area = defaultArea(configured);
    assert.deepEqual(ofReference(configured), area);
    const [registers, sent] = [configured, area].map((each) => each['3x'] + each['4x']);
    if (registers <= 10_000) assert.equal(sent, registers);
    else assert.ok(sent >= 10_000 && sent < 10_016, `${sent} registers`);
    assert.ok(area['4x'] === configured['4x'] || area['4x'] % 16 === 0);
    assert.ok(area['0x'] <= 8192 && area['1x'] <= 8192);
  });
  fc.assert(property, { seed: 12, numRuns: 3000 });
});
