import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faultsOf, openReference } from '../../../adapters/simulation/references';
import { run } from '../../../engine/run/run';
import { modelOf } from '../../../models/families';
import { failureScenario } from '../../../steps/generate/failure-scenario';
import { onModel, onReference, perform } from '../perform';

for (const { name: fault } of faultsOf('584')) {
  test(`a failure found with the 584 fault ${fault} fails as a scenario with that fault, and only with it`, async () => {
    const model = modelOf('584');
    const system = openReference('584', { fault });
    const { failures } = await run({ model, system, suite: 'roles', cover: 'pairs', seed: 1 });
    const text = failureScenario(model, failures[0]);
    assert.deepEqual((await perform(text, onReference('584', { fault }))).statuses, ['failed'], text);
    assert.deepEqual((await perform(text, onReference('584'))).statuses, ['passed'], text);
    assert.deepEqual((await perform(text, onModel('584'))).statuses, ['passed'], text);
  });
}
