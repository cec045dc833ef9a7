import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faultsOf, openReference } from '../../../adapters/simulation/references';
import { run } from '../../../engine/run/run';
import { modelOf } from '../../../models/families';

test('with an operator at the bench, a failure is shortened only if they agree', async () => {
  const model = modelOf('584');
  for (const answer of [false, true]) {
    const asked = [];
    const operator = {
      agrees: async (question) => (asked.push(question), answer),
      sees: () => false,
      takeNotes: () => ({ remarks: ['hot'] }),
    };
    const system = { ...openReference('584', { fault: faultsOf('584')[0].name }), operator };
    const { failures, log } = await run({
      model,
      system,
      suite: model.defaultSuite,
      cover: 'transitions',
      seed: 1,
      maxFailures: 1,
    });
    assert.match(asked[0], /shorter way/);
    assert.deepEqual([failures[0].reproduced, log.map(({ text }) => text)], [answer, ["The operator's remark: hot"]]);
  }
});
