import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { BenchOperator } from '../../../adapters/operator/bench-operator';
import { SeveralDialogues } from '../../../adapters/operator/several-dialogues';
import { TerminalDialogue } from '../../../adapters/operator/terminal';
import { LONGEST_ABSENCE_MS, PageDialogue } from '../../../adapters/panel/page-dialogue';
import { Panel } from '../../../adapters/panel/panel';
import { RunSource } from '../../../adapters/panel/run-source';
import { ServeSource } from '../../../adapters/panel/serve-source';
import { WatchSource } from '../../../adapters/panel/watch-source';
import { faultsOf, openReference } from '../../../adapters/simulation/references';
import { startServing } from '../../../cli/commands/serve/serving';
import { run } from '../../../engine/run/run';
import { Explainer } from '../../../engine/watch/explainer';
import { modelOf } from '../../../models/families';

const LINK = { name: 'link:down', says: 'the link breaks' };
const BY_HAND = { kind: 'operator' };

function onPage({ isOpen = true, beside = [] } = {}) {
  const page = { isOpen };
  const dialogue = new PageDialogue(
    { isWatched: () => page.isOpen, now: () => Date.now() },
    () => undefined,
    () => false,
  );
  const operator = new BenchOperator(new SeveralDialogues([dialogue, ...beside]), {});
  const answer = (choice, prompt = dialogue.parts().prompt?.number) => dialogue.handlers.answer({ prompt, choice });
  return { page, dialogue, operator, answer };
}

test('each command offers a page only what it may do, and nothing once it has ended', () => {
  const panel = new Panel('run', () => true);
  panel.source = new WatchSource(panel);
  assert.deepEqual(panel.handlers, {});
  const source = (panel.source = new RunSource(panel, 'step'));
  assert.deepEqual(panel.handlers, {});
  new BenchOperator(source.dialogue, {});
  assert.deepEqual(Object.keys(panel.handlers), ['answer', 'remark', 'pause']);
  panel.end({ text: '' });
  assert.deepEqual(panel.handlers, {});
});

test('an answer counts only for its own prompt, and only if it was offered', async () => {
  const { operator, dialogue, answer } = onPage();
  assert.match(answer('done', 1), /no longer being asked/);
  const first = operator.act(LINK, BY_HAND);
  assert.match(answer('yes'), /not one of the choices/);
  assert.equal(answer('done'), undefined);
  assert.equal((await first).kind, 'done');
  const second = operator.act(LINK, BY_HAND);
  assert.match(answer('done', 1), /no longer being asked/);
  answer('skip', 2);
  assert.deepEqual([(await second).declined, dialogue.parts().prompt], [true, undefined]);
});

test('the terminal and the page are both asked, and the first answer withdraws the other', async () => {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const { operator, dialogue, answer } = onPage({ beside: [new TerminalDialogue({ input, output })] });
  const first = operator.agrees('Shorten it?');
  answer('yes');
  assert.equal(await first, true);
  assert.match(String(output.read()), /Shorten it\?[^]*Answered: yes/);
  const second = operator.agrees('Again?');
  input.write('no\n');
  assert.deepEqual([await second, dialogue.parts().prompt], [false, undefined]);
  const third = operator.agrees('With the terminal closed?');
  input.end();
  await nextTurn();
  answer('yes');
  assert.equal(await third, true);
});

test('a prompt waits for an open page, gives up on a closed one, and never ends a pause', async (t) => {
  t.mock.timers.enable({ apis: ['setInterval', 'Date'] });
  const { page, operator, dialogue, answer } = onPage();
  const pass = (ms) => Array.from({ length: ms / 1000 }, () => t.mock.timers.tick(1000));
  const acted = operator.act(LINK, BY_HAND);
  pass(2 * LONGEST_ABSENCE_MS);
  page.isOpen = false;
  pass(LONGEST_ABSENCE_MS / 2);
  assert.ok(dialogue.parts().prompt);
  pass(LONGEST_ABSENCE_MS);
  assert.equal((await acted).kind, 'failed');
  assert.equal(await operator.agrees('No second wait?'), false);

  dialogue.handlers.pause();
  const paused = operator.beforeEvent();
  pass(2 * LONGEST_ABSENCE_MS);
  assert.equal(answer('done'), undefined);
  await paused;
});

