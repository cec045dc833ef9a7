import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, test } from 'node:test';
import { readRig } from '../../../../adapters/rig/file/read-rig';
import { Lock } from '../../../../adapters/files/lock/lock';
import { placesOfAdapter, placesOfRig } from '../../../../adapters/files/lock/places';
import { written } from '../text/written';
import { scratch } from '../../../hsby';

const RUN = { command: 'run', out: '/bench/out' };
const linux = { skip: process.platform !== 'linux' };
let folder;
beforeEach(() => void (process.env.HSBY_LOCK_DIR = folder = join(scratch(), 'locks')));

/** Changes what the one file in the folder says of its holder. */
function edit(change) {
  const path = join(folder, readdirSync(folder)[0]);
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...change }));
}

test('one shared key refuses a run, which is told the holder, until the holder lets go', async () => {
  const lock = await Lock.take(['A', 'B', 'relays'], RUN);
  const holder = new RegExp(`holds relays: "hsby run", process ${process.pid} of .* in /bench/out`);
  await assert.rejects(Lock.take(['C', 'relays'], RUN), holder);
  await Lock.take(['C'], RUN);
  lock.release();
  await Lock.take(['relays'], RUN);
});

test('a run waits for a rival that has not decided yet, and then one of them holds', async () => {
  const rival = await Lock.take(['A'], RUN);
  edit({ holds: false });
  const both = Promise.allSettled([Lock.take(['A'], RUN), Lock.take(['A'], RUN)]);
  rival.release();
  assert.deepEqual((await both).map(({ status }) => status).sort(), ['fulfilled', 'rejected']);
});

test('a dead holder is taken over, even if its process id is in use again', linux, async () => {
  for (const death of [{ pid: 2 ** 30 }, { processStart: 'an earlier boot' }]) {
    (await Lock.take(['A'], RUN)).takeOver(['A'], 'then');
    edit(death);
    (await Lock.take(['A'], RUN)).release();
    const lock = await Lock.take(['A'], RUN);
    assert.deepEqual(
      lock.deadHolders(['A']).map(({ out, journal }) => [out, journal]),
      [['/bench/out', 'then']],
    );
    lock.takeOver(['A'], 'now');
    lock.release();
    assert.deepEqual(readdirSync(folder), []);
  }
});

test('other users can read and clear a lock, whatever the umask', linux, async (t) => {
  const umask = process.umask(0o077);
  t.after(() => process.umask(umask));
  await Lock.take(['A'], RUN);
  const modes = [folder, join(folder, readdirSync(folder)[0])].map((path) => statSync(path).mode & 0o1777);
  assert.deepEqual(modes, [0o777, 0o644]);
});

test('a place has one key however it is spelled', linux, async () => {
  const placesAt = (host) => {
    const controllers = { A: `${host}:1`, B: `${host}:2` };
    const bench = { fixture: `${host}:3`, relays: { bench: `${host}:4` }, fixtures: { x: { coils: { '%M0': true } } } };
    return placesOfRig(readRig(written(JSON.stringify({ controllers, ...bench }))));
  };
  const plain = await placesAt('127.0.0.1');
  assert.deepEqual(plain.all, ['127.0.0.1:1', '127.0.0.1:2', '127.0.0.1:3', '127.0.0.1:4']);
  for (const host of ['localhost', '[0:0::1]', '[::ffff:7f00:1]']) assert.deepEqual(await placesAt(host), plain);
  const [file, link] = [written(''), join(scratch(), 'link')];
  symlinkSync(file, link);
  assert.deepEqual(placesOfAdapter(link), placesOfAdapter(file));
});
