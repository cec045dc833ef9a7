import assert from 'node:assert/strict';
import { test } from 'node:test';
import { watchPlant } from './plant';

const SYNC = 'A.MAST_SYNCHRONIZED';

test('each diagnostic that changes is named, and put in plain words', async () => {
  const { text, verdict } = await watchPlant({ events: ['ring:split', 'ring:intact', 'link:down'], apartMs: 10_000 });
  assert.equal(verdict, 'pass');
  assert.match(
    text,
    /warning: A.LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR is true: controller A reaches no partner over the Ethernet ring/,
  );
  assert.match(text, /info: B.LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR is false/);
  assert.match(
    text,
    /warning: B.LOCAL_HSBY_STS.HSBY_LINK_ERROR is true: controller B hears no partner on the Hot Standby link/,
  );
});

test('a logic mismatch that is allowed is named, even if it was there before the watch', async () => {
  const { text } = await watchPlant({ before: ['power-on:both', 'allow:logic', 'modify:code'], forMs: 6000 });
  assert.match(text, /warning: A.LOGIC_MISMATCH is true: .* differ in their logic/);
  assert.match(text, /info: A.LOGIC_MISMATCH_ALLOWED is true/);
});

test('a bit that flickers is named once with its cure, and a swap is not put down to a later power cut', async () => {
  const differs = {};
  const onPoll = (now) => {
    for (const side of 'AB') differs[`${side}.MAST_SYNCHRONIZED`] = now < 12_000 && now % 1000 < 500;
  };
  const { text, verdict, watch } = await watchPlant({
    events: ['swap:A', 'power-off:A'],
    apartMs: 6000,
    forMs: 30_000,
    differs,
    onPoll,
  });
  assert.equal(verdict, 'inconclusive');
  assert.deepEqual(
    watch.switchovers.map(({ evidence }) => evidence),
    [[]],
  );
  assert.match(text, /A.MAST_SYNCHRONIZED flickers.*lengthen its period/);
  assert.match(text, /redundancy.*: A does not answer and B is primary/i);
  assert.ok(text.split(SYNC).length <= 7, text);
});

test('a swap is not put down to a power cut that follows before the pair has rested', async () => {
  const { watch, text } = await watchPlant({
    before: ['power-on:both'],
    events: ['ring:one-break', 'ring:intact', 'swap:A', 'power-off:A'],
    apartMs: 2000,
    forMs: 20_000,
  });
  assert.deepEqual(
    watch.switchovers.map(({ evidence }) => evidence),
    [[]],
    text,
  );
});

test('a synchronisation bit that an overrun clears is named with its cure, and the roles are still judged', async () => {
  for (const overrun of ['always', 'sometimes']) {
    const { text, verdict, summary } = await watchPlant({ overrun, events: ['stop:A'], forMs: 22_000 });
    assert.equal(verdict, 'inconclusive');
    assert.match(summary, /MAST_SYNCHRONIZED/);
    assert.match(text, /MAST_SYNCHRONIZED .*Raise the MAST period[^]*Evidence: A is in Stop. That fits/);
  }
});

test('a project that is not at its defaults does not fail, although nobody stated its settings', async () => {
  const project = { fastTask: false, modifications: 0, drops: 0, ringLink: false };
  const { verdict, text } = await watchPlant({ project, forMs: 25_000, pollMs: 1000 });
  assert.equal(verdict, 'pass', text);
});

test('the record gives the time with redundancy, and can be had at any time', async () => {
  const [looks, interim] = [[], []];
  const listener = {
    onLook: (look) => looks.push(look),
    onProgress: (soFar) => looks.length === 100 && interim.push(soFar()),
  };
  const { watch, durationMs, summary } = await watchPlant({ events: ['stop:B', 'run:B'], apartMs: 10_000, listener });
  const { share, withMs, withoutMs, unknownMs } = watch.redundancy;
  assert.ok(Math.abs(share - 2 / 3) < 0.05 && Math.abs(withoutMs - 10_000) < 1000, summary);
  assert.equal(withMs + withoutMs + unknownMs, durationMs);
  assert.deepEqual(
    watch.timeline.map(({ roles, redundancy }) => `${roles.B} ${redundancy}`),
    ['standby with', 'stop without', 'standby with'],
  );
  assert.match(interim[0].summary, /1 period without redundancy.*had not ended/);
  assert.equal(interim[0].verdict, 'inconclusive');
});
