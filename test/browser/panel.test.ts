import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createRelay } from 'node:net';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { startServing } from '../../cli/commands/serve/serving';
import { scratch } from '../hsby';
import { launchChromium } from './chromium';
import { openPanel, startWithPanel } from './panel-page';

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const USERS_TEXT = '<img src=x onerror=alert(1)>';

async function listening(t, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return server.address().port;
}

/** A pair in this process, whose controls stand for the hands at the bench. */
async function bench(t, keys) {
  const folder = scratch();
  const rig = join(folder, 'rig.json');
  const { controls, close } = await startServing(['power-on:A', 'power-on:B'], { speed: 5, writeRig: rig });
  t.after(close);
  const written = JSON.parse(readFileSync(rig, 'utf8'));
  const timeouts = { ...written.timeouts, responseMs: 10_000 };
  writeFileSync(rig, JSON.stringify({ ...written, fixture: undefined, waivers: undefined, timeouts, ...keys }));
  return { folder, hands: controls, flags: ['--rig', rig, '--no-html', '--out', join(folder, 'out')] };
}

test('serve: clicks and keys switch the pair over, and the page says what the manuals allow', async (t) => {
  const { child, address, output, ended } = await startWithPanel(t, ['serve', '--speed', '5', 'power-on:both']);
  const { page, complaints, shows, press, fitsEachWidth } = await openPanel(browser, address);
  await shows('.headline', 'A is primary, B is standby');
  await shows('#address-A', /^Main address is at/);
  assert.equal(await page.locator('#rack-B [data-led=STBY]').getAttribute('data-light'), 'on');

  await press('Cut the power of controller A');
  await shows('#rack-B .role', 'Primary');
  await shows('#address-B', /^Main address is at/);
  await shows('.outcomes li', /A: Off\s+B: Primary\s+✓/);
  await shows('.rules li', /loses power.*M580-SWO-05.*Switchover Causes/);
  await shows('#log li', 'B is primary (was standby)');
  assert.equal(await page.locator('#rack-B [data-led=PRIM]').getAttribute('data-light'), 'on');
  await page.locator('#at-stop\\:A').click({ force: true });
  await shows('#message', 'Impossible now: controller A is off.');

  // The button keeps the focus through every update.
  await page.locator('#power-A').focus();
  await page.keyboard.press('Enter');
  await shows('.outcomes li', /A: Standby\s+B: Primary\s+✓/);
  assert.equal(await page.evaluate('document.activeElement.id'), 'power-A');

  await press('Pull ring cable 4');
  await shows('#ring4', 'pulled');
  await shows('#explanation', /ring:one-break[^]*✓/);
  await press('Pull ring cable 1');
  await shows('#rack-A .role', 'Primary');
  await shows('#explanation', /ring:b-isolated[^]*✓/);
  await shows('.caption', 'B sees no drop');
  await fitsEachWidth('serve');

  await page.getByText('Link and ring', { exact: false }).first().click();
  await press('The ring is restored');
  await shows('.headline', 'Redundant: A is primary, B is standby');
  assert.equal(await page.locator('.departure').count(), 0);

  child.stdin.write('quit\n');
  await shows('#connection', 'The command has ended');
  assert.equal(await ended, 0);
  assert.match(output.stdout, /power-off:A[^]*power-on:A[^]*ring:one-break[^]*ring:b-isolated[^]*ring:intact/);
  assert.deepEqual(complaints, []);
});

