import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readData } from '../../../../adapters/files/text/read-data';
import { written } from './written';

const SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    version: { type: 'integer', maximum: 1 },
    name: { type: 'string' },
    wordOrder: { enum: ['low-first', 'high-first'] },
    scanMs: { description: 'The scan time.', type: 'number', minimum: 1, examples: [20] },
    safe: { type: 'boolean' },
    drops: { type: 'array', items: { $ref: '#/definitions/drop' } },
    free: {},
  },
  definitions: {
    drop: { type: 'object', required: ['id'], properties: { id: { type: 'integer' }, kB: { type: 'number' } } },
  },
};

const read = (text) => readData(written(text), SCHEMA).data;

test('YAML and JSON give the same data', () => {
  const data = { name: 'x', drops: [{ id: 1 }] };
  assert.deepEqual(read('name: x\ndrops:\n  - id: 1\n'), data);
  assert.deepEqual(read(JSON.stringify(data, null, '\t')), data);
});

test('keys, choices, numbers and flags are taken as people type them', () => {
  assert.deepEqual(read('WORD_ORDER: High First\nscan-ms: "20"\nSafe: Yes\nDrops: [{ ID: 2 }]'), {
    wordOrder: 'high-first',
    scanMs: 20,
    safe: true,
    drops: [{ id: 2 }],
  });
});

test('text stays as it was typed, whatever YAML would make of it', () => {
  for (const name of ['000001', '400012.10', '0x0001', '%MW11.3', 'true', '1e3']) {
    assert.deepEqual(read(`name: ${name}`), { name });
  }
});

test('a heading with nothing under it is left out', () => assert.deepEqual(read('drops:\n#  - id: 1\n'), {}));

test('anchors and merges work', () => {
  assert.deepEqual(read('drops:\n  - &d { id: 1, kB: 3 }\n  - { id: 2, <<: *d }').drops[1], { id: 2, kB: 3 });
});

test('__proto__ is a key like any other', () => {
  assert.deepEqual(Object.keys(read('free: { __proto__: { polluted: 1 } }').free), ['__proto__']);
});

for (const [text, message] of [
  ['name: x\nwordOder: low-first', /file\.yaml:2: wordOder: there is no such key\. Did you mean "wordOrder"\?/],
  ['wordOrder: low', /:1: wordOrder: it cannot be "low"\. Did you mean "low-first"\?/],
  ['\nscanMs: 20 ms', /:2: scanMs: it must be a number, not "20 ms"\. The scan time\. Example: 20/],
  ['scanMs: 0', /it must be at least 1, not 0/],
  ['scanMs: .inf', /it must be a number/],
  ['drops:\n  - id: 1\n  - kB: 2', /:3: drops\[2\]: "id" is missing/],
  ['name: a\nName: b', /:2: "name" is also on line 1\. Keep one\./],
  ['{"name": "a",\n"name": "b"}', /:2: "name" is also on line 1/],
  ['version: 2\nnovelty: 1', /:1: version: the file has version 2.*Install a newer/],
  ['drops:\n\t- id: 1', /:2: this is not valid YAML or JSON.*Indent with spaces/],
  ['name: "C:\\rigs\\q"', /Double each backslash/],
  ['{"name": "a"', /not valid YAML or JSON/],
  ['wordOrder: “low-first”', /curly quotes/],
  ['```yaml\nname: a\n```', /Remove the lines of ```/],
  ['name: a\n---\nname: b', /:2: a second document/],
  ['# nothing\n', /the file is empty/],
  ['- a', /it must be a block of keys, not a list/],
  ['name: *nowhere', /this alias has no anchor/],
  ['safe: maybe\nscanMs: fast', /:1: safe: .*\n.*:2: scanMs: /],
  ['"\\e[2J": 1', /:1: \?\[2J: there is no such key/],
]) {
  test(`${JSON.stringify(text)} is refused with its line and a cure`, () => assert.throws(() => read(text), message));
}

test('alias bombs, circles and deep nesting are refused', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `  l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join(', ')}]`,
  );
  assert.throws(() => read(['free:', '  l0: &l0 [x]', ...levels].join('\n')), /aliases expand to more than/);
  assert.throws(() => read('free: &a [*a]'), /aliases expand/);
  assert.throws(() => read('free: &a { <<: *a }'), /aliases expand/);
  assert.throws(() => read(`free: ${'['.repeat(500_000)}`), /deeper than 32 levels/);
  assert.throws(() => read(`free:\n${'- '.repeat(100_000)}x`), /deeper than 32 levels/);
});

test('a caller raises its own error at the line of a value, or of its parent', () => {
  const file = readData(written('name: x\ndrops:\n  - id: 1\n  - id: 1\n'), SCHEMA);
  assert.match(file.errorAt(['drops', 1, 'id'], 'twice.').message, /file\.yaml:4: drops\[2\]\.id: twice\.$/);
  assert.match(file.errorAt(['drops', 0, 'kB'], 'needed.').message, /file\.yaml:3: /);
});
