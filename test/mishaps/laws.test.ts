import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Bench } from './bench';
import { HAZARDS } from '../../engine/session/interlocks';
import { replay } from '../../engine/run/replay';
import { run } from '../../engine/run/run';
import { InternalError } from '../../models/vocabulary/errors';
import { sleep } from '../../adapters/virtual/time';
import { OnSystem } from '../../steps/run/on-system';
import { readScript } from '../../steps/vocabulary/script';
import { MAILBOX } from './mishaps';

const HOME = ['power-on:both'];
const SCENARIO = [
  { keyword: 'Given', text: 'controller A is primary and controller B is standby' },
  { keyword: 'Then', text: 'controller A is primary' },
];

async function play(bench, kind, events, { from = HOME, permit = HAZARDS, wrap = (system) => system } = {}) {
  return replay({ model: bench.model, system: wrap(await bench.open(kind, { permit })), from, events });
}

/** Has another hand act a moment after the harness has first done this event. */
function intrudeAfter(bench, after, event, through?) {
  void (async () => {
    for (let polls = 0; polls < 1000 && !bench.done.includes(after); polls++) await sleep(200);
    bench.intrude(event, through);
  })();
}

const roles = (bench) => `${bench.roleOf('A')} ${bench.roleOf('B')}`;
const troublesOf = (result) => result.troubles.map(({ reason }) => reason).join('\n');

for (const family of ['m580', 'quantum']) {
  test(`${family}: when power cannot be switched on again, the other controller keeps running`, async () => {
    const bench = new Bench({ family });
    bench.commandFails = (event) => event.startsWith('power-on');
    const result = await play(bench, 'commands', ['power-off:B']);
    assert.deepEqual([roles(bench), bench.done], ['primary off', ['power-off:B']]);
    assert.equal(result.verdict, 'inconclusive');
    assert.match(result.leftChanged.join(), /B.power is off, and was found on/);
  });

  test(`${family}: an operator who slips once is told what the pair shows, and the run goes on`, async () => {
    const bench = new Bench({ family });
    bench.operator = (event) => (bench.prompts.length > 1 ? event : undefined);
    const result = await play(bench, 'operator', ['link:down']);
    assert.deepEqual(bench.prompts, ['link:down', 'link:down', 'link:up']);
    assert.match(bench.notices.join(), /the link still looks up/);
    assert.deepEqual([result.failures, result.incomplete, result.leftChanged], [[], undefined, []]);
  });

  test(`${family}: an operator who never pulls the cable is asked three times, and nothing fails`, async () => {
    const bench = new Bench({ family });
    bench.operator = () => undefined;
    const result = await play(bench, 'operator', ['link:down']);
    assert.deepEqual([result.verdict, bench.prompts.length, result.leftChanged], ['inconclusive', 3, []]);
  });

  test(`${family}: an event that another program gives the fixture is named, and the run goes on`, async () => {
    const bench = new Bench({ family });
    intrudeAfter(bench, 'link:down', 'power-off:B', 'protocol');
    const result = await play(bench, 'protocol', ['link:down', 'link:up']);
    assert.match(troublesOf(result), /another program used the fixture, for power-off:B/);
    assert.match(troublesOf(result), /B.power is off, and should be on/);
    assert.deepEqual([result.failures, result.incomplete, result.coverage.covered], [[], undefined, 2]);
    assert.equal(roles(bench), 'primary standby');
  });
}

test('a hand that no instrument records is named, and the run can neither fail nor pass', async () => {
  const bench = new Bench();
  intrudeAfter(bench, 'ring:split', 'stop:B');
  const result = await play(bench, 'commands', ['ring:split', 'ring:intact']);
  assert.deepEqual([result.verdict, result.coverage.covered, roles(bench)], ['inconclusive', 2, 'primary standby']);
  assert.match(result.incomplete, /as if somebody else applied stop:B/);
});

