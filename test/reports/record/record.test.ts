import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { pinLines } from '../../../reports/record/readings';
import { recordHtml } from '../../../reports/record/record';
import { acceptance, failing, passing, requirement, withUsersText } from '../sample-result';

const wordsOf = (html) => html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
const partOf = (html, start, end) => html.slice(html.indexOf(start), html.indexOf(end, html.indexOf(start)));
const sectionOf = (html, id) => partOf(html, `<section id="${id}"`, '</section>');

function assertHolds(html, phrases) {
  for (const phrase of phrases) assert.ok(wordsOf(html).includes(phrase), `"${phrase}" is not in: ${wordsOf(html)}`);
}

test('it opens with the verdict and what that rests on', async () => {
  const html = await recordHtml(failing(), '1.2.3');
  assertHolds(partOf(html, '<header>', '</header>'), [
    ...['FAIL 1 of 5 requirements verified', 'System Bench 1', '2026-03-04 05:06:07 UTC', 'Controller B is still off.'],
    ...['Client not stated', 'Settings None stated', 'Switchover 2 1 1 – – – failed', 'Ring 3 – – 1 1 1 incomplete'],
  ]);
  assertHolds(sectionOf(html, 'method'), ['Model version 7', 'Seed 4242', 'hsby 1.2.3', '1,234 (lower bound 1,200)']);
  assertHolds(sectionOf(html, 'gaps'), [
    'not run Title of R-3 No fixture cuts the ring',
    'waived Title of R-4 No camera on the LEDs',
  ]);
});

test('the first page names the client and the controllers, and says what was read and what typed', async () => {
  const html = await recordHtml(acceptance({ project: { startInRun: false, drops: 2 } }), '1');
  assertHolds(partOf(html, '<header>', '</header>'), [
    ...['Client Example Water', 'Site North works', 'Project P-1042', 'Procedure procedure.feature Checksum 3fa9c1'],
    'A BMEH584040 (read) 2119 (typed) 3.20 (read) 1.4 (typed) B BMEH584040 (typed) not stated 3.30 (read) not stated',
    ...['Controller B gives its firmware as 3.30, but 3.20 was typed.', 'Automatic start in Run: no; Remote drops: 2'],
  ]);
  assert.doesNotMatch(html, /Controller A gives/);
});

test('the tests follow with their steps, then the punch list and the signatures, and only then any id', async () => {
  const html = await recordHtml(acceptance(), '1');
  assertHolds(sectionOf(html, 'tests'), [
    'Test 1. A is stopped failed Purpose of 1.',
    '1.1 05:06:09 1.5 s Controller A is stopped By hand: Turn the key',
    "Is PRIM lit? Operator's answer: no Operator's remark: Key was stiff B standby failed",
    'Test 3. No FAST task not applicable',
    'Not applicable: The project has no FAST task.',
  ]);
  assertHolds(sectionOf(html, 'punch-list'), [
    'When controller A is stopped, controller B is standby instead of primary. Tests 1 , 2',
  ]);
  assertHolds(sectionOf(html, 'signatures'), ['Example Water', 'checksum 3fa9c1', 'FAIL', '1 defect', 'Client']);
  assertHolds(sectionOf(html, 'matrix'), [
    'R-2 Title of R-2. Sentence of R-2. [1] Switchover Causes 1 , 2 failed',
    '[1] System Guide',
  ]);
  const order = [...html.matchAll(/<section id="([\w-]+)"/g)].map(([, id]) => id);
  assert.deepEqual(order.slice(0, 5), ['tests', 'punch-list', 'gaps', 'signatures', 'matrix']);
  for (const result of [acceptance(), failing({ cover: 'requirements' })]) {
    const page = await recordHtml(result, '1');
    assert.doesNotMatch(
      wordsOf(partOf(page, '<header>', '<section id="matrix"')).replaceAll('Title of R-', ''),
      /R-\d|\.feature:/,
    );
    assert.doesNotMatch(wordsOf(page), /target|pairing/i);
  }
});

test('each action has its number in the procedure, and each check the value that was observed', async () => {
  const step = (text, observed, more = {}) => ({
    text,
    observed,
    status: 'passed',
    at: '2026-03-04T05:06:09.000Z',
    ...more,
  });
  const steps = [
    step('When controller A is set offline', { 'A.role': 'wait', 'B.role': 'primary' }),
    step('Then controller A is one of:', { 'A.role': 'wait' }, { table: [['stop'], ['wait']] }),
    step(
      'And controller B shows:',
      { 'B.CMD_SWAP': false, 'B.DIFF': 3 },
      {
        table: [
          ['DIFF', 'at most 5'],
          ['CMD_SWAP', 'clear'],
        ],
      },
    ),
    step('And controller B restarts 0 times', { 'B.restarts': 0 }),
    step(
      'And the PRIM LED of controller B is on',
      { 'B.led.PRIM': 'on' },
      { answers: [{ answer: 'off' }, { answer: 'on' }] },
    ),
    step('When controller A is set online', { 'A.role': 'standby', 'B.role': 'primary' }),
  ];
  const tests = [{ ...acceptance().tests[2], number: 7, status: 'passed', steps }];
  assertHolds(await recordHtml(passing({ cover: 'features', tests }), '1'), [
    '7.1 05:06:09 Controller A is set offline passed Controller A is in Stop or in Wait A in Wait passed',
    'DIFF is at most 5 on controller B 3 passed CMD_SWAP is clear on controller B clear passed',
    'Controller B never restarts 0 passed The PRIM LED of controller B is on off, then on (operator) passed',
    '7.2 05:06:09 Controller A is set online A standby, B primary passed',
  ]);
});

test('page one times all sittings, and beside a defect it does not guess at a mishap', async () => {
  const [startedAt, reason] = ['2026-03-04T05:00:00.000Z', 'as if somebody else applied link:down'];
  const sittings = [startedAt, '2026-03-04T06:00:00.000Z'];
  const troubles = [{ event: 'stop:A', reason, count: 1 }];
  const result = acceptance({ startedAt, sittings, durationMs: 600_000, troubles, incomplete: `At stop:A: ${reason}` });
  const html = await recordHtml(result, '1');
  assertHolds(partOf(html, '<header>', '</header>'), [
    '1 h 10 min, with the breaks between 2 sittings',
    'A step was tried again',
  ]);
  assert.doesNotMatch(partOf(html, '<header>', '</header>'), /somebody else/);
  assertHolds(sectionOf(html, 'method'), ['somebody else']);
});

test('a pass names the procedure that passed', async () => {
  const { procedure } = acceptance();
  const html = await recordHtml(passing({ cover: 'features', procedure }), '1');
  assertHolds(html, [
    'PASS 2 of 2 tests passed The procedure with the checksum 3fa9c1 passed.',
    'No defect was found.',
  ]);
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
