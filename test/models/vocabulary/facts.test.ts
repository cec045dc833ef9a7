import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { both, either, fits, proves } from '../../../models/vocabulary/facts';
import { law } from '../../engine/toy';

// Halves stand for all that an interval holds between two whole numbers.
const POINTS = Array.from({ length: 13 }, (_, half) => half / 2);
const number = fc.nat(6);
const span = fc.tuple(number, number).map((ends) => ({ min: Math.min(...ends), max: Math.max(...ends) }));
const fact = fc.oneof(number, fc.array(number, { minLength: 1 }), span);
const pointsOf = (it) =>
  POINTS.filter((point) => (it.min === undefined ? [it].flat().includes(point) : it.min <= point && point <= it.max));

test('facts behave as sets: to fit is to overlap, and to prove is to lie within', () =>
  law(2000, fact, fact, async (observed, expected) => {
    const shared = pointsOf(observed).filter((point) => pointsOf(expected).includes(point));
    assert.equal(fits(observed, expected), shared.length > 0);
    assert.equal(proves(observed, expected), shared.length === pointsOf(observed).length);
    assert.deepEqual(pointsOf(both(observed, expected)), shared);
    assert.ok(proves(observed, either(observed, expected)) && proves(expected, either(observed, expected)));
  }));

test('a value of another type never fits', () => {
  for (const [observed, expected] of [
    [1, true],
    ['1', 1],
    ['1', { min: 0, max: 2 }],
    [0, false],
    [NaN, { min: 0, max: 2 }],
  ]) {
    assert.equal(fits(observed, expected), false);
  }
});