for (const [step, ours, theirs] of [
  ["the operator's own action", 'ring:split', 'link:down'],
  ['a command', 'offline:B', 'ring:split'],
]) {
  test(`a cable that somebody pulls during ${step} costs no pass if the operator sees it, and else does`, async () => {
    const outcome = async (looks) => {
      const bench = Object.assign(new Bench(), { looks: () => looks });
      const { begin } = bench.emulation;
      bench.emulation.begin = (event) => {
        if (event === ours && !bench.done.includes(ours)) void sleep(500).then(() => bench.intrude(theirs));
        return begin.call(bench.emulation, event);
      };
      const { onAction } = bench;
      if (step === 'a command') bench.onAction = () => ((bench.onAction = onAction), bench.intrude(theirs));
      const result = await play(bench, 'operator', [ours]);
      assert.deepEqual([result.failures, result.leftChanged, roles(bench)], [[], [], 'primary standby']);
      return result.incomplete;
    };
    assert.equal(await outcome(true), undefined);
    assert.match(await outcome(false), new RegExp(`as if somebody else applied ${theirs}`));
  });
}

for (const [when, startsAt] of [
  ['while the first values are compared', 1],
  ['after two pairs were seen', 2],
]) {
  test(`noise ${when} lets no write through to another pair`, async () => {
    const bench = new Bench({ family: 'quantum', isCrossed: true });
    let [readsOfB, noisyUntil] = [0, 0];
    bench.isLost = ({ place, offset }) => {
      if (place !== 'strangerB' || offset !== 100 || bench.writes.length < startsAt) return false;
      // The noise begins once the values are written, and outlasts one comparison.
      if (++readsOfB === 2) noisyUntil = performance.now() + 16_000;
      return performance.now() < noisyUntil;
    };
    const result = await play(bench, 'operator', ['offline:B']);
    assert.ok(noisyUntil > 0);
    assert.deepEqual(
      [result.verdict, bench.writes.filter(({ place, offset }) => place !== 'A' || offset !== 100)],
      ['inconclusive', []],
    );
  });
}

test('a faulty pair fails when the operator finds the bench as it was left', async () => {
  const bench = new Bench({ fault: 'stop-missed' });
  assert.equal((await play(bench, 'operator', ['stop:A'])).verdict, 'fail');
});

test('a fault that another hand would explain fails when it repeats, or at once when that is ruled out', async () => {
  const tries = async (marked) => {
    const bench = new Bench({ marked });
    const { begin } = bench.emulation;
    bench.emulation.begin = (event) => begin.call(bench.emulation, event === 'disturb:noc-stop' ? 'stop:B' : event);
    const { verdict } = await play(bench, 'protocol', ['disturb:noc-stop']);
    return [verdict, bench.done.filter((event) => event === 'disturb:noc-stop').length];
  };
  assert.deepEqual(await tries(false), ['fail', 2]);
  assert.deepEqual(await tries(true), ['fail', 1]);
});

test('a slip that the pair could not show at the time is not blamed on the pair later', async () => {
  const bench = new Bench();
  bench.operator = (event) => (event === 'link:down' ? undefined : event);
  const result = await play(bench, 'operator', ['power-off:B', 'link:down', 'power-on:B']);
  assert.equal(result.verdict, 'inconclusive');
  assert.match(result.incomplete, /link:down was not really done/);
});

test('no hazard is risked on the word of an operator alone', async () => {
  const bench = new Bench();
  const events = ['power-off:B', 'link:down', 'link:up', 'ring:split', 'power-on:B'];
  const result = await play(bench, 'operator', events, { permit: [] });
  assert.match(
    result.incomplete,
    /power-on:B was not applied: It may be that link:up was not really done.*two primaries/,
  );
});

