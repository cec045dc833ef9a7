import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { hsby, ROOT } from '../../hsby';
import { project, QUICK, quickFault } from '../../cli/project';

test('the example adapter passes, and fails with a broken emulator', async () => {
  const cwd = project();
  cpSync(join(ROOT, 'examples/adapter'), join(cwd, 'adapter'), { recursive: true });
  const args = ['run', '--adapter', 'adapter/adapter.js', ...QUICK, '--json'];
  const sound = hsby(args, { cwd });
  assert.deepEqual([sound.status, sound.json().system], [0, { name: 'Example emulator', kind: 'emulator' }]);
  const broken = hsby(args, { cwd, env: { ...process.env, EMULATOR_FAULT: await quickFault() } });
  assert.deepEqual(
    [broken.status, broken.json().failures[0].command.slice(2)],
    [1, ['--adapter', 'adapter/adapter.js']],
  );
});

const opening = (more) => `() => ({
  kind: 'emulator', permits: ['no-primary', 'two-primaries'], restart() {},
  observe: () => ({ 'A.role': 'off', 'B.role': 'off' }), ${more} })`;

test('an adapter of real controllers needs --allow-writes; an ES module may print without spoiling the JSON', () => {
  const source = `import { writeFileSync } from 'node:fs';
    console.log('chatter');
    export const open = ${opening("kind: 'rig', apply() { writeFileSync('acted', ''); throw new Error('no cable'); }")};`;
  const cwd = project({ 'my.mjs': source });
  const args = ['run', '--adapter', 'my.mjs', ...QUICK, '--json'];
  const refused = hsby(args, { cwd });
  assert.deepEqual([refused.status, existsSync(join(cwd, 'acted'))], [2, false]);
  assert.match(refused.json().error, /--allow-writes/);
  const allowed = hsby([...args, '--allow-writes'], { cwd });
  assert.deepEqual([allowed.status, existsSync(join(cwd, 'acted'))], [3, true]);
  assert.match(allowed.json().troubles[0].reason, /no cable/);
});

for (const [what, source, message] of [
  ['has a syntax error', 'exports.open = (', /my.js: cannot be loaded/],
  ['exports nothing', '', /my.js exports no open\(\)/],
  [
    'waives an unknown id',
    `exports.waivers = { X: 'no' }; exports.open = () => {}`,
    /my.js: There is no requirement "X"/,
  ],
  ['never answers', `exports.open = ${opening('apply: () => new Promise(() => {})')}`, /my.js ended the run early/],
  ['exits with 0', `exports.open = ${opening('apply: () => process.exit(0)')}`, /my.js ended the run early/],
  [
    'crashes in a timer',
    `exports.open = ${opening('apply: () => new Promise(() => setTimeout(() => null.x))')}`,
    /my.js ended the run early/,
  ],
]) {
  test(`an adapter that ${what} is neither a pass nor a fail`, () => {
    const { status, stderr } = hsby(['run', '--adapter', 'my.js', ...QUICK], { cwd: project({ 'my.js': source }) });
    assert.match(stderr, message);
    assert.equal(status, 2);
  });
}
