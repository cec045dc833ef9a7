import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hsby } from '../../hsby';

const PAIR = 'power-on:A power-on:B';

test('ask names the roles, the rule and its source', () => {
  const { status, stdout } = hsby(['ask', ...PAIR.split(' '), 'link:down']);
  assert.equal(status, 0);
  assert.match(stdout, /^A is primary and B waits\./);
  assert.match(stdout, /M580-LOS-03/);
  assert.match(stdout, /Hot Standby Controller State Transitions During Operations/);
});

test('ask --json gives every outcome of an open point', () => {
  const { outcomes, requirements, openPoints } = hsby(['ask', '--json', ...PAIR.split(' '), 'ring:a-no-drops']).json();
  assert.deepEqual(
    outcomes.map(({ A, B }) => [A.role, B.role]),
    [
      ['standby', 'primary'],
      ['wait', 'primary'],
    ],
  );
  assert.equal(outcomes[0].A.LOCAL_HSBY_STS.EIO_ERROR, true);
  assert.ok(requirements.includes('M580-SWO-06'));
  assert.deepEqual(openPoints, ['no-drops-role']);
});

test('ask - answers a line for each line, bad ones too, in any letter case and with a BOM and CRLF', () => {
  const input = `\uFEFF${PAIR.toUpperCase()} swap:A\r\npower-of:A\r\nswap:A\r\n\r\n`;
  const { status, stdout } = hsby(['ask', '--json', '-'], { input });
  const [swapped, mistyped, impossible, empty, ...rest] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.equal(swapped.outcomes[0].B.role, 'primary');
  assert.match(mistyped.error, /Did you mean "power-o(n|ff):A"/);
  assert.match(impossible.error, /controller A is off, and must be running/);
  assert.equal(empty.outcomes[0].A.role, 'off');
  assert.deepEqual([status, rest], [2, []]);
});

test('a mistyped family or suite gets the nearest name, and no stack trace', () => {
  const family = hsby(['ask', '--family', 'm850', 'power-on:A']);
  assert.equal(family.status, 2);
  assert.match(family.stderr, /^hsby: .*Did you mean "m580"\?[^\n]*\n$/);
  assert.match(hsby(['check', '--suite', 'startp', '--json']).json().error, /Did you mean "startup"/);
});

test('check gives the size of a suite and no violation', () => {
  const { status, json } = hsby(['check', '--suite', 'timing', '--json']);
  assert.equal(status, 0);
  assert.deepEqual(json().violations, []);
  assert.ok(json().transitions > json().states);
});
