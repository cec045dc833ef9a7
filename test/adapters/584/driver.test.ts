import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXCEPTION, MemoryBank } from '../../../adapters/modbus/bank';
import { rigFamily } from '../../../adapters/families';
import { driverOn } from '../chs/driver/gateway';
import { HOST, served } from '../modbus/loopback';

test("a 584 is read through the user's own bits", async (t) => {
  const banks = { A: new MemoryBank(16), B: new MemoryBank(16) };
  const at = async (side) => ({ address: `${HOST}:${(await served(t, () => banks[side])).port}` });
  const content = { family: 584, controllers: { A: await at('A'), B: await at('B') } };
  const driver = driverOn(t, { ...content, map: { signals: { primary: '100001', failed: '400002.16' } } });
  banks.A.discrete[0] = 1;
  const before = await driver.read();
  assert.deepEqual(before.facts, { 'A.role': 'primary', 'B.role': 'standby' });

  const failure = driver.prepare('error:A', before);
  assert.equal(failure.confirmed(before), false);
  banks.A.holding[1] = banks.B.discrete[0] = 1;
  assert.deepEqual((await driver.read()).facts, { 'A.role': 'error', 'B.role': 'primary' });
  assert.equal(failure.confirmed(await driver.read()), true);

  const blind = driverOn(t, { ...content, map: { signals: { primary: '100002' } } });
  assert.deepEqual((await blind.read()).facts['B.role'], ['standby', 'error']);
  assert.match(blind.unconfirmable('error:A', {}), /no "failed"/);

  banks.A.read = () => EXCEPTION.gatewayTarget;
  assert.deepEqual((await driver.read()).inferred, { 'A.role': ['off', 'error'] });
  assert.deepEqual(
    (await driver.probe()).map(({ level }) => level),
    ['warning', 'ok', 'warning'],
  );
});

test('without a map the 584 can be neither opened nor served', (t) => {
  assert.throws(() => driverOn(t, rigFamily('584').initFiles()['rig.yaml']), /primary: the 584 has no default map/);
  assert.throws(() => rigFamily('584').emulate({}), /cannot be served/);
});
