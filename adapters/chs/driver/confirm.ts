import type { Facts, Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Snapshot, type Step } from '../../rig/driver';

/** The controllers that an event names. */
export function sidesIn(event: string): Side[] {
  return SIDES.filter((side) => event.endsWith(':both') || event.endsWith(`:${side}`) || event.includes(`-${side}:`));
}

function silences(event: string): boolean {
  return /^(power-off:|repair:|remove-.:cpu$)/.test(event);
}

/** How a pair shows that a fixture did its work: a controller comes or goes, or something in its registers changes. */
export function confirmationOf(
  event: string,
  before: Snapshot,
): Pick<Step, 'confirmed' | 'refuted' | 'mayNotShow' | 'unchanged'> {
  const sides = sidesIn(event);
  if (event.startsWith('power-on:'))
    return { confirmed: ({ contact }) => sides.every((side) => contact[side] === 'live') };
  if (silences(event)) {
    const answering = ({ contact }: Snapshot): Side | undefined => sides.find((side) => contact[side] !== 'silent');
    return {
      confirmed: (now) => answering(before) !== undefined && answering(now) === undefined,
      refuted: (now) => answering(now) && `controller ${answering(now)} still answers: check the fixture for ${event}`,
    };
  }
  const bothRead = (now: Snapshot): boolean => SIDES.every((side) => now.contact[side] === before.contact[side]);
  return {
    confirmed: (now) => bothRead(now) && JSON.stringify(now.facts) !== JSON.stringify(before.facts),
    mayNotShow: true,
    unchanged: event === 'link:down' ? 'the link still looks up' : 'the status registers are as they were',
  };
}

/** Ethernet modules that swap their IP addresses make each path lead to the other controller after a switchover. */
export function pathsCrossed(before: Snapshot, now: Snapshot): string | undefined {
  const letterAt = ({ facts }: Snapshot, side: Side): unknown => facts[`${side}.status.designation`];
  const side = SIDES.find((each) => {
    const [was, is] = [letterAt(before, each), letterAt(now, each)];
    return was !== undefined && is !== undefined && was !== is;
  });
  return (
    side &&
    `the address of controller ${side} now leads to its partner. If the addresses swap, give them as "main" and "mainPlusOne" too`
  );
}

/** Why the registers may look the same after the event as before it. */
export function unconfirmable(event: string, before: Facts): string | undefined {
  const roles = SIDES.map((side) => before[`${side}.role`]);
  const [side = 'A'] = sidesIn(event);
  const role = before[`${side}.role`];
  const command = before[`${side}.command`];
  const keyCounts = typeof command === 'number' && command % 2 === 0;
  const inService = role === 'primary' || role === 'standby';
  const shows =
    event.startsWith('power-on:') ||
    (silences(event) && role !== 'off') ||
    (/^(remove-|error:)/.test(event) && inService) ||
    (/^key-.:offline$/.test(event) && keyCounts && inService) ||
    (/^key-.:run$/.test(event) && keyCounts && role === 'offline') ||
    (event === 'link:up' && roles.includes('primary') && roles.includes('offline')) ||
    (/^(link|modify):/.test(event) && roles.includes('standby'));
  return shows ? undefined : 'the status registers would not show that it happened';
}
