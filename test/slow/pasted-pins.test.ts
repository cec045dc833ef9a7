import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { modelOf, openReference, run } from '../../index';
import { recordHtml } from '../../reports/record/record';

test("a short run's pins pass the same pair in every transition, though it varies at some open points", async () => {
  const model = modelOf('m580');
  const short = await run({ model, system: openReference('m580'), suite: 'roles', cover: 'requirements' });
  const [, pasted] = /<pre id="pins">([^<]*)/.exec(await recordHtml(short, '1'));
  assert.match(pasted, /# wait-takeover: /);
  const pinned = Object.fromEntries(
    Object.entries(parse(pasted.replace(/&(quot|#34);/g, '"')).readings).map(([name, it]) => [name, [it].flat()]),
  );
  assert.ok(Object.keys(pinned).length >= 10);
  const long = await run({ model, system: openReference('m580'), suite: 'roles', cover: 'transitions', pinned });
  assert.equal(long.verdict, 'pass', long.summary);
});
