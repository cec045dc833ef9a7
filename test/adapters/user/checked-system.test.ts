import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkedSystem } from '../../../adapters/user/checked-system';

const model = { roles: ['off', 'primary'] };
const sound = { kind: 'emulator', observe: () => ({ 'A.role': 'off' }), apply: () => ({ kind: 'settled', facts: {} }) };
const checked = (more) => checkedSystem('my.js', { ...sound, ...more }, model);

test('the smallest adapter permits no hazard, and need not be asynchronous', async () => {
  const system = checked({});
  assert.deepEqual([system.name, system.permits, system.restart], ['my.js', [], undefined]);
  assert.deepEqual(await system.observe(), { 'A.role': 'off' });
  assert.deepEqual(await system.close(), []);
});

test('an adapter cannot pass for the built-in reference', () => {
  assert.equal(checked({ kind: 'reference' }).kind, 'emulator');
});

test('a wrong shape is named', () => {
  assert.throws(() => checkedSystem('my.js', undefined, model), /my.js: what open\(\) returns is undefined/);
  assert.throws(() => checked({ apply: undefined }), /"apply" is undefined. It must be a function/);
  assert.throws(() => checked({ kind: undefined }), /"kind" is undefined. Give "emulator", or "rig"/);
  assert.throws(() => checked({ permits: ['no-primry'] }), /Did you mean "no-primary"/);
  assert.throws(() => checked({ cost: () => NaN }).cost('swap:A', 1), /cost\("swap:A"\) returns is NaN/);
  assert.throws(() => checked({ cannot: async () => 'no' }).cannot('swap:A', {}), /Return the reason as a string/);
});

test('wrong facts are named, and never reach the judge', async () => {
  for (const [facts, message] of [
    [{ 'A.role': 'Primary' }, /"A.role" in .* is 'Primary'. The roles are off, primary/],
    [{ A: { role: 'off' } }, /"A" in .* is \{ role: 'off' \}/],
    [{ time: NaN }, /"time" in/],
    [{ time: { min: 2, max: 1 } }, /"time" in/],
    [{ 'A.role': [] }, /"A.role" in/],
    [new Map(), /Give an object/],
  ]) {
    await assert.rejects(checked({ observe: () => facts }).observe(), message);
    await assert.rejects(checked({ apply: () => ({ kind: 'settled', facts }) }).apply('swap:A'), message);
  }
  await assert.rejects(checked({ apply: () => ({ 'A.role': 'off' }) }).apply('swap:A'), /Return \{ kind: "settled"/);
});

test('facts are copied, since an adapter may go on changing its object', async () => {
  const facts = { 'A.role': 'off', unseen: undefined };
  const seen = await checked({ observe: () => facts }).observe();
  facts['A.role'] = 'primary';
  assert.deepEqual(seen, { 'A.role': 'off' });
});

test('what an adapter throws is trouble, not a failure', async () => {
  const broken = () => Promise.reject(new Error('cable out'));
  const system = checked({ apply: broken, close: broken });
  assert.deepEqual(await system.apply('swap:A'), { kind: 'inconclusive', reason: 'the adapter threw: cable out' });
  assert.match((await system.close())[0], /could not close \(cable out\)/);
});
