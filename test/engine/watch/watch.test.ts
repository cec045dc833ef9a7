import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../../models/families';
import { seeded, walk, watchPlant } from './plant';

const matching = ({ log }, pattern) => log.filter(({ text }) => pattern.test(text));
const alarms = ({ log }) => log.filter(({ level }) => level !== 'info');
const cut = (ports, from, to) => (port, now) => (ports.includes(port) && now > from && now < to ? 'silent' : undefined);

function noisy(share, seed = 1) {
  const random = seeded(seed);
  return () => (random() < share ? (random() < 0.5 ? 'silent' : 'garbled') : undefined);
}

test('each switchover of a good pair is logged with its time and evidence, and so is redundancy', async () => {
  const result = await watchPlant({ events: ['power-off:A', 'power-on:A', 'stop:B', 'run:B', 'ring:a-no-drops'] });
  assert.equal(result.verdict, 'pass');
  assert.match(result.summary, /covers only what was seen in .*: 3 switchovers and \d periods without redundancy/);
  const [power, stop, ring] = matching(result, /^Switchover/).map(({ text }) => text);
  assert.match(power, /from A to B in \d+ to \d+ ms. Evidence: A does not answer. That fits: .*power-off:A/);
  assert.match(stop, /from B to A in .*Evidence: B is in Stop. That fits: .*stop:B/);
  assert.match(ring, /from A to B .*Evidence: .*EIO_ERROR is true.*That fits: .*ring:a-no-drops/);
  assert.match(result.text, /warning: Redundancy is lost: A does not answer[^]*info: Redundancy is back after 1\d/);
});

test('a switchover that leaves no trace is unexplained, and is not put down to a swap', async () => {
  for (const options of [
    { events: ['swap:A'] },
    { fault: 'storm-switches-over', events: ['disturb:broadcast-storm'] },
  ]) {
    const result = await watchPlant(options);
    assert.match(result.text, /warning: Switchover from A to B .*Unexplained/);
    assert.doesNotMatch(result.text, /swap/i);
    assert.match(result.summary, /1 switchover \(1 unexplained\)/);
  }
});

test('control that goes and comes back while no poll gets through is still logged', async () => {
  const line = cut(['A', 'B', 'main', 'mainPlusOne'], 14_000, 32_000);
  const result = await watchPlant({ events: ['swap:A', 'swap:B'], line, forMs: 60_000 });
  assert.match(result.text, /Neither controller answers[^]*Switchover from A to B and back/);
});

test('a standby that does not take over is flagged, although the line is noisy', async () => {
  const result = await watchPlant({ fault: 'stop-missed', events: ['stop:A'], forMs: 60_000, line: noisy(0.01) });
  assert.equal(result.verdict, 'fail');
  assert.match(result.text, /flag: A is in Stop and B is standby, and no sequence of events explains it/);
  const [{ requirements, mismatches }] = result.failures;
  assert.ok(mismatches.some(({ field, observed }) => field === 'B.role' && observed === 'standby'));
  assert.equal(result.requirements.find(({ id }) => id === requirements[0]).status, 'failed');
});

test('two primaries are named as such', async () => {
  const result = await watchPlant({ events: ['ring:split', 'link:down', 'link:up'] });
  assert.equal(result.verdict, 'pass');
  assert.match(result.text, /warning: Redundancy is lost: .* There are two primaries.\n[^]*info: Redundancy is back/);
});

test('what was hardly seen is inconclusive', async () => {
  for (const [options, why] of [
    [{ before: [] }, /the pair never answered/],
    [{ before: ['power-on:A'] }, /controller B never answered/],
    [{ shim: 'none' }, /never seen running/],
    [
      { forMs: 40_000, line: cut(['A', 'B'], 10_000, Infinity) },
      /for most of the time the pair was stopped or out of sight/,
    ],
    [{ forMs: 60_000, line: cut(['B'], 10_000, 50_000) }, /controller B could not be read.* for [2-4]\d% of which/],
  ]) {
    const { verdict, summary } = await watchPlant(options);
    assert.equal(verdict, 'inconclusive');
    assert.match(summary, why);
  }
});

for (const family of ['m580', 'quantum', '984']) {
  test(`${family}: a watch that ends on a dead pair is inconclusive, however long the pair was sound`, async () => {
    const events = ['power-off:B', 'power-off:A'];
    const { verdict, summary } = await watchPlant({ family, events, apartMs: 30_000, forMs: 61_000 });
    assert.equal(verdict, 'inconclusive');
    assert.match(summary, /ended with neither controller seen to run/);
  });
}

test('a watch that ends with a controller unreadable, or the pair restless, is inconclusive', async () => {
  const unread = await watchPlant({ forMs: 60_000, line: cut(['B'], 55_000, Infinity) });
  assert.equal(unread.verdict, 'inconclusive');
  assert.match(unread.summary, /ended while a controller could not be read/);
  const differs = {};
  const onPoll = (now) => (differs['B.role'] = now > 25_000 && now % 2000 < 1000 ? 'wait' : 'standby');
  const restless = await watchPlant({ forMs: 40_000, differs, onPoll });
  assert.equal(restless.verdict, 'inconclusive');
  assert.match(restless.summary, /ended before the pair had come to rest/);
});

test('a lost poll at the very end does not spoil a watch', async () => {
  let lost = 0;
  const line = (_, now) => (now > 29_700 && now < 30_100 && ++lost ? 'garbled' : undefined);
  assert.equal((await watchPlant({ forMs: 30_000, line })).verdict, 'pass');
  assert.ok(lost > 0);
});

test('a watch that is shorter than the hold time still judges what it saw', async () => {
  assert.equal((await watchPlant({ forMs: 2000 })).verdict, 'pass');
});

for (const family of ['m580', 'quantum', '984']) {
  test(`${family}: a noisy line and a host that stalls raise no alarm`, async () => {
    const random = seeded(2);
    const lateMs = () => (random() < 0.02 ? 6000 * random() : 2);
    const result = await watchPlant({ family, forMs: 300_000, line: noisy(0.03), lateMs });
    assert.deepEqual([result.verdict, alarms(result)], ['pass', []]);
  });

  test(`${family}: nothing is flagged on a random walk`, async () => {
    const { events } = modelOf(family).suites.find(({ name }) => name === 'roles');
    const walked = await walk({ family, events, steps: 12, seed: 3 });
    const result = await watchPlant({ family, events: walked, line: noisy(0.01) });
    assert.deepEqual(result.failures, []);
    assert.ok(result.steps > 3);
  });
}

test('a cable that is pulled from the watch is not taken for a lost standby', async () => {
  const result = await watchPlant({ family: 'quantum', forMs: 60_000, line: cut(['B'], 10_000, 30_000) });
  assert.match(result.text, /Controller B seems to run.*Check the path to it/);
  assert.match(result.summary, /^Nothing that was seen contradicts.* 0 switchovers and 0 periods/);
});
