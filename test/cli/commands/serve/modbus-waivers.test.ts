import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modbusWaivers } from '../../../../cli/commands/serve/modbus-waivers';
import { modelOf } from '../../../../models/families';

test('on an M580 every LED is waived, and no change of role that a controller can show', () => {
  const model = modelOf('m580');
  const waivers = modbusWaivers(model);
  const ids = (pattern) => model.rules.map(({ id }) => id).filter((id) => pattern.test(id));
  assert.deepEqual(new Set(ids(/-LED-/).map((id) => waivers[id])), new Set(['An LED cannot be read over Modbus.']));
  assert.deepEqual(
    ids(/-(STA|SWO|NON|REC|WAI|CMD)-/).filter((id) => id in waivers),
    ['M580-STA-01'],
    'an unconfigured controller is silent',
  );
  assert.match(waivers['M580-DAT-15'], /executes no shim/, 'it applies only in Stop');
});

test('a rule that shows anywhere, or under any one reading, is not waived', () => {
  const claim = (id, facts, open = undefined) => ({ rule: { id }, side: 'A', facts, open });
  const [seen, unseen] = [{ 'A.role': 'primary' }, { 'A.led.READY': 'on' }];
  const ids = ['never', 'partly', 'later', 'one-reading', 'no-reading'];
  const model = {
    family: '984',
    rules: ids.map((id) => ({ id })),
    suites: [{ events: ['next'], rules: ids }],
    initial: 0,
    key: (state) => state,
    refusal: (state) => (state === 3 ? 'the end' : undefined),
    step: (state) => [{ state: state + 1, fired: [claim('later', state === 2 ? seen : unseen)] }],
    predict: () => [
      claim('never', unseen),
      claim('partly', { ...seen, ...unseen }),
      claim('one-reading', {}, { readings: { seen, unseen } }),
      claim('no-reading', {}, { readings: { unseen } }),
    ],
  };
  assert.deepEqual(Object.keys(modbusWaivers(model)), ['never', 'partly', 'no-reading']);
  assert.deepEqual(Object.keys(modbusWaivers(model, () => 'this port does not show it')), ids);
});