test('serve: on a tablet, a Quantum; a lost page says so and catches up; another site changes nothing', async (t) => {
  const { child, address, output } = await startWithPanel(t, ['serve', '--family', 'quantum', 'power-on:both']);
  const sockets = new Set();
  let isCut = false;
  const relay = createRelay((near) => {
    if (isCut) return near.destroy();
    const far = connect(Number(new URL(address).port), '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  });
  const relayed = address.replace(/:\d+/, `:${await listening(t, relay)}`);
  const { page, complaints, shows, fitsEachWidth } = await openPanel(browser, relayed, { hasTouch: true });
  await shows('#address-A', 'Main address');
  await page.getByRole('button', { name: 'Key to Off Line' }).first().tap();
  await shows('.caption', 'B drives the remote I/O');
  await shows('#explanation', '✓');
  assert.equal(await page.locator('.ring1').count(), 0);
  await fitsEachWidth('quantum');
  assert.deepEqual(complaints, []);

  const site = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<p>Another site'));
  const other = await browser.newPage();
  await other.goto(`http://127.0.0.1:${await listening(t, site)}/`);
  const body = JSON.stringify({ kind: 'event', event: 'power-off:B' });
  for (const options of [{ mode: 'no-cors' }, { headers: { 'Content-Type': 'application/json' } }]) {
    const request = JSON.stringify({ method: 'POST', body, ...options });
    await other.evaluate(`fetch('${address}requests', ${request}).then(() => 0, () => 0)`);
  }
  await other.close();

  isCut = true;
  for (const socket of sockets) socket.destroy();
  await shows('#connection', 'out of date');
  await page.locator('#power-B').tap();
  await shows('#message', 'Nothing was sent');
  child.stdin.write('key-A:run\n');
  isCut = false;
  await shows('.headline', 'B is primary, A is standby');
  await shows('#connection', 'Live');
  assert.doesNotMatch(output.stdout, /power-off/);
  await page.close();
});

const PROCEDURE = `Feature: Acceptance
  Scenario: The link is pulled
    Given controller A is primary and controller B is standby
    When the Hot Standby link breaks
    Then controller A is primary and controller B is in Wait
    And the STBY LED of controller A is flashing
    When the Hot Standby link is restored
    Then controller A is primary and controller B is standby

  Scenario: One ring cable is pulled
    Given controller A is primary and controller B is standby
    When the ring is left with one break
    Then controller A is primary and controller B is standby
    When the ring is restored
    Then controller A is primary and controller B is standby
`;

test('features: with no terminal, the page marks each cable and takes the answers', async (t) => {
  const { folder, hands, flags } = await bench(t, {
    fixtures: { 'link:*': 'operator', 'ring:*': 'operator' },
    cables: { link: 'X3 at controller B', ring1: USERS_TEXT },
    operator: { seesLeds: true },
  });
  const feature = join(folder, 'procedure.feature');
  writeFileSync(feature, PROCEDURE);
  const { address, output, ended } = await startWithPanel(t, ['features', feature, '--allow-writes', ...flags]);
  const { page, complaints, shows, press, fitsEachWidth } = await openPanel(browser, address);
  async function carryOut(asked, cable, order, event) {
    await shows('.asked', asked);
    await shows(`#${cable} .order`, order);
    assert.equal(await page.locator('.order').count(), 1);
    await hands.apply(event);
    await press('Done');
  }

  await shows('.asked', /Test 1 of 2[^]*Unplug X3 at controller B[^]*in Wait/);
  assert.equal(await page.locator('.pair button').count(), 0);
  await page.keyboard.press('Enter');
  await page.getByLabel('A remark').fill('The cable is labelled X4');
  await page.keyboard.press('Enter');
  await shows('#log', 'Your remark goes into the record');
  await fitsEachWidth('features');
  await carryOut('Unplug X3', 'link', 'Unplug', 'link:down');

  await shows('.asked', 'What does the STBY LED of controller A show?');
  assert.equal(await page.locator('#rack-A .led.marked').getAttribute('data-light'), 'unknown');
  await fitsEachWidth('question');
  await press('Flashing');
  await carryOut('Plug in X3', 'link', 'Plug in', 'link:up');
  await shows('.results li', /passed\s+The link is pulled/);
  await shows('.share', '1 of 2');

  // A page that is opened afresh is asked what the last was.
  await shows('.asked', USERS_TEXT);
  await page.reload();
  await carryOut(`Unplug ${USERS_TEXT}`, 'ring1', 'Unplug', 'ring:one-break');
  await carryOut(`Plug in ${USERS_TEXT}`, 'ring1', 'Plug in', 'ring:intact');

  await shows('.verdict h2', 'PASS');
  await shows('#progress', '2 passed');
  await fitsEachWidth('passed');
  assert.equal(await ended, 0, output.stdout);
  assert.match(readFileSync(join(folder, 'out', 'record.html'), 'utf8'), /The cable is labelled X4/);
  assert.deepEqual(complaints, []);
});

test('run: while planning holds up the command, the page says so and keeps its connection', async (t) => {
  const { child, address } = await startWithPanel(t, [
    'run',
    '--suite',
    'timing',
    '--allow-writes',
    ...(await bench(t, {})).flags,
  ]);
  const { page, complaints, shows, fitsEachWidth } = await openPanel(browser, address);
  await shows('.headline', /primary/);
  await shows('#connection', 'Live');
  child.kill('SIGSTOP');
  await shows('#connection', 'seems to be planning');
  assert.equal(await page.evaluate("getComputedStyle(document.querySelector('main')).opacity"), '1');
  await fitsEachWidth('planning');
  child.kill('SIGCONT');
  await shows('#connection', 'Live');
  assert.deepEqual(complaints, []);
});

test('watch: the page only shows, and what is not seen looks unknown', async (t) => {
  const { hands, flags } = await bench(t, { name: USERS_TEXT });
  const { child, address, ended } = await startWithPanel(t, ['watch', ...flags]);
  const { page, complaints, shows, fitsEachWidth } = await openPanel(browser, address);
  await shows('.headline', 'A is primary, B is standby');
  await shows('h1', USERS_TEXT);
  assert.equal(
    await page.locator('.led:not([data-light=unknown]), .ring2 .good, .drop.good, button, input').count(),
    0,
  );
  assert.equal(await page.locator('#link .wire.good').count(), 2);

  const body = JSON.stringify({ kind: 'event', event: 'power-off:B' });
  const headers = { 'Content-Type': 'application/json' };
  assert.equal((await fetch(`${address}requests`, { method: 'POST', headers, body })).status, 403);

  await hands.apply('power-off:A');
  await shows('.headline', 'B is primary, and no standby is seen');
  await shows('#rack-A.unknown', /Not seen[^]*It does not answer/);
  await shows('#log li', /switchover/i);
  await shows('.figures div', /^switchover1$/);
  await fitsEachWidth('watch');

  child.kill('SIGINT');
  await shows('#connection', 'The command has ended');
  await ended;
  assert.equal(hands.observe()['B.role'], 'primary');
  assert.deepEqual(complaints, []);
});
