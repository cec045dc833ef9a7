import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spotOf } from '../../../steps/run/scenario-run';
import { feature, HOME, onReference, perform } from '../perform';

const OFF = 'When controller A is powered off';

/** Each mistake is in the last step. */
const MISTAKES: [string[], RegExp, string?][] = [
  [[HOME, 'When two ring brakes isolate controller B'], /Did you mean "two ring breaks isolate controller B"/],
  [[HOME, OFF, 'Then contoller B is primary'], /Did you mean "controller B is primary"/],
  [[HOME, OFF, 'Then the switchover take at most 12 ms'], /Did you mean "the switchover takes at most 12 ms"/],
  [[HOME, OFF, 'Then SFC_MISMATCH is clear in controller B'], /mean "SFC_MISMATCH is clear on controller B"/],
  [[HOME, OFF, 'Then controller B is primry'], /no m580 role "primry". Did you mean "primary"/],
  [[HOME, 'When the event "link:dwon" occurs'], /Did you mean "link:down"/],
  [[HOME, 'Then "A.drivesOutput" is true'], /Did you mean "A.drivesOutputs"/, '584'],
  [[HOME, 'Then "A.drivesOutputs" is at most 1'], /not a number/, '584'],
  [[HOME, 'When the Hot Standby link breaks'], /undefined step for 584/, '584'],
  [[HOME, 'Then controller A is stopped'], /is an event, which acts on the pair/],
  [[HOME, 'When controller B is standby'], /When takes an event/],
  [[HOME, 'When controller A is powered on'], /impossible here/],
  [[HOME, OFF, 'Then controller A is one of:'], /needs a table/],
  [[HOME, OFF, 'Then controller A is off and controller A is primary'], /names A.role twice/],
  [[HOME, OFF, 'Then the switchover takes between 9 and 1 ms'], /lower bound first/],
  [[HOME, OFF, 'And the link is set to down'], /belongs among the first Given steps/],
  [[HOME, OFF, 'And assuming that controller B is standby'], /could never apply/],
  [[HOME, `When ${'x'.repeat(600)}`], /500 characters at most/],
];

for (const [steps, reason, family] of MISTAKES) {
  test(`refuses, with its line and before any event: ${steps.at(-1)!.slice(0, 70)}`, async () => {
    const executor = onReference(family);
    const [result] = (await perform(feature(steps), executor)).results;
    assert.equal(result.status, 'faulty');
    assert.match(result.reason, reason);
    assert.equal(spotOf(result), `plant.feature:${2 + steps.length}`);
    assert.equal(executor.totals.steps, 0);
  });
}

test('a scenario that tests nothing does not pass', async () => {
  assert.deepEqual((await perform(feature([HOME], []))).statuses, ['faulty', 'faulty']);
});

test('a step that Gherkin takes for a description is not lost in silence', async () => {
  const { results } = await perform(feature(['Givn controller A is primary', 'When controller B is powered on']));
  assert.match(results[0].reason, /takes the step "controller A is primary" for a description/);
});

test('a file that is not Gherkin is refused with its line', async () => {
  await assert.rejects(perform(feature([HOME, 'Thn controller A is off'])), /plant.feature:4: this is not Gherkin/);
});

test('letter case, spacing, curled quotes and the spelling of a bit do not matter', async () => {
  const steps = [
    'Given\u00a0CONTROLLER a IS Primary,  and\u00a0controller b is STANDBY',
    'When the event “LINK:DOWN” occurs',
    'Then controller B is in wait',
    'And LOCAL_HSBY_STS.HSBY_LINK_ERROR is 1 on controller A',
    'And LOCAL_HSBY_STS.HSBY_LINK_ERROR is TRUE on controller A',
    'And the standby goes to Wait after between 2.9 and 4 s',
  ];
  const settings = ['Given the Link is set to DOWN', 'When both controllers are powered on together', steps[2]];
  assert.deepEqual((await perform(feature(steps, settings))).statuses, ['passed', 'passed']);
});
