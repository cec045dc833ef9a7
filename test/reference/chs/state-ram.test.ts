import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMMAND, STATUS } from '../../../reference/chs/registers';
import { layOut } from '../../../reference/chs/state-ram';
import { defaultArea, scheduleOf } from '../../../reference/chs/transfer-area';

const counts = (coils, inputs, inputRegisters, holding) => ({
  '0x': coils,
  '1x': inputs,
  '3x': inputRegisters,
  '4x': holding,
});

test("the default transfer area is that of the lesson's three examples", () => {
  assert.deepEqual(defaultArea(counts(9600, 9600, 3200, 9600)), counts(8192, 8192, 1000, 9008));
  assert.deepEqual(defaultArea(counts(16, 16, 3200, 7000)), counts(16, 16, 3000, 7000));
  assert.deepEqual(defaultArea(counts(16, 16, 700, 9600)), counts(16, 16, 700, 9312));
});

test('after eighty coils and eighty inputs, the 3x registers begin at word 17', () => {
  assert.equal(layOut(counts(80, 80, 16, 16), 0).start['3x'] + 1, 17);
});

test('528 additional registers over three scans go as 512 and 16', () => {
  const layout = layOut(counts(0, 0, 0, 1024), 0);
  const option = {
    kind: 'additional',
    everyScan: counts(0, 0, 0, 16),
    additional: counts(0, 0, 0, 528),
    scans: 3,
  } as const;
  const words = scheduleOf(layout, option, { first: 10, length: 4 }).map((runs) =>
    runs.reduce((sum, { from, to }) => sum + to - from, 0),
  );
  assert.deepEqual(words, [12 + 512, 12 + 16]);
});

test('bit 1 of a register is its most significant', () => {
  assert.deepEqual(COMMAND, {
    override: 0x0001,
    run: { A: 0x0002, B: 0x0004 },
    mismatchAllowed: 0x0008,
    execUpgrade: 0x0010,
    portFixed: [0x0100, 0x0200, 0x0400],
  });
  const { mismatch, designatedB, interfaceFault, active } = STATUS;
  assert.deepEqual([mismatch, designatedB, interfaceFault, active], [0x0010, 0x0020, 0x4000, 0x8000]);
});
