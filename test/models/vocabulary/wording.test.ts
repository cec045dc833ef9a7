import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counted } from '../../../models/vocabulary/counts';
import { formatFact } from '../../../models/vocabulary/facts';

test('every kind of fact reads as words', () => {
  const facts = [
    false,
    0,
    'wait',
    ['a', 'b'],
    { min: 0, max: 15 },
    { min: 3, max: 3 },
    { min: 3, max: 2 ** 53 },
    undefined,
  ];
  assert.deepEqual(
    facts.map((fact) => formatFact(fact)),
    ['false', '0', 'wait', 'a or b', '0 to 15', '3', 'at least 3', 'not seen'],
  );
});

test('a count has commas, and its noun agrees with it', () => {
  assert.deepEqual(
    [0, 1, 1_234_567].map((count) => counted(count, 'step')),
    ['0 steps', '1 step', '1,234,567 steps'],
  );
});