test("what is back by the operator's word alone is said", async () => {
  const result = await play(new Bench(), 'operator', ['ring:one-break']);
  assert.deepEqual(result.leftChanged, []);
  assert.match(result.unconfirmed.join(), /ring is as it was found by the operator's word alone.*one-break/);
});

test('a fault that shows once, and that no mishap explains, fails and says that it did not repeat', async () => {
  const bench = new Bench();
  const system = await bench.open('protocol', { permit: HAZARDS });
  const { apply } = system;
  let spoiled = false;
  system.apply = async (...args) => {
    const applied = await apply.apply(system, args);
    if (spoiled || applied.facts?.['switchover.torn'] !== false) return applied;
    spoiled = true;
    return { ...applied, facts: { ...applied.facts, 'switchover.torn': true } };
  };
  const result = await run({
    model: bench.model,
    system,
    suite: 'roles',
    cover: 'random',
    steps: 25,
    seed: 1,
    shrinkSteps: 10,
  });
  assert.deepEqual([result.verdict, result.failures[0].didNotRepeat], ['fail', true]);
  assert.match(result.summary, /did not repeat/);
});

test('a pair that fits no state has the last event undone first, and gets its primary back', async () => {
  const bench = new Bench({ fault: 'stop-missed' });
  const result = await play(bench, 'protocol', ['ring:one-break', 'stop:A']);
  assert.equal(result.verdict, 'fail');
  assert.match(bench.notices.join(), /fits no state of the model. Trying run(-remote)?:., to undo/);
  assert.equal(bench.primaries, 1);
});

test('a mistake of ours inside apply is an internal error, after the rig is put back', async () => {
  const bench = new Bench();
  let tries = 0;
  const wrap = (system) => {
    const { apply } = system;
    system.apply = (event, expectation) => {
      if (event !== 'power-off:B') return apply.call(system, event, expectation);
      tries++;
      throw new TypeError('x is not a function');
    };
    return system;
  };
  await assert.rejects(
    play(bench, 'protocol', ['link:down', 'power-off:B'], { wrap }),
    (error) => error instanceof InternalError && /^Internal error.*x is not a function/.test(error.message),
  );
  assert.deepEqual([tries, bench.truth.link], [1, 'up']);
});

test('a harness on another machine stops the run, and nothing more is written', async () => {
  const bench = new Bench();
  const system = await bench.open('commands', { permit: HAZARDS });

  bench.onAction = () => void sleep(1000).then(() => bench.useTicket(MAILBOX));
  const result = await replay({ model: bench.model, system, from: HOME, events: ['ring:split', 'ring:intact'] });
  assert.deepEqual([result.verdict, bench.done], ['inconclusive', ['ring:split']]);
  assert.match(result.leftChanged.join(), /Nothing was put back/);
});

test("a standby that takes its primary's command from torn data fails, and is not taken for another harness", async () => {
  const result = await play(new Bench({ fault: 'data-torn', marked: true }), 'protocol', ['write:variables', 'swap:A']);
  assert.equal(result.verdict, 'fail', result.summary);
});

test('a role that only the harness remembers proves no rule', async () => {
  const bench = new Bench({ after: ['power-on:A'] });
  const result = await play(bench, 'protocol', ['switch-B:clear', 'power-on:B'], { from: ['power-on:A'] });
  assert.equal(result.coverage.covered, 2);
  const verified = result.requirements.filter(({ status }) => status === 'verified').map(({ id }) => id);
  assert.ok(verified.length > 0);
  assert.deepEqual(
    verified.filter((id) => id === 'M580-STA-01'),
    [],
  );
});

test('scenarios that pass only at the second try, after an unrecorded hand, make no pass', async () => {
  const bench = new Bench();
  const executor = new OnSystem({ model: bench.model, system: await bench.open('commands') });
  await executor.begin(readScript(bench.model, SCENARIO));
  intrudeAfter(bench, 'ring:split', 'stop:B');
  await executor.apply('ring:split');
  assert.match(executor.totals.incomplete, /as if somebody else applied stop:B/);
});

test('a scenario goes through the same retries as a run', async () => {
  const bench = new Bench();
  bench.operator = (event) => (bench.prompts.length > 1 ? event : undefined);
  const executor = new OnSystem({ model: bench.model, system: await bench.open('operator') });
  await executor.begin(readScript(bench.model, SCENARIO));
  await executor.apply('link:down');
  assert.deepEqual([await executor.close(), bench.prompts], [[], ['link:down', 'link:down', 'link:up']]);
});
