// Installs the dependencies and builds dist/, each only if it is missing or out of date.
const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const STAMP = 'dist/.built';

function changedAt(path) {
  const full = join(root, path);
  if (!existsSync(full) || path === join('reports', 'out')) return 0;
  const stats = statSync(full);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(0, ...readdirSync(full).map((name) => changedAt(join(path, name))));
}

function run(command, args, options = {}) {
  // Standard output is kept for the command that follows, which may print JSON.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

if (
  !process.argv.includes('--installed') &&
  changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')
) {
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], { shell: process.platform === 'win32' });
}

const sources = ['tsconfig.json', 'package-lock.json', ...require('../tsconfig.json').include];
if (changedAt(STAMP) < Math.max(...sources.map(changedAt))) {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, [require.resolve('typescript/bin/tsc')]);
  writeFileSync(join(root, STAMP), '');
}
