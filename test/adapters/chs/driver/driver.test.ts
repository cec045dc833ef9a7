import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ChsEmulation } from '../../../../adapters/chs/emulation/emulation';
import { HOST, served } from '../../modbus/loopback';
import { behindGateways, driverOn } from './gateway';

const UP = ['power-on:A', 'power-on:B'];

async function whereabouts(driver) {
  const { facts, inferred } = await driver.read();
  return ['A', 'B'].map(
    (side) => `${facts[`${side}.role`] ?? inferred[`${side}.role`]} ${facts[`${side}.port1`] ?? '-'}`,
  );
}

async function perform(driver, rig, event) {
  const step = driver.prepare(event, await driver.read());
  assert.equal(step.refusal ?? (await step.command()), undefined, event);
  rig.scan();
  const now = await driver.read();
  assert.ok(step.confirmed(now), event);
  return { ...now.facts, ...(await step.measure?.(now)) };
}

for (const family of ['quantum', 'quantum-iec', '984']) {
  test(`${family}: a controller is followed from n to n + 128 and back, on its own path or on a shared line`, async (t) => {
    const rig = await behindGateways(t, family, UP);
    const drivers = [rig.driver(), rig.driver({ controllers: { A: rig.line, B: rig.line } })];
    for (const [events, expected] of [
      [[], ['primary n', 'standby n+128']],
      [
        ['key-A:offline', 'key-A:run'],
        ['standby n+128', 'primary n'],
      ],
      [['power-off:B'], ['primary n', 'off -']],
      [['power-on:B'], ['primary n', 'standby n+128']],
    ]) {
      rig.apply(...events);
      for (const driver of drivers) assert.deepEqual(await whereabouts(driver), expected);
    }
  });
}

test('one command bit is changed, and every other bit stays, even one without a meaning', async (t) => {
  const rig = await behindGateways(t, 'quantum', UP);
  const driver = rig.driver();
  rig.poke('A', 400005, 0xa8e6);
  rig.scan();
  for (const [set, clear, mask] of [
    ['override:on', 'override:off', 0x0001],
    ['offline:A', 'online:A', 0x0002],
    ['offline:B', 'online:B', 0x0004],
    ['allow:logic', 'forbid:logic', 0x0008],
    ['allow:firmware', 'forbid:firmware', 0x0010],
    ['port-2:fixed', 'port-2:swapped', 0x0200],
    ['port-3:fixed', 'port-3:swapped', 0x0400],
    ['port-1:fixed', 'port-1:swapped', 0x0100],
  ]) {
    await perform(driver, rig, set);
    assert.deepEqual([rig.peek('A', 400005), rig.peek('B', 400005)], [0xa8e6 ^ mask, 0xa8e6 ^ mask], set);
    await perform(driver, rig, clear);
    assert.deepEqual([rig.peek('A', 400005), rig.peek('B', 400005)], [0xa8e6, 0xa8e6], clear);
  }
});

test('a bit that somebody set since the last poll survives, and the primary is written first', async (t) => {
  const rig = await behindGateways(t, 'quantum', ['power-on:B', 'power-on:A']);
  const driver = rig.driver();
  const step = driver.prepare('allow:logic', await driver.read());
  rig.apply('port-3:fixed');
  await step.command();
  assert.equal(rig.peek('B', 400005), 0x040e);
  assert.deepEqual(rig.writes, [1, 129]);
});

test('a run-mode bit goes by the slide switch, not by the rack', async (t) => {
  const rig = await behindGateways(t, 'quantum', ['switch-A:b', 'switch-B:a', ...UP, 'override:on']);
  const driver = rig.driver();
  driver.learn({ 'A.switch': 'b', 'B.switch': 'a' }, []);
  const facts = await perform(driver, rig, 'offline:A');
  assert.deepEqual([facts['A.role'], facts['B.role'], facts['B.command']], ['offline', 'primary', 0x0003]);
});

test('nothing is written without leave, and no test register is touched unless it is mapped', async (t) => {
  const rig = await behindGateways(t, 'quantum', UP);
  const reading = rig.driver({}, { writes: false });
  assert.match(await reading.prepare('allow:logic', await reading.read()).command(), /not allowed/);
  const plain = rig.driver({ map: undefined });
  assert.match(plain.cannot('write:state-ram', {}), /no "scratch"/);
  await plain.prepare('power-off:A', await plain.read()).setUp();
  assert.deepEqual(rig.writes, []);
});

