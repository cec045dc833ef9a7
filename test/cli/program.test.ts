import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMMANDS, programFor } from '../../cli/program';

test('no flag of any command takes another flag for its value', () => {
  for (const name of COMMANDS) {
    for (const { long } of programFor([name]).program.commands[0].options.filter(({ required }) => required)) {
      for (const next of ['--dry-run', '--mistyped', '-h', '--']) {
        assert.throws(() => programFor([name, long, next]), new RegExp(`${long} needs a value, but ${next} follows`));
      }
    }
  }
  assert.throws(() => programFor(['run', '--rig', 'rig.yaml', '--out', '--dry-run']), /--out needs a value/);
});

test('a negative number, a value after "=" and the words after "--" are no flags', () => {
  for (const args of [['--seed', '-5'], ['--out=--x'], ['--json', '--dry-run'], ['--', '--out', '--x']]) {
    assert.deepEqual(programFor(['run', ...args]).args, ['run', ...args]);
  }
});
