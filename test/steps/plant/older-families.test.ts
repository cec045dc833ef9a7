import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ChsEmulation } from '../../../adapters/chs/emulation/emulation';
import { openEmulatedRig } from '../../../adapters/virtual/emulated-rig';
import { modelOf } from '../../../models/families';
import { OnSystem } from '../../../steps/run/on-system';
import { feature, HOME, perform } from '../perform';

for (const [family, protocol] of [
  ['quantum', 'tcp'],

  ['984', 'rtu'],
]) {
  test(`${family} over ${protocol}: a totaliser is followed across a switchover, a wrong value fails, and it is put back`, async () => {
    const [model, emulation] = [modelOf(family), new ChsEmulation(family, { protocol })];
    for (const event of ['power-on:A', 'power-on:B']) emulation.settleAfter(event);
    const words = () =>
      ['A', 'B'].map((side) => (emulation.bank(side, 1) ?? emulation.bank(side, 129)).read('holding', 200, 2));
    const found = words();
    const executor = new OnSystem({ model, system: await openEmulatedRig(model, emulation, family) });
    const { results } = await perform(
      feature([
        HOME,
        'When variable "totaliser" is set to 70001',
        'And the key of controller A is turned to Off Line',
        'And the key of controller A is turned to Run',
        'Then variable "totaliser" is 70001 on both controllers',
        'And variable "totaliser" has not gone back',
        'And variable "totaliser" is 70002 on controller B',
      ]),
      executor,
    );
    assert.deepEqual([results[0].status, results[0].endedAt], ['failed', 6], results[0].reason);
    assert.deepEqual(words(), Array(2).fill([70001 & 0xffff, 1]));
    assert.deepEqual([await executor.close(), words()], [[], found]);
  });
}
