import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Pacer } from '../../../adapters/serve/pacer';

/** A pacer on a wall clock that the test moves. Each virtual millisecond costs the host `cost` of its own. */
function paced(t, speed, cost = 0) {
  const clocks = { wall: 0, virtual: 0, longestSlice: 0, looks: 0 };
  const advance = (ms) => {
    clocks.virtual += ms;
    clocks.wall += cost * ms;
    clocks.longestSlice = Math.max(clocks.longestSlice, ms);
  };
  const pacer = new Pacer(
    { advance },
    speed,
    () => clocks.looks++,
    () => clocks.wall,
  );
  pacer.start();
  t.after(() => pacer.stop());
  const pass = (ms) => {
    clocks.wall += ms;
    pacer.catchUp();
  };
  return { clocks, pass, pacer };
}

test('the clock keeps its speed, in slices, however unevenly it is called', (t) => {
  const { clocks, pass } = paced(t, 50);
  for (const ms of [1.25, 0.25, 30, 7.5, 61]) pass(ms);
  assert.equal(clocks.virtual, 5000);
  assert.equal(clocks.longestSlice, 20);
  assert.ok(clocks.looks >= 250);
});

test('a long stall of the host is not made up for', (t) => {
  const { clocks, pass } = paced(t, 50);
  pass(60_000);
  assert.equal(clocks.virtual, 5000);
  pass(10);
  assert.equal(clocks.virtual, 5500);
});

test('a host that cannot keep the speed still gets time to answer', (t) => {
  const { clocks, pass, pacer } = paced(t, 1000, 0.125);
  for (let turn = 0; turn < 100; turn++) {
    const { wall, virtual } = clocks;
    pass(10);
    pacer.catchUp();
    assert.deepEqual([clocks.wall - wall, clocks.virtual - virtual], [15, 40]);
  }
});

test('a stopped pacer moves nothing', (t) => {
  const { clocks, pass, pacer } = paced(t, 1);
  pacer.stop();
  pass(50);
  assert.equal(clocks.virtual, 0);
});
