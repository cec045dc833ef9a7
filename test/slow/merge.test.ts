import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { hsby, ROOT, scratch } from '../hsby';
import { QUICK, quickFault } from '../cli/project';

test("the example workflow's shards merge into a pass, but not with one missing or doubled", () => {
  const { jobs } = parse(readFileSync(join(ROOT, 'examples/ci/github-actions.yml'), 'utf8'));
  const argsOf = (job) =>
    job.steps
      .find(({ run }) => run?.startsWith('npx hsby'))
      .run.replaceAll('"', '')
      .split(' ')
      .slice(2);
  const cwd = scratch();
  const shards = jobs.shard.strategy.matrix.shard.map((shard) => {
    const { status, json } = hsby([...argsOf(jobs.shard).map((arg) => arg.replace('$SHARD', shard)), '--json'], {
      cwd,
    });
    assert.equal(status, 0);
    return json();
  });
  const globbed = argsOf(jobs.report).flatMap((arg) =>
    arg.includes('*') ? shards.map(({ shard }) => arg.replace('*', shard.index)) : arg,
  );
  const merged = hsby([...globbed, '--no-html', '--json'], { cwd });
  const total = shards.reduce((sum, { coverage }) => sum + coverage.covered, 0);
  assert.deepEqual([merged.status, merged.json().coverage], [0, { covered: total, total }]);
  assert.ok(merged.json().requirements.every(({ status }) => status === 'verified'));

  const merge = (...args) => hsby(['merge', ...args, '--no-html'], { cwd });
  const short = merge('shards/1', 'shards/3');
  assert.equal(short.status, 3);
  assert.match(short.stdout, /^INCONCLUSIVE[^]*missing: 2/);
  assert.match(readFileSync(join(cwd, 'reports/out/junit.xml'), 'utf8'), /<error type="inconclusive"/);
  assert.equal(merge('shards/1', 'shards/1', 'shards/3').status, 2);
  assert.match(merge('shards/1', 'shards').stderr, /There is no shards.result.json/);
  assert.match(merge('shards/1', 'shards/2', '--out', 'shards/1').stderr, /would replace the shard/);
});

test("a merged failure can be replayed without the shard's folder", async () => {
  const [cwd, fault] = [scratch(), await quickFault()];
  for (const index of [1, 2])
    hsby(['run', ...QUICK, '--fault', fault, '--shard', `${index}/2`, '--out', `s/${index}`], { cwd });
  const { status, json } = hsby(['merge', 's/1', 's/2', '--no-html', '--json'], { cwd });
  rmSync(join(cwd, 's'), { recursive: true });
  const [{ command, scenario }] = json().failures;
  assert.deepEqual([status, existsSync(join(cwd, scenario))], [1, true]);
  assert.equal(hsby([...command, '--no-html'], { cwd }).status, 1);
});
