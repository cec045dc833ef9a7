import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT, scratch } from '../hsby';

// What `npm test` tells its children about this checkout must not reach the installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|HSBY_|NODE_TEST)/.test(name),
  ),
);

function sh(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 1 << 28 });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`);
  return stdout;
}

/** A repository of the files as they stand, so that neither a stale build nor the last commit is what gets tested. */
const source = scratch();
before(() => {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of files
    .toString()
    .split('\0')
    .filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(source, file));
  }
  sh(source, 'git', 'init', '--quiet');
  sh(source, 'git', 'add', '.');
  sh(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--quiet', '-m', 'Copy');
});

function install(spec) {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  sh(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
  return folder;
}

function assertRunsAndReports(folder, flags = []) {
  const installed = join(folder, 'node_modules/hsby-conformance');
  const contents = () =>
    readdirSync(installed, { recursive: true }).map((name) => [name, statSync(join(installed, name)).mtimeMs]);
  const untouched = contents();
  for (const [command, out] of Object.entries({ run: 'reports/out', features: 'reports/out/features' })) {
    assert.match(sh(folder, 'npx', '--no', 'hsby', command, ...flags), /^PASS: [1-9]/m);
    for (const name of [
      'record.html',
      'junit.xml',
      flags.includes('--no-html') ? 'allure-results' : 'allure-report/index.html',
    ])
      assert.ok(existsSync(join(folder, out, name)), name);
  }
  assert.deepEqual(contents(), untouched);
}

const TYPED_USE = `
import { modelOf, openReference, run, type AdapterModule, type Verdict } from 'hsby-conformance';
export const adapter: AdapterModule = { open: ({ family }) => openReference(family) };
// @ts-expect-error The cover is checked.
export const wrong = () => run({ model: modelOf('m580'), system: openReference('m580'), suite: 'x', cover: 'x', seed: 1 });
const result = await run({ model: modelOf('584'), system: openReference('584'), suite: 'roles', cover: 'requirements', seed: 1 });
const verdict: Verdict = result.verdict;
console.log(verdict);`;

test('installed from npm pack, the commands, the example adapter and the typed library work', () => {
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
  const packs = scratch();
  sh(source, 'npm', 'pack', '--pack-destination', packs);
  rmSync(join(source, 'node_modules'));
  const folder = install(join(packs, readdirSync(packs)[0]));
  assertRunsAndReports(folder);

  cpSync(join(folder, 'node_modules/hsby-conformance/examples/adapter'), join(folder, 'adapter'), { recursive: true });
  assert.match(
    sh(folder, 'npx', '--no', 'hsby', 'run', '--adapter', 'adapter/adapter.js', '--suite', 'startup', '--no-html'),
    /^PASS/,
  );

  writeFileSync(join(folder, 'use.mts'), TYPED_USE);
  const options = ['--strict', '--module', 'node16', '--target', 'es2022'];
  sh(folder, process.execPath, require.resolve('typescript/bin/tsc'), ...options, 'use.mts');
  assert.equal(sh(folder, process.execPath, 'use.mjs'), 'pass\n');
});

test('installed from a git URL, the commands work', () => {
  // npm packs the clone in the same way, so the smallest family is enough.
  assertRunsAndReports(install(`git+${pathToFileURL(source).href}`), ['--family', '584', '--no-html']);
});
