import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatAddress, parseAddress } from '../../../adapters/modbus/address';
import { isLoopback, parseHostPort } from '../../../adapters/modbus/endpoint';
import { joinWords, splitWords } from '../../../adapters/modbus/words';

test('every notation of one register names protocol address 11', () => {
  for (const text of ['400012', 400012, '40012', '4x0012', '4X12', '4:12', '%MW11', ' %mw11 ', 'MW11']) {
    assert.deepEqual(parseAddress(text), { table: 'holding', offset: 11 }, String(text));
  }
});

test('the other tables have their prefixes', () => {
  const tables = { coil: ['000001', '00001', '0:1', '%M0'], discrete: ['100001', '%I0'], input: ['30001', '%IW0'] };
  for (const [table, texts] of Object.entries(tables)) {
    for (const text of texts) assert.deepEqual(parseAddress(text), { table, offset: 0 }, text);
  }
});

test('Modicon bit 1 is the top bit, and IEC bit 0 the bottom one', () => {
  const bits = {
    '400012.1': 15,
    '400012.16': 0,
    '40012/10': 6,
    '4:12:3': 13,
    '%MW11.0': 0,
    '%MW11.3': 3,
    '%MW11:X15': 15,
  };
  for (const [text, bit] of Object.entries(bits))
    assert.deepEqual(parseAddress(text), { table: 'holding', offset: 11, bit });
});

test('a bad address says how to write it', () => {
  assert.throws(
    () => parseAddress(12),
    /could count from 0 or from 1\. Write %MW12 to count from 0, 400012 to count from 1/,
  );
  assert.throws(() => parseAddress('400000'), /count from 1: the first is 400001/);
  assert.throws(() => parseAddress('0x0001'), /or hexadecimal/);
  assert.throws(() => parseAddress('400012.0'), /Modicon bits count from 1/);
  assert.throws(() => parseAddress('%MW11.16'), /count from 0, the least significant, to 15/);
  assert.throws(() => parseAddress('465537'), /65,536 addresses/);
  assert.throws(() => parseAddress('%M1.2'), /single bit/);
  assert.throws(() => parseAddress('%SW61'), /Copy it to a %MW word/);
  assert.throws(() => parseAddress('4000012'), /Write a register as/);
});

test('what is formatted parses back', () => {
  const addresses = [
    { table: 'holding', offset: 65535, bit: 6 },
    { table: 'input', offset: 9999 },
    { table: 'coil', offset: 0 },
    { table: 'discrete', offset: 7 },
  ];
  for (const address of addresses) {
    for (const style of ['iec', 'modicon']) assert.deepEqual(parseAddress(formatAddress(address, style)), address);
  }
});

test('32-bit values are unsigned, in either word order', () => {
  assert.equal(joinWords(0x0001, 0xffff, 'low-first'), 0xffff0001);
  assert.equal(joinWords(0x0001, 0xffff, 'high-first'), 0x0001ffff);
  assert.deepEqual(splitWords(0xffff0001, 'low-first'), [0x0001, 0xffff]);
  assert.deepEqual(splitWords(0xffff0001, 'high-first'), [0xffff, 0x0001]);
});

test('a host is parsed strictly, so that a slip cannot name another device', () => {
  assert.deepEqual(parseHostPort('PLC-A'), { host: 'plc-a', port: 502 });
  assert.deepEqual(parseHostPort('[::1]:5020'), { host: '::1', port: 5020 });
  for (const text of [
    '127.0.0.010',
    '127.1',
    '5021',
    '127.0.0.256:502',
    ':502',
    'tcp://plc',
    'plc:0',
    'plc:70000',
    '',
  ]) {
    assert.throws(() => parseHostPort(text), /is not a network address/, text);
  }
  assert.ok(isLoopback('127.0.0.2'));
  assert.ok(!isLoopback('127.example'));
});
