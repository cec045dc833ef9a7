import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Judge } from '../../../engine/judge/judge';
import { StartState } from '../../../engine/session/start-state';
import type { Facts } from '../../../models/contract';
import { m580 } from '../../../models/m580';
import type { Pair } from '../../../models/m580/state';

const roles = (A: string, B: string): Facts => ({ 'A.role': A, 'B.role': B });
const bits = (A: boolean, B: boolean): Facts => ({ 'A.CMD_SWAP': A, 'B.CMD_SWAP': B });
const AS_BEFORE = { ...roles('primary', 'standby'), ...bits(false, false) };
const SWAPPED = { ...roles('standby', 'primary'), ...bits(false, false) };
const KEPT = { ...roles('primary', 'standby'), ...bits(false, true) };

function after(...steps: readonly (readonly [string, Facts])[]): Judge<Pair> {
  const judge = new Judge(m580);
  for (const [event, seen] of [['power-on:both', AS_BEFORE], ['link:a-deaf', AS_BEFORE], ...steps] as const) {
    assert.ok(judge.step(event, seen).fits, event);
  }
  return judge;
}

test('a swap that is kept, on either controller, must be executed when the link returns', () => {
  for (const side of ['A', 'B']) {
    const judge = after([`swap:${side}`, { ...AS_BEFORE, [`${side}.CMD_SWAP`]: true }]);
    assert.deepEqual(judge.readings['swap-over-one-way'], ['kept']);
    assert.ok(judge.fits('link:up', SWAPPED));
    assert.ok(!judge.fits('link:up', { ...SWAPPED, [`${side}.CMD_SWAP`]: true }));
    const judgement = judge.step('link:up', AS_BEFORE);
    assert.deepEqual(!judgement.fits && judgement.requirements, ['M580-CMD-05']);
  }
});

test('a pair that shows CMD_SWAP clear may not swap later', () => {
  assert.ok(!after(['swap:B', AS_BEFORE]).fits('link:up', SWAPPED));
});

test('where CMD_SWAP cannot be seen, the later swap tells the reading', () => {
  const judge = after(['swap:B', roles('primary', 'standby')], ['link:up', roles('standby', 'primary')]);
  assert.deepEqual(judge.readings['swap-over-one-way'], ['kept']);
});

test('a kept swap ends with the standby', () => {
  assert.ok(!after(['swap:B', KEPT]).fits('link:down', { 'B.CMD_SWAP': true }));
  for (const events of [['link:down'], ['stop:B', 'run:B'], ['offline:B', 'online:B']]) {
    const judge = after(['swap:B', KEPT], ...events.map((event) => [event, {}] as const));
    assert.deepEqual([judge.fits('link:up', AS_BEFORE), judge.fits('link:up', SWAPPED)], [true, false], events.join());
  }
});

test('a ring link that returns may carry a kept swap, and no other change of the ring executes it', () => {
  const judge = after(['swap:B', KEPT]);
  for (const event of ['ring:one-break', 'ring:split']) assert.ok(!judge.fits(event, { 'B.role': 'primary' }), event);
  assert.ok(judge.step('ring:split', KEPT).fits);
  assert.ok(judge.fits('ring:intact', KEPT));
  assert.ok(judge.fits('ring:intact', { ...roles('wait', 'primary'), ...bits(false, false) }));
});

test('nothing is sent that may execute a kept swap while the standby sees no drop', () => {
  const judge = after(['swap:B', KEPT], ['ring:b-isolated', KEPT]);
  for (const event of ['link:up', 'link:b-deaf', 'ring:b-no-drops'])
    assert.match(judge.refusal(event) ?? '', /no drop/);
  for (const event of ['link:down', 'ring:intact']) assert.equal(judge.refusal(event), undefined);
});

test('a kept swap is a difference from the pair as it was found', () => {
  const origin = new StartState(m580, after().states);
  assert.deepEqual(origin.changes(after(['swap:B', KEPT]).states, {}), ['B.CMD_SWAP is true, and was found false.']);
});
