import assert from 'node:assert/strict';
import { test } from 'node:test';
import { factsOf } from '../../../models/vocabulary/facts';
import { m580 } from '../../../models/m580';

function after(events) {
  return ['power-on:both', ...events.split(' ')].reduce((state, event) => {
    assert.equal(m580.refusal(state, event), undefined, event);
    return m580.step(state, event)[0].state;
  }, m580.initial);
}

const BACKUPS_DIFFER = {
  'modify:code': false,
  'modify:code backup:A': true,
  'modify:code backup:A download:B': false,
  'modify:code download:B': true,
  'modify:code download:B backup:B': true,
  'modify:code download:B backup:A': false,
  'modify:code backup:A modify:sfc download:B': true,
  'modify:code download:B run:B transfer-app:A': false,
};

for (const [events, differ] of Object.entries(BACKUPS_DIFFER)) {
  test(`BACKUP_APP_MISMATCH is ${differ} after ${events}`, () => {
    assert.equal(factsOf(m580.predict(after(events)))['A.BACKUP_APP_MISMATCH'], differ);
  });
}

test('no controller is cleared beside changes that are in no backup', () => {
  assert.match(m580.refusal(after('modify:code power-off:B'), 'switch-B:clear')!, /backup must be saved first/);
  assert.match(m580.refusal(after('power-off:B switch-B:clear'), 'modify:code')!, /at Clear/);
  assert.equal(m580.refusal(after('modify:code backup:A power-off:B'), 'switch-B:clear'), undefined);
});

test('at the limit of modifications, nothing ends the difference unknown to the primary', () => {
  const alone = after('modify:to-limit backup:A link:down');
  assert.match(m580.refusal(alone, 'download:B')!, /would not learn/);
  assert.match(m580.refusal(m580.step(alone, 'power-off:B')[0].state, 'switch-B:clear')!, /limit is reached/);
  assert.equal(m580.refusal(after('modify:to-limit'), 'download:B'), undefined);
});
