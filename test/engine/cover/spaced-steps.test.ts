import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runToy, toy, toyRig } from '../toy';

const loops = Object.fromEntries(['a', 'b', 'c', 'd', 'swap1', 'swap2'].map((event) => [event, 'home']));
const model = toy({ home: loops }, { costs: { swap1: 9, swap2: 9 } });

async function eventsOf(options) {
  const rig = toyRig(model, { stepsApart: (event) => (event.startsWith('swap') ? 3 : undefined) });
  await runToy(model, rig, { cover: 'requirements', ...options });
  return rig.events.join(' ');
}

test('events that must be apart in time have other steps between them', async () => {
  assert.equal(await eventsOf({}), 'swap1 a b c swap2 d');
});

test('under a budget the cheapest targets still come first', async () => {
  assert.equal(await eventsOf({ budget: 13 }), 'a b c d swap1');
});
