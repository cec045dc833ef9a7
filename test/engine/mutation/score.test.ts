import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faultsOf, openReference } from '../../../adapters/simulation/references';
import { median, score } from '../../../engine/mutation/score';
import { scoreText } from '../../../cli/output/score-text';
import { modelOf } from '../../../models/families';

const real = faultsOf('584').find(({ name }) => name === 'control-returns-to-a')!;
const options = { model: modelOf('584'), faults: [real], variants: [], seed: 1, full: false };

test('a fault that changes nothing is tried by every cover, and is missed', async () => {
  const result = await score({
    ...options,
    faults: [real, { name: 'harmless', says: 'Nothing is wrong.' }],
    open: ({ fault }) => openReference('584', fault === 'harmless' ? {} : { fault }),
  });
  assert.deepEqual(result.missed, ['harmless']);
  assert.deepEqual(
    result.covers.map(({ cover, caught, tried }) => `${cover} ${caught}/${tried}`),
    ['requirements 1/2', 'random 0/1', 'transitions 0/1', 'paths 0/1', 'pairs 0/1'],
  );
  assert.match(scoreText(result), /harmless +MISSED/);
});

test('a reference that is called correct and fails is a false alarm', async () => {
  const result = await score({
    ...options,
    variants: ['broken'],
    open: ({ fault, variant }) => openReference('584', { fault: variant ? real.name : fault }),
  });
  assert.deepEqual(
    result.falseAlarms.map(({ reference }) => reference),
    ['broken'],
  );
  assert.match(scoreText(result), /1 of 2 correct references failed/);
});

test('the median of an even count lies between the middle two', () => {
  assert.deepEqual([median([]), median([10, 2, 3]), median([10, 1, 2, 3])], [null, 3, 2.5]);
});
