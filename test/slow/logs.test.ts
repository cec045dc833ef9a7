import assert from 'node:assert/strict';
import { test } from 'node:test';
import { modelOf } from '../../models/families';
import { exported, judged, SHAPES, TAGS, watchedAndTraced } from '../adapters/log/historian';
import { assertSameAsLive, EVENTS } from '../adapters/log/same-as-live';
import { EPOCH, walk } from '../engine/watch/plant';
import { EXHAUSTIVE } from '../hsby';

const APART_MS = 60_000;
const NIGHT_MS = 8 * 3_600_000;

/** Ten served minutes as a night: the rest between two events is drawn out. */
function drawnOut({ live, trace, forMs }) {
  const moreMs = (NIGHT_MS - forMs) / (EVENTS.length + 1);
  const later = (at) => at + moreMs * Math.floor(at / APART_MS + 0.5);
  const movedOn = (iso) => EPOCH + later(Date.parse(iso) - EPOCH);
  const redundant = live.watch.timeline.filter(({ redundancy }) => redundancy === 'with');
  const watch = {
    switchovers: live.watch.switchovers.map((each) => ({ ...each, at: new Date(movedOn(each.at)).toISOString() })),
    redundancy: { withMs: redundant.reduce((sum, { from, to }) => sum + movedOn(to) - movedOn(from), 0) },
  };
  return { live: { watch }, trace: trace.map(({ at, words }) => ({ at: later(at), words })), forMs: NIGHT_MS };
}

/** The emulator executes every scan, so to serve all 8 hours takes minutes, and needs HSBY_EXHAUSTIVE=1. */
const wholeNight = (fault?: string) =>
  watchedAndTraced({ fault, events: EVENTS, apartMs: NIGHT_MS / (EVENTS.length + 1), pollMs: 1000 });

test('a night that is logged at 1 s gives the switchovers of a live watch, in each shape', async (t) => {
  const night = EXHAUSTIVE
    ? await wholeNight()
    : drawnOut(await watchedAndTraced({ events: EVENTS, apartMs: APART_MS, pollMs: 500 }));
  assert.equal(night.live.watch.switchovers.length, 4);
  for (const shape of Object.keys(SHAPES))
    await t.test(shape, async () => assertSameAsLive(await judged(exported(night, shape, TAGS.words)), night.live));
  if (EXHAUSTIVE)
    await t.test('it never fails at another rate', () => assertNeverFails(night, 'm580', ['words', 'bits', 'roles']));
});

test('a standby that does not take over is flagged, in a long log and in a wide one', async (t) => {
  const night = EXHAUSTIVE
    ? await wholeNight('stop-missed')
    : await watchedAndTraced({ fault: 'stop-missed', events: ['stop:A'], forMs: 120_000, pollMs: 1000 });
  assert.equal(night.live.verdict, 'fail');
  // Each verdict takes a whole search.
  for (const shape of EXHAUSTIVE ? Object.keys(SHAPES) : ['GE Historian', 'PI']) {
    await t.test(shape, async () => {
      const { verdict, text } = await judged(exported(night, shape, TAGS.words));
      assert.equal(verdict, 'fail', text);
      assert.match(
        text,
        /flag: (A is in Stop.* and B is standby|A is standby and B is in Stop.*), and no sequence of events/,
      );
    });
  }
});

async function assertNeverFails(night, family, tagSets) {
  let turn = 0;
  for (const periodMs of [200, 1000, 7000, 30_000, 60_000, 150_000]) {
    for (const [shape, how] of [
      ['PI', {}],
      ['AVEVA History', { apartMs: periodMs }],
      ['AVEVA History', { apartMs: periodMs, onChange: false }],
      ['an SQL export', { toTheMinute: true }],
    ]) {
      const tags = tagSets[turn++ % tagSets.length];
      const log = exported(night, shape, TAGS[tags], { periodMs, seed: turn, ...how });
      const { failures, text } = await judged(log, { family });
      assert.deepEqual(failures, [], `${shape}, ${tags}, ${periodMs} ms\n${text}`);
    }
  }
}

for (const [family, tagSets] of [
  ['m580', ['bits', 'words', 'roles']],
  ['quantum', ['quantum']],
]) {
  test(`${family}: a sound pair never fails, however it is sampled`, async () => {
    const { events } = modelOf(family).suites.find(({ name }) => name === 'roles');
    const walked = await walk({ family, events, steps: 10, seed: 3 });
    const night = await watchedAndTraced({ family, events: walked, apartMs: 50_000, pollMs: 2000 });
    await assertNeverFails(night, family, tagSets);
  });
}
