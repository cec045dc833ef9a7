import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import type { ParsedEvent } from '../../../models/vocabulary/event-name';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Snapshot, type Step } from '../../rig/driver';
import type { Event } from './events';
import type { ChsSnapshot } from './snapshot';

/** How a pair shows that a fixture did its work: a controller comes or goes, or something in its registers changes. */
export function confirmationOf(
  { name, sides, confirm }: ParsedEvent & Pick<Event, 'confirm'>,
  before: Snapshot,
): Pick<Step, 'confirmed' | 'refuted' | 'mayNotShow' | 'unchanged'> {
  if (confirm === 'answers') return { confirmed: ({ contact }) => sides.every((side) => contact[side] === 'live') };
  if (confirm === 'silence') {
    const answering = ({ contact }: Snapshot): Side | undefined => sides.find((side) => contact[side] !== 'silent');
    return {
      confirmed: (now) => answering(before) !== undefined && answering(now) === undefined,
      refuted: (now) => answering(now) && `controller ${answering(now)} still answers: check the fixture for ${name}`,
    };
  }
  const bothRead = (now: Snapshot): boolean => SIDES.every((side) => now.contact[side] === before.contact[side]);
  return {
    confirmed: (now) => bothRead(now) && JSON.stringify(now.facts) !== JSON.stringify(before.facts),
    mayNotShow: true,
    unchanged: name === 'link:down' ? 'the link still looks up' : 'the status registers are as they were',
  };
}

/** Ethernet modules that swap their IP addresses make each path lead to the other controller after a switchover. */
export function pathsCrossed(before: ChsSnapshot, now: ChsSnapshot): string | undefined {
  const letterAt = ({ facts }: ChsSnapshot, side: Side): unknown => facts[`${side}.status.designation`];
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
export function unconfirmable({ shows, sides: [side = 'A'] }: Event, before: ChsFacts): string | undefined {
  const roles = SIDES.map((each) => before[`${each}.role`]);
  const command = before[`${side}.command`];
  const keyCounts = typeof command === 'number' && command % 2 === 0;
  return shows?.({ roles, role: before[`${side}.role`], keyCounts })
    ? undefined
    : 'the status registers would not show that it happened';
}
