// Runs the tests. With no argument: all that need nothing but Node and are quick. Otherwise the folders named.
const { spawnSync } = require('node:child_process');
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join, sep } = require('node:path');

const root = join(__dirname, '..');
const APART = ['peers', 'browser', 'slow'];
const named = process.argv.slice(2);

const files = readdirSync(join(root, 'test'), { recursive: true })
  .filter((file) => /\.test\.[jt]s$/.test(file))
  .filter((file) => (named.length > 0 ? named.includes(file.split(sep)[0]) : !APART.includes(file.split(sep)[0])))
  .map((file) => join('test', file))
  .sort();

if (files.length === 0) {
  console.error(`No tests under test/${named.join(', test/')}.`);
  process.exit(2);
}

const loaders = ['--import', 'tsx', '--import', './scripts/use-build.js'];
const options = [...loaders, '--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
const { status } = spawnSync(process.execPath, [...options, ...files], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, HSBY_BUILT: '1' },
});
process.exit(status ?? 1);