test('a run shows the result of each step, and keeps its failures in view', async () => {
  for (const fault of [undefined, faultsOf('584')[0].name]) {
    const [model, system, panel] = [modelOf('584'), openReference('584', { fault }), new Panel('run', () => true)];
    const source = (panel.source = new RunSource(panel, 'step'));
    source.show(model, system);
    let steps = 0;
    const result = await run({
      ...{ model, system, suite: 'roles', cover: 'random', steps: 600, seed: 1, shrinkSteps: 0 },
      onEntry: (entry) => ((steps += Number(entry.kind === 'step')), source.noteEntry(entry)),
      onProgress: (progress) => source.noteProgress(progress),
    });
    const { progress, lines } = panel.state;
    const { passed, failed = 0, inconclusive } = progress.counts;
    assert.deepEqual([passed + failed, inconclusive, failed > 0], [steps, undefined, result.verdict === 'fail']);
    assert.equal(failed > 0, fault !== undefined);
    assert.ok(progress.results.filter(({ reason }) => /against \S+-\d+/.test(reason)).length >= Math.min(failed, 100));
    assert.ok(progress.results.length <= 200 && lines.length <= 200);
  }
});

test('a run is said to plan only when it has been between two steps for a while', () => {
  let now = 0;
  const panel = new Panel(
    'run',
    () => true,
    () => now,
  );
  const source = (panel.source = new RunSource(panel, 'step'));
  const plansAt = (at) => ((now = at), panel.state.progress.isPlanning);
  assert.equal(plansAt(0), false);
  source.show(modelOf('m580'), { name: 'P', kind: 'rig' });
  assert.equal(plansAt(1), true);
  source.noteEntry({ kind: 'intent', event: 'stop:A' });
  assert.equal(plansAt(5000), false);
  source.noteEntry({ kind: 'step', event: 'stop:A', applied: { kind: 'inconclusive', reason: 'no answer' } });
  assert.deepEqual([plansAt(5500), plansAt(7000)], [false, true]);
});

test('the time in which a rig was not read is not given the roles that it had before', () => {
  let now = 0;
  const panel = new Panel(
    'watch',
    () => true,
    () => now,
  );
  const facts = { 'A.role': 'primary', 'B.role': 'standby' };
  for (now of [0, 1000, 60_000]) panel.see({ facts });
  assert.deepEqual(
    panel.state.periods.map(({ from, roles }) => [from, roles.A]),
    [
      [0, 'primary'],
      [6000, undefined],
      [60_000, 'primary'],
    ],
  );
});

test('clicks on ring cables become the ring states of the model, and the cable that was clicked is the one out', async (t) => {
  const { model, controls, report, close } = await startServing(['power-on:both'], {});
  const panel = new Panel('serve', () => true);
  const source = (panel.source = new ServeSource(panel, controls, model, new Explainer(model, report.events)));
  t.after(() => (source.close(), close()));
  const { pull, plug, event } = panel.handlers;
  assert.match(event({ event: 'online:A' }), /Impossible now: it is already online/);
  const ring = () => [controls.setting().ring, ...panel.state.bench.pulled];
  pull({ cable: 'ring3' });
  assert.deepEqual(ring(), ['one-break', 'ring3']);
  assert.match(pull({ cable: 'ring2' }), /no ring with cables 2 and 3 out/);
  pull({ cable: 'ring1' });
  assert.deepEqual(ring(), ['split', 'ring1', 'ring3']);
  plug({ cable: 'ring3' });
  assert.deepEqual(ring(), ['one-break', 'ring1']);
  assert.match(pull({ cable: 'link' }), /no such cable/);
  assert.match(event({ event: 'write:variables' }), /no such event/);
  assert.match(event({ event: 'power-on:A' }), /Impossible now/);
  assert.deepEqual(ring(), ['one-break', 'ring1']);
});