test('drawn values show what is transferred, and a faulty transfer', async (t) => {
  const seen = async (fault) => {
    const rig = await behindGateways(t, 'quantum', UP, { fault });
    const driver = rig.driver();
    const forward = await perform(driver, rig, 'write:state-ram');
    const reverse = await perform(driver, rig, 'write:reverse');
    return [forward['B.transferred'], forward['B.nontransfer'], reverse['reverse.arrived']];
  };
  assert.deepEqual(await seen(undefined), ['fresh', 'stale', true]);
  assert.deepEqual(await seen('stale-standby'), ['stale', 'stale', true]);
  assert.deepEqual(await seen('non-transfer-leaks'), ['fresh', 'fresh', true]);
  assert.deepEqual(await seen('second-reverse-register-lost'), ['fresh', 'stale', false]);
});

test('a real 984 is left alone until the rig file confirms its layout, which the file may change', async (t) => {
  const rig = await behindGateways(t, '984', UP);
  assert.match(rig.driver().forbids('allow:logic', {}), /does not confirm/);
  assert.match((await rig.driver().probe()).find(({ level }) => level === 'error').says, /layoutConfirmed/);
  const driver = rig.driver({
    layoutConfirmed: true,
    map: { signals: { command: '40005', mismatchAllowed: '40005.9' } },
  });
  assert.equal(driver.forbids('allow:logic', {}), undefined);
  assert.equal((await perform(driver, rig, 'allow:logic'))['A.command'], 0x000e);
  assert.equal(rig.peek('A', 400005), 0x0086);
});

test('on a shared line, nothing is done that would give both controllers one address', async (t) => {
  const rig = await behindGateways(t, 'quantum', UP);
  const controllers = { A: rig.line, B: rig.line };
  for (const event of ['port-1:fixed', 'switch-A:b']) {
    assert.match(rig.driver({ controllers }).forbids(event, {}), /one address/);
  }
  assert.throws(() => rig.driver({ controllers, permit: ['no-primary'] }), /Remove "no-primary"/);
});

test('a resumed run does not take for sound what the first part changed', async (t) => {
  const past = ['switch-A:b', 'key-B:offline', 'link:down', 'link:up', 'power-on:A'];
  const rig = await behindGateways(t, 'quantum', past);
  const driver = rig.driver();
  driver.recall(past, []);
  assert.deepEqual(
    (await driver.probe()).filter(({ level }) => level === 'error'),
    [],
  );
  const setting = driver.setting(await driver.read());
  assert.deepEqual([setting['A.switch'], setting['B.key'], setting.link], ['b', ['run', 'offline'], 'up']);
});

test('a pair that starts with its own command value is not failed, but one that keeps a written value is', async (t) => {
  const doubtAfterRestart = async (change) => {
    const rig = await behindGateways(t, 'quantum', ['power-on:A'], { fault: 'command-survives-restart' });
    const driver = rig.driver();
    await change(rig, driver);
    await driver.read();
    rig.apply('power-off:A');
    const step = driver.prepare('power-on:A', await driver.read());
    rig.apply('power-on:A');
    return step.refuted(await driver.read());
  };
  assert.match(await doubtAfterRestart((rig) => rig.poke('A', 400005, 0)), /started with 0x0000/);
  assert.equal(await doubtAfterRestart((rig, driver) => perform(driver, rig, 'allow:logic')), undefined);
});

test('Ethernet addresses that swap are followed if the rig file names them, and else fail nothing', async (t) => {
  const pair = new ChsEmulation('quantum', {});
  UP.forEach((event) => pair.settleAfter(event));
  const at = async (port) => ({ address: `${HOST}:${(await served(t, (unit) => pair.bank(port, unit))).port}` });
  const [main, mainPlusOne] = [await at('main'), await at('mainPlusOne')];
  const content = { family: 'quantum', controllers: { A: main, B: mainPlusOne } };
  const [told, untold] = [driverOn(t, { ...content, main, mainPlusOne }), driverOn(t, content)];
  const step = untold.prepare('key-A:offline', await untold.read());
  pair.settleAfter('key-A:offline');
  assert.deepEqual(await whereabouts(told), ['offline -', 'primary -']);
  assert.match(step.refuted(await untold.read()), /now leads to its partner/);
});

test('what an earlier run was seen to put back is sound again', async (t) => {
  const rig = await behindGateways(t, 'quantum', []);
  const past = ['modify:code', 'update:B', 'link:down', 'link:up'];
  const settingAfter = async (seen) => {
    const driver = rig.driver();
    driver.recall(past, seen);
    const { programs, link } = driver.setting(await driver.read());
    return [programs, link];
  };
  const paired = { 'B.role': 'standby', 'B.command': 0x0006 };
  assert.deepEqual(await settingAfter([{}, paired, {}, paired]), ['equal', 'up']);
  assert.deepEqual(await settingAfter([{}, {}, {}, {}]), [undefined, ['up', 'down']]);
});
