import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, scratch } from '../hsby';

const commands = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/```sh\n([^]*?)```/g)]
  .flatMap(([, block]) => block.trim().split('\n'))
  .map((line) => line.replace(/\s*#.*/, ''))
  // This test would start itself. CI runs that command first of all.
  .filter((line) => line !== 'npm test');

function freshClone() {
  const folder = scratch();
  const listed = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '-z'], { cwd: ROOT, encoding: 'utf8' });
  for (const file of listed.split('\0').filter((it) => it && existsSync(join(ROOT, it)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  return folder;
}

async function startServer(command, cwd, t) {
  const server = spawn(command, { cwd, shell: true, detached: true, stdio: 'ignore' });
  const ended = once(server, 'exit');
  t.after(async () => {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGTERM');
    await ended;
  });
  const rig = join(cwd, /--write-rig (\S+)/.exec(command)[1]);
  for (let tries = 0; tries < 1200 && !existsSync(rig) && server.exitCode === null; tries++) await sleep(100);
  assert.ok(existsSync(rig), `${command} wrote no rig file`);
}

test("the README's commands work in a fresh clone, in their order", async (t) => {
  const cwd = freshClone();
  assert.equal(commands[0], 'npm start');
  for (const command of commands) {
    if (command.includes('hsby serve')) {
      await startServer(command, cwd, t);
      continue;
    }
    const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8', timeout: 900_000 });
    const fails = command.includes('--fault');
    assert.equal(status, fails ? 1 : 0, `${command}\n${stdout}\n${stderr}`);
    if (/^npm start|hsby (run|features) /.test(command)) assert.match(stdout, fails ? /FAIL/ : /PASS/, command);
    if (command === 'npm start') assert.ok(existsSync(join(cwd, 'reports/out/record.html')));
  }
});
