import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counts } from '../../../models/chs/transfer-area';
import { size } from '../../../models/sizing';

const SOUND = {
  family: 'quantum',
  stateRam: counts(4096, 512, 3200, 9600),
  commandRegister: 5,
  nontransfer: { start: 10, length: 4 },
};

const findingsOf = (changes) => size({ ...SOUND, ...changes }).findings;
const valueOf = (id, changes) => findingsOf(changes).find((each) => each.id === id).value;
const brokenBy = (changes) => findingsOf(changes).flatMap(({ id, status }) => (status === 'broken' ? id : []));
const area = (start, length) => ({ nontransfer: { start, length } });

test("the lesson's three examples", () => {
  const sent = (threes, fours) =>
    ['3x', '4x'].map((type) => valueOf(`transfer.${type}`, { stateRam: counts(0, 0, threes, fours) }));
  assert.deepEqual(sent(3200, 9600), [1000, 9008]);
  assert.deepEqual(sent(3200, 7000), [3000, 7000]);
  assert.deepEqual(sent(700, 9600), [700, 9312]);
});

test('user-defined counts are multiples of 16 within state RAM, with 16 registers at least', () => {
  const sending = (...numbers) => brokenBy({ transfer: { option: 'user-defined', everyScan: counts(...numbers) } });
  assert.deepEqual(sending(0, 0, 0, 16), []);
  assert.deepEqual(sending(100, 0, 0, 16), ['transfer.multiples']);
  assert.deepEqual(sending(4112, 0, 0, 16), ['transfer.configured']);
  assert.ok(sending(16, 0, 0, 0).includes('transfer.least-4x'));
});

test('additional data must exist, fit, and take 1 to 255 scans', () => {
  const adding = (additional, scans = 2) =>
    brokenBy({ transfer: { option: 'user-defined-additional', everyScan: counts(2048, 0, 0, 64), additional, scans } });
  assert.deepEqual(adding(counts(2048, 0, 0, 0), 255), []);
  assert.deepEqual(adding(counts(0, 0, 0, 0)), ['transfer.additional']);
  assert.deepEqual(adding(counts(2064, 0, 0, 0)), ['transfer.configured']);
  assert.deepEqual(adding(counts(24, 0, 0, 0)), ['transfer.additional-multiples']);
  assert.deepEqual(adding(counts(16, 0, 0, 0), 256), ['transfer.scans']);
});

test('the command register travels on every scan, outside the non-transfer area', () => {
  const at = (commandRegister, rest = {}) => brokenBy({ commandRegister, ...rest });
  assert.deepEqual(
    [9, 14, 9000].flatMap((register) => at(register)),
    [],
  );
  for (const register of [10, 13]) assert.deepEqual(at(register), ['command.outside-nontransfer']);
  assert.deepEqual(at(9001), ['command.transferred']);
  assert.deepEqual(at(9008, { controlledBy: 'block' }), []);
  assert.deepEqual(at(9600, { transfer: { option: 'all' } }), []);
  const transfer = {
    option: 'user-defined-additional',
    everyScan: counts(0, 0, 0, 64),
    additional: counts(0, 0, 0, 64),
    scans: 2,
  };
  assert.deepEqual(at(65, { transfer }), ['command.transferred']);
});

test('the non-transfer area lies within what travels, and its third register is the status', () => {
  assert.equal(valueOf('nontransfer.status', area(10, 30)), 400012);
  assert.deepEqual(brokenBy(area(9005, 4)), []);
  assert.deepEqual(brokenBy(area(9006, 4)), ['nontransfer.inside']);
  assert.deepEqual(brokenBy(area(10, 3)), ['nontransfer.length']);
  assert.deepEqual(brokenBy(area(10, 0)), []);
  assert.deepEqual(brokenBy({ ...area(10, 0), controlledBy: 'block' }), ['nontransfer.length']);
});

test('the HSBY block leaves out 255 registers on a 16-bit controller, and 8,000 on a 24-bit one', () => {
  for (const [controllerBits, most] of [
    [16, 255],
    [24, 8000],
  ]) {
    assert.deepEqual(brokenBy({ family: '984', controllerBits, ...area(10, most) }), []);
    assert.deepEqual(brokenBy({ family: '984', controllerBits, ...area(10, most + 1) }), ['nontransfer.length']);
  }
});

test('the block alone gives only the 12K area, state RAM has a size, and n + 128 must be an address', () => {
  assert.deepEqual(brokenBy({ controlledBy: 'block', transfer: { option: 'all' } }), ['transfer.option']);
  assert.deepEqual(brokenBy({ stateRamK: 10 }), ['state-ram.size']);
  assert.deepEqual(
    [119, 120].map((modbusAddress) => brokenBy({ modbusAddress })),
    [[], ['modbus-address']],
  );
});

test('the IEC heap formula and size limits', () => {
  const iec = (changes, stateRam = counts(1536, 512, 48, 1872)) => ({
    family: 'quantum-iec',
    stateRam,
    iec: { userProgramBytes: 1544, efbLibraryBytes: 0, dfbInstanceBytes: 14_012, usedProgramDataBytes: 8, ...changes },
  });
  assert.equal(valueOf('iec.heap', iec({ configuredProgramDataBytes: 16_384 })), 15_223);
  assert.equal(valueOf('iec.heap', iec({ usedProgramDataBytes: 10_000 })), 13_031);
  assert.deepEqual(brokenBy(iec({ configuredProgramDataBytes: 16_384, heapRegisters: 15_222 })), [
    'iec.heap-registers',
  ]);
  assert.deepEqual(brokenBy(iec({ userProgramBytes: 583_000, efbLibraryBytes: 680 })), []);
  assert.deepEqual(brokenBy(iec({ userProgramBytes: 583_000, efbLibraryBytes: 681 })), ['iec.program']);
  assert.deepEqual(brokenBy(iec({ dfbInstanceBytes: 115_000 })), ['iec.data']);
  assert.deepEqual(brokenBy(iec({ dfbInstanceBytes: 115_000, heapRegisters: 60_000 })), []);
  assert.deepEqual(brokenBy(iec({ dfbInstanceBytes: 50_000 }, counts(0, 0, 4000, 40_000))), ['iec.state-memory']);
});
