import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readDescription } from '../../../../adapters/files/sizing/read-description';
import { sizingText } from '../../../../cli/output/sizing-text';
import { size } from '../../../../models/sizing';
import { ROOT, hsby, scratch } from '../../../hsby';

const EXAMPLES = join(ROOT, 'examples/sizing');

function written(content) {
  const path = join(scratch(), 'plant.yaml');
  writeFileSync(path, content);
  return path;
}

test('every example but the overloaded one keeps every limit, and each finding shows its formula and source', () => {
  for (const name of readdirSync(EXAMPLES)) {
    const sizing = size(readDescription(join(EXAMPLES, name)));
    assert.equal(sizing.verdict, name.includes('overloaded') ? 'fail' : 'pass', name);
    assert.equal(new Set(sizing.findings.map(({ id }) => id)).size, sizing.findings.length);
    const text = sizingText(sizing);
    for (const { id, formula, source } of sizing.findings) {
      for (const part of [formula, source.heading, source.document]) assert.ok(part && text.includes(part), id);
    }
    assert.doesNotMatch(text, /undefined|NaN|Infinity/);
  }
});

test('the command exits with 0 if the limits are kept, 1 if one is broken, and 2 for a bad file', () => {
  const kept = hsby(['sizing', join(EXAMPLES, 'quantum.yaml'), '--json']);
  assert.equal(kept.status, 0);
  assert.equal(kept.json().findings.find(({ id }) => id === 'transfer.4x').value, 9008);
  const broken = hsby(['sizing', join(EXAMPLES, 'm580-overloaded.yaml')]);
  assert.equal(broken.status, 1);
  assert.match(broken.stdout, /The MAST period must be above: 10 \/ 1\.5 = 6\.7 ms/);
  assert.match(broken.stdout, /BROKEN +Remote I\/O drops: 10 > 8/);
  const bad = hsby(['sizing', written('cpu: BMEH584040\ndrop: 4\n')]);
  assert.equal(bad.status, 2);
  assert.match(bad.stderr, /plant\.yaml:2: drop: .*"drops"/);
});

test('a description with nothing to check is no pass, and says what to add', () => {
  for (const text of [
    'cpu: BMEH584040',
    'family: quantum-iec\nstateRam: {}',
    'family: 984\ncontrollerBits: 16\nstateRam: {}',
  ]) {
    assert.equal(size(readDescription(written(text))).verdict, 'inconclusive', text);
  }
  assert.equal(size(readDescription(written('cpu: BMEH584040\nholdUp: { dropsMs: 900 }'))).verdict, 'pass');
  const { status, stdout } = hsby(['sizing', written('family: quantum\nstateRam: { holdingRegisters: 64 }')]);
  assert.equal(status, 3);
  assert.match(stdout, /needs commandRegister[^]*Add the keys.*\ninconclusive \(quantum\): 0 limits kept/);
});

test('a faulty description is refused with its line and the cure', () => {
  const quantum = 'family: quantum\nstateRam: { holdingRegisters: 64 }\n';
  for (const [text, message] of [
    ['drops: 4', /neither "cpu" nor "family"/],
    ['version: 2\ncpu: BMEH584040', /:1: .*newer/],
    ['family: 584', /no limits are known/],
    ['family: quantun', /:1: .*quantum/],
    ['family: m580\ncpu: BMEH584040S', /:2: .*not of the family m580/],
    ['cpu: BMEH584040\ntasks:\n  mast: { periodMs: 9 }\n  safe: { periodMs: 20 }', /:4: .*no SAFE task/],
    ['cpu: BMEH584040\ntasks: { mast: { periodMs: 0 } }', /:2: .*at least/],
    ['cpu: BMEH584040\ndrops: 2\nquantumDrops: 3', /:3: .*more than the 2/],
    ['cpu: BMEH584040\naddresses: { main: 10.0.0.256, a: 10.0.0.3, b: 10.0.0.4 }', /:2: addresses\.main/],
    [`${quantum}drops: 4`, /:3: .*no such key/],
    [`${quantum}commandRegister: 300005`, /:3: .*4x register/],
    [`${quantum}transfer: { option: user-defined }`, /:3: .*"everyScan" is missing/],
    ['family: 984\nstateRam: { holdingRegisters: 64 }', /"controllerBits" is missing/],
  ]) {
    assert.throws(() => readDescription(written(text)), message);
  }
});

test('encoding, line ends, letter case and the notation of a register change nothing', () => {
  const text = readFileSync(join(EXAMPLES, 'quantum-additional.yaml'), 'utf8');
  const expected = size(readDescription(written(text)));
  for (const content of [
    `\ufeff${text.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    text.toUpperCase(),
    text.replace('400005', '40005').replace('400010', '"4:10"'),
  ]) {
    assert.deepEqual(size(readDescription(written(content))), expected);
  }
});

test('a number in quotes is that number', () => {
  const { controllerBits } = readDescription(written('{"family": 984, "controllerBits": "16", "stateRam": {}}'));
  assert.equal(controllerBits, 16);
});
