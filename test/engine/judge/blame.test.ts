import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openReference } from '../../../adapters/simulation/references';
import { blame } from '../../../engine/judge/blame';
import { explore } from '../../../engine/explore/explore';
import { Judge } from '../../../engine/judge/judge';
import { run } from '../../../engine/run/run';
import { suiteOf } from '../../../engine/model/suites';
import { FAMILIES, modelOf } from '../../../models/families';

/** Who is blamed, and for which fields, if the last event leaves these roles. */
function blamed(family: string, events: string, A: string, B: string): [readonly string[], string[]] {
  const judge = new Judge(modelOf(family));
  assert.ok(judge.step('power-on:both', { 'A.role': 'primary' }).fits);
  const before = events.split(' ');
  const last = before.pop()!;
  for (const event of before) assert.ok(judge.step(event, {}).fits);
  const judgement = judge.step(last, { 'A.role': A, 'B.role': B });
  assert.ok(!judgement.fits);
  return [judgement.requirements, judgement.mismatches.map(({ field }) => field).sort()];
}

test('a missed takeover fails its own rule, and not the STOP that was obeyed', async () => {
  const system = openReference('m580', { fault: 'stop-missed', seed: 1 });
  const { failures, requirements } = await run({
    model: modelOf('m580'),
    system,
    suite: 'roles',
    cover: 'requirements',
    seed: 1,
  });
  assert.deepEqual(
    failures.map(({ requirements, mismatches }) => [requirements, mismatches]),
    [[['M580-SWO-03'], [{ field: 'B.role', expected: 'primary', observed: 'standby', requirement: 'M580-SWO-03' }]]],
  );
  assert.deepEqual(
    requirements.filter(({ status }) => status === 'failed').map(({ id }) => id),
    ['M580-SWO-03'],
  );
  assert.equal(requirements.find(({ id }) => id === 'M580-CMD-01')?.status, 'verified');
});

test('each role is the demand of the rule that gave it', () => {
  assert.deepEqual(blamed('m580', 'stop:A', 'wait', 'primary'), [['M580-CMD-01'], ['A.role']]);
  assert.deepEqual(blamed('quantum', 'key-A:offline', 'offline', 'standby'), [['CHS-SWO-03'], ['B.role']]);
  assert.deepEqual(blamed('984', 'key-A:offline', 'standby', 'primary'), [['CHS-KEY-01'], ['A.role']]);
  assert.deepEqual(blamed('584', 'power-off:A power-off:B power-on:both', 'primary', 'error'), [
    ['584-SUP-04'],
    ['B.role'],
  ]);
});

test('of two rules that move one controller in turn, the one whose move is missing is blamed', () => {
  assert.deepEqual(blamed('m580', 'ring:one-break swap:A', 'wait', 'primary'), [
    ['M580-WAI-09', 'M580-REC-05'],
    ['A.role'],
  ]);
  assert.deepEqual(blamed('m580', 'swap:A', 'primary', 'standby'), [
    ['M580-CMD-03', 'M580-REC-05'],
    ['A.role', 'B.role'],
  ]);
});

test('a rule that says that nothing changes demands both roles', () => {
  assert.deepEqual(blamed('m580', 'stop:B swap:A', 'wait', 'wait'), [['M580-CMD-06'], ['A.role', 'B.role']]);
});

test('a rule about the flags is not blamed for a role', () => {
  assert.deepEqual(blamed('m580', 'allow:logic stop:B stop:A run:A', 'wait', 'stop'), [['M580-STA-04'], ['A.role']]);
});

for (const family of FAMILIES) {
  test(`${family}: whatever role is wrong, some rule is blamed, and the mismatch is listed once`, () => {
    const model = modelOf(family);
    const suite = suiteOf(model, 'roles');
    for (const before of explore(model, suite).states.slice(0, 12)) {
      for (const event of suite.events.filter((name) => model.refusal(before, name) === undefined)) {
        for (const { state, fired } of model.step(before, event)) {
          const allowed = [{ state, fired, predicted: model.predict(state) }];
          for (const side of ['A', 'B'] as const) {
            for (const role of model.roles.filter((each) => each !== model.roleOf(state, side))) {
              const { mismatches, requirements } = blame(allowed, { [`${side}.role`]: role }, {});
              assert.deepEqual([mismatches.length, requirements.length > 0], [1, true], `${event}: ${side} ${role}`);
            }
          }
        }
      }
    }
  });
}
