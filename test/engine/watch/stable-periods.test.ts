import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StablePeriods } from '../../../engine/watch/stable-periods';

const BOTH = { 'A.role': 'primary', 'B.role': 'wait' };

/** Shows the same thing for so long, ten times a second, and returns the rest that began meanwhile. */
function polling(speed = 1) {
  const periods = new StablePeriods({ holdMs: 4000, settleMs: 20_000, startMs: 120_000 }, speed);
  let now = 0;
  return (ms, facts, clockAt = () => ({})) => {
    const contact = { A: facts['A.role'] ? 'live' : 'silent', B: facts['B.role'] ? 'live' : 'silent' };
    let period;
    for (const end = now + ms; now < end; now += 100) {
      period =
        periods.note({ poll: { facts, inferred: {}, contact, clock: clockAt(now) }, from: now, to: now }) ?? period;
    }
    return period;
  };
}

test('a rest begins after the hold time, and lasts after the settling time', () => {
  const show = polling();
  assert.equal(show(3900, BOTH), undefined);
  const period = show(15_000, BOTH);
  assert.equal(period.fate, undefined);
  show(2000, BOTH);
  assert.equal(period.fate, 'lasting');
});

test('two lost answers do not end a rest, but a third does, and so does one answer that differs', () => {
  for (const [ms, facts, fate] of [
    [200, { 'A.role': 'primary' }, 'lasting'],
    [300, { 'A.role': 'primary' }, 'passed'],
    [100, { 'A.role': 'stop' }, 'passed'],
  ]) {
    const show = polling();
    const period = show(10_000, BOTH);
    show(ms, facts);
    show(15_000, BOTH);
    assert.equal(period.fate, fate);
  }
});

test('a controller that has come back is given its time to start', () => {
  const show = polling();
  show(5000, { 'A.role': 'primary' });
  const period = show(119_000, BOTH);
  assert.equal(period.fate, undefined);
  show(2000, BOTH);
  assert.equal(period.fate, 'lasting');
});

test('an emulator that falls behind is timed by its scans, and one that stalls is given a second', () => {
  assert.equal(
    polling(50)(3000, BOTH, (now) => ({ A: now, B: now })),
    undefined,
  );
  const show = polling(50);
  assert.equal(show(900, {}), undefined);
  assert.ok(show(300, {}));
});
