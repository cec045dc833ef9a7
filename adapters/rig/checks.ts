import type { Fixtures } from '../fixtures/open-fixtures';
import type { Connection } from './connect';
import { type Finding, SIDES } from './driver';
import { SHORTEST_HOLD_MS } from './timing';

/** The checks of `probe`, which a run must pass too before it writes. They only read. */
export async function checkRig(connection: Connection, fixtures: Fixtures): Promise<Finding[]> {
  const { driver } = connection;
  const bench = (await fixtures.inspect()).map(({ ok, says }): Finding => ({ level: ok ? 'ok' : 'error', says }));
  driver.learn?.(await fixtures.setting(), await fixtures.inEffect());
  const pair = await driver.probe();
  const { contact } = await driver.read();
  const dead = SIDES.every((side) => contact[side] === 'silent');
  const startable = ['both', ...SIDES].some((side) => fixtures.has(`power-on:${side}`));
  const says = 'Neither controller answers, and no fixture can power one on. Check their addresses, cables and power.';
  return [...pair, ...(dead && !startable ? [{ level: 'error', says } as const] : []), ...bench, ...pace(connection)];
}

function pace({ rig, provenance, timing }: Connection): Finding[] {
  const findings: Finding[] = [];
  if (provenance.emulator) {
    findings.push({ level: 'ok', says: `The device says that it is an emulator. Speed ${provenance.speed} applies.` });
  } else if (rig.speed !== 1 || rig.emulatorPermits.length > 0) {
    const says = 'The device does not say that it is an emulator, so "speed" and "permitOnEmulator" are ignored.';
    findings.push({ level: 'warning', says });
  }
  if (timing.holdMs < SHORTEST_HOLD_MS) {
    const says = `timeouts.holdMs is ${timing.holdMs}: a step could pass before a 3 s time-out has run. Give ${SHORTEST_HOLD_MS} or more.`;
    findings.push({ level: 'error', says });
  }
  return findings;
}
