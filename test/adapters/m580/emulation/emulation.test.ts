import assert from 'node:assert/strict';
import { test } from 'node:test';
import { M580Emulation } from '../../../../adapters/m580/emulation/emulation';
import { defaultMap } from '../../../../adapters/m580/driver/map';
import { COMMAND, RESULT, TARGET } from '../../../../adapters/m580/shim/protocol';

const MAP = defaultMap(1000, false);

/** A running pair, and a Modbus client's view of it. */
function pair(options = {}, ...events) {
  const emulation = new M580Emulation('m580', options);
  for (const event of ['power-on:both', ...events]) emulation.settleAfter(event);
  const read = (port, name) => {
    const { offset, bit } = MAP[name];
    const [word] = emulation.bank(port).read('holding', offset, 1);
    return bit === undefined ? word : (word >> bit) & 1;
  };
  const command = (via, target, name, ticket = read(target, 'ticket')) => {
    emulation.bank(via).write('holding', MAP.command.offset, [COMMAND[name], TARGET[target], ticket]);
    return ticket;
  };
  const { A, B } = emulation.bench.pair.controllers;
  const rolesAfter = (ms) => (emulation.advance(ms), `${A.role} ${B.role}`);
  return { emulation, read, command, rolesAfter, A, B };
}

test("a standby shows its own words only if it runs the shim, and else the primary's", () => {
  assert.equal(pair().read('B', 'LOCAL_HSBY_STS.RUN_STANDBY'), 1);
  const { read } = pair({ shim: 'primary-only' });
  assert.deepEqual([read('B', 'LOCAL_HSBY_STS.RUN_PRIMARY'), read('B', 'LOCAL_HSBY_STS.PLC_A')], [1, 1]);
});

test('a command written to the standby is lost, and one for it that is written to the primary is taken', () => {
  const { command, rolesAfter, read } = pair();
  command('B', 'B', 'offline');
  assert.equal(rolesAfter(1000), 'primary standby');
  const ticket = command('A', 'B', 'offline');
  assert.equal(rolesAfter(1000), 'primary wait');
  assert.deepEqual([read('B', 'acknowledged'), read('B', 'result')], [ticket, RESULT.done]);
});

test('a waiting controller gets no data, and is written directly', () => {
  const { command, rolesAfter } = pair({}, 'offline:B');
  command('A', 'B', 'online');
  assert.equal(rolesAfter(1000), 'primary wait');
  command('B', 'B', 'online');
  assert.equal(rolesAfter(1000), 'primary standby');
});

for (const event of ['stop:A', 'halt:A']) {
  test(`after ${event}, its words still say primary, and its scan counter stands`, () => {
    const { read, rolesAfter } = pair({}, event);
    const scans = read('A', 'scans');
    assert.equal(rolesAfter(1000), `${event.slice(0, 4)} primary`);
    assert.deepEqual([read('A', 'LOCAL_HSBY_STS.RUN_PRIMARY'), read('A', 'scans')], [1, scans]);
  });
}

test('the Wait of a swap is counted, each controller keeps its own counts, and a ticket works once', () => {
  const { read, command, rolesAfter } = pair();
  const counts = () => ['A', 'B'].flatMap((side) => [read(side, 'waits'), read(side, 'takeovers')]);
  const before = counts();
  const ticket = command('A', 'A', 'swap');
  assert.equal(rolesAfter(1000), 'standby primary');
  assert.deepEqual(
    counts().map((count, at) => count - before[at]),
    [1, 0, 0, 1],
  );
  for (const via of ['A', 'B']) command(via, 'A', 'swap', ticket);
  assert.equal(rolesAfter(1000), 'standby primary');
});

test('a command that is pending at a switchover, or at a warm start, does not run afterwards', () => {
  for (const delayMs of [0, 5, 10, 15]) {
    const { emulation, command, rolesAfter, read } = pair();
    emulation.advance(delayMs);
    const ticket = read('B', 'ticket');
    // The standby holds the command, as after an exchange, and has not yet scanned.
    for (const via of ['A', 'B']) command(via, 'B', 'allowLogic', ticket);
    command('A', 'A', 'offline');
    emulation.begin('power-off:A');
    assert.equal(rolesAfter(1000), 'off primary');
    assert.equal(read('B', 'LOGIC_MISMATCH_ALLOWED'), 0);
    emulation.begin('power-on:A');
    assert.equal(rolesAfter(2000), 'standby primary');
  }
});

test('the shim obeys nothing without HSBY_Enable, and no swap while the standby sees no drop', () => {
  const disabled = pair({ shim: 'disabled' });
  disabled.command('A', 'A', 'swap');
  assert.deepEqual([disabled.rolesAfter(1000), disabled.read('A', 'result')], ['primary standby', RESULT.disabled]);
  const blind = pair({ variant: 'other-roles' }, 'ring:b-no-drops');
  blind.command('A', 'A', 'swap');
  assert.deepEqual([blind.rolesAfter(1000), blind.read('A', 'result')], ['primary standby', RESULT.standbyHasNoDrop]);
});

test('the shim leaves alone a REGISTER that the application uses', () => {
  const { A, command, read, rolesAfter } = pair();
  const words = A.self.register.with(63, 7);
  A.writeRegister(words);
  command('A', 'A', 'storeRegister');
  rolesAfter(100);
  assert.deepEqual([read('A', 'result'), A.self.register], [RESULT.registerInUse, words]);
});

test('the shim notices when HSBY_Own comes from the primary', () => {
  const { A, B, read, rolesAfter } = pair();
  assert.equal(read('B', 'ownIsExchanged'), 0);
  const seen = Array.from(
    { length: 40 },
    () => (B.memory.own.set(A.memory.own), rolesAfter(1), read('B', 'ownIsExchanged')),
  );
  assert.ok(seen.includes(1));
});

test('main and main + 1 move at a switchover, and addresses A and B follow only the switches', () => {
  const holders = ({ emulation }) => emulation.ports.map((port) => emulation.holder(port)?.[0] ?? '-').join('');
  assert.equal(holders(pair()), 'ABAB--');
  assert.equal(holders(pair({}, 'swap:A')), 'ABBA--');
  assert.equal(holders(pair({}, 'power-off:B', 'switch-B:a', 'power-on:B')), 'A-A--B');
});
