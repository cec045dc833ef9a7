import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { pinLines } from '../../../reports/record/readings';
import { recordHtml } from '../../../reports/record/record';
import { failing, passing, requirement, withUsersText } from '../sample-result';

const wordsOf = (html) => html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
const partOf = (html, start, end) => html.slice(html.indexOf(start), html.indexOf(end, html.indexOf(start)));
const sectionOf = (html, id) => partOf(html, `<section id="${id}"`, '</section>');

function assertHolds(html, phrases) {
  for (const phrase of phrases) assert.ok(wordsOf(html).includes(phrase), `"${phrase}" is not in: ${wordsOf(html)}`);
}

test('it opens with the verdict and what that rests on', async () => {
  const html = await recordHtml(failing(), '1.2.3');
  assertHolds(partOf(html, '<header>', '</header>'), [
    ...['FAIL 1 of 5 requirements verified', 'System Bench 1', 'Model version 7', 'Seed 4242', 'hsby 1.2.3'],
    ...['2026-03-04 05:06:07 UTC', 'Not run 1 requirement', 'Controller B is still off.', '1,234 (lower bound 1,200)'],
  ]);
  assertHolds(sectionOf(html, 'gaps'), ['not run No fixture cuts the ring R-3', 'waived No camera on the LEDs R-4']);
});

test('it has the matrix, the readings, the times, the roles and the signatures', async () => {
  const html = await recordHtml(passing(), '1');
  assertHolds(sectionOf(html, 'matrix'), ['Sentence of R-1. System Guide, &quot;Switchover Causes&quot; verified']);
  assertHolds(sectionOf(html, 'readings'), ['wait It waits.', 'readings: no-drops-role: wait', 'run: never-met']);
  assertHolds(sectionOf(html, 'times'), ['power-off:A 4 to 11.5 ms 0 to 15 ms 3 R-1 within']);
  assertHolds(sectionOf(html, 'roles'), ['2 of 3 changes', 'Not covered: standby to primary']);
  assert.match(html, /class="edge uncovered">\s*<title>standby&#45;&gt;primary<\/title>\s*<path[^>]*stroke-dasharray/);
  assertHolds(sectionOf(html, 'signatures'), ['Bench 1', 'Tester', 'Witness']);
});

test('a failure has its sequence, timeline, expected beside observed, and replay command', async () => {
  assertHolds(sectionOf(await recordHtml(failing(), '1'), 'failures'), [
    'Both controllers are powered on together power-on:both The Hot Standby link breaks link:down',
    'Controller A primary Controller B standby primary (wrong) Link up down Ring intact',
    'B.role wait or stop primary R-2',
    'npx hsby replay &#39;my reports/replays/R-2.json&#39; --fault eager',
  ]);
});

test('a time that may be past its limit is not called within it', async () => {
  const [measurement] = passing().measurements;
  const wide = { ...measurement, measured: { min: 0, max: 40 } };
  const html = await recordHtml(passing({ measurements: [{ ...wide, decided: false }, wide] }), '1');
  assertHolds(sectionOf(html, 'times'), [
    'not measurable 0 to 15 ms 3 R-1 undecided',
    '0 to 40 ms 0 to 15 ms 3 R-1 outside',
  ]);
});

test('it says when no controller was tested, and only then', async () => {
  const caveat = async (kind) =>
    /No controller was tested[^<]*/.exec(await recordHtml(passing({ system: { name: 'x', kind } }), '1'))?.[0];
  assert.match(await caveat('reference'), /built-in reference/);
  assert.match(await caveat('emulator'), /an emulator/);
  assert.equal(await caveat('rig'), undefined);
});

test("a watch's record has its log, and says what it covers", async () => {
  const log = [{ at: '2026-03-04T05:06:08.000Z', level: 'warning', text: 'Redundancy is lost.' }];
  const requirements = [requirement('R-1', 'verified'), requirement('R-9', 'not run')];
  const troubles = [{ event: 'watch', reason: 'the pair did not stand still', count: 2 }];
  const html = await recordHtml(passing({ cover: 'watch', log, requirements, troubles }), '1');
  assert.doesNotMatch(html, /R-9/);
  assertHolds(html, ['1 requirement, listed in matrix.csv', '2 The pair did not stand still', 'Title of R-1']);
  assertHolds(html, ['covers only what was seen', '2026-03-04 05:06:08 UTC warning Redundancy is lost.']);
});

test('the lines to paste read back as the readings', () => {
  const lines = pinLines({ one: ['wait'], two: ['true', '1', 'a: b'], none: [] });
  assert.deepEqual(parse(lines.join('\n')), { readings: { one: 'wait', two: ['true', '1', 'a: b'] } });
  assert.equal(parse(pinLines({ one: ['wait'] }, ['one']).join('\n')), null);
});

test("users' text never becomes markup", async () => {
  const html = await recordHtml({ ...withUsersText('</title><script>"x"</script>'), family: '</style><script>' }, '1');
  assert.ok(!html.includes('<script'));
  assertHolds(html, ['System &lt;/title&gt;&lt;script&gt;&quot;x&quot;']);
});
