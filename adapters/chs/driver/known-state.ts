import type { ChsFacts } from '../../../models/chs/fields';
import type { Fact, Facts, Side, Value } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { EVENTS } from './events';
import type { ChsSnapshot } from './snapshot';
import { EXPECTED_COMMAND } from './start-value';

/** What an event leaves set, by the names of `Model.setting`. Undefined: it can no longer be told. */
function settingAfter(event: string): Record<string, Value | undefined> {
  const { leaves, argument, sides } = EVENTS.named(event);
  return Object.fromEntries(
    Object.entries(leaves?.(argument) ?? {}).flatMap(([name, value]) =>
      name.startsWith('X.') ? sides.map((side) => [side + name.slice(1), value]) : [[name, value]],
    ),
  );
}

/** The switches and cables of a rig that nobody has touched. */
const UNTOUCHED: Readonly<Record<string, Value>> = {
  link: 'up',
  'A.switch': 'a',
  'B.switch': 'b',
  'A.key': 'run',
  'B.key': 'run',
  'A.fault': 'none',
  'B.fault': 'none',
};

function leftBy(events: readonly string[]): Record<string, Value | undefined> {
  return Object.fromEntries(events.flatMap((event) => Object.entries(settingAfter(event))));
}

/** With no command bit set to excuse a difference, a standby has its primary's program and exec. */
function showsAlike(facts: ChsFacts): boolean {
  return SIDES.some((side) => facts[`${side}.role`] === 'standby' && facts[`${side}.command`] === EXPECTED_COMMAND);
}

/** What has to be taken as sound, since the registers cannot show it, unless they give cause to doubt it. */
function presumed({ found, contact }: ChsSnapshot): Record<string, Fact | undefined> {
  const setting: Record<string, Fact | undefined> = { link: 'up', programs: 'equal', execs: 'equal' };
  for (const side of SIDES) {
    const own = found[side];
    const values = own.kind === 'ok' ? own.values : {};
    const letter = values.designatedB === undefined ? side : SIDES[values.designatedB];
    const offlineByBit = values.override === 1 && values[letter === 'B' ? 'runB' : 'runA'] === 0;
    const unexplained = values.ownRole === 1 && !offlineByBit;
    setting[`${side}.power`] = contact[side] === 'silent' ? 'off' : 'on';
    setting[`${side}.switch`] = letter?.toLowerCase();
    setting[`${side}.key`] = unexplained || values.override === 1 ? ['run', 'offline'] : 'run';
    setting[`${side}.fault`] = unexplained ? undefined : 'none';
    if (unexplained) setting.link = undefined;
    if (unexplained || values.mismatch === 1) setting.programs = undefined;
    if (unexplained || values.execUpgrade === 1) setting.execs = undefined;
  }
  return setting;
}

/** What the harness knows of the rig's switches and cables: from its fixtures, and from what it has done. */
export class KnownState {
  private readonly known: Record<string, Fact | undefined> = {};

  learn(setting: Facts, inEffect: readonly string[]): void {
    for (const event of inEffect) this.note(event);
    Object.assign(this.known, setting);
  }

  note(event: string): void {
    Object.assign(this.known, settingAfter(event));
  }

  /** The last event of an interrupted run may not have happened, and somebody may have put anything back since. */
  recall(events: readonly string[], seen: readonly Facts[]): void {
    const lastSettled = Object.keys(seen[events.length - 1] ?? {}).length > 0;
    const before = leftBy(lastSettled ? events : events.slice(0, -1));
    const sinceAlike = leftBy(events.slice(seen.findLastIndex(showsAlike) + 1));
    for (const [name, value] of Object.entries(leftBy(events))) {
      const untouched = UNTOUCHED[name];
      if (value === undefined && name in sinceAlike) this.known[name] = undefined;
      if (value === undefined || untouched === undefined) continue;
      const possible = [...new Set([untouched, before[name] ?? untouched, value])];
      if (possible.length > 1) this.known[name] = possible;
    }
  }

  /** A slide switch that may be at either letter is where its controller says. */
  see({ facts }: ChsSnapshot): void {
    for (const side of SIDES) {
      const letter = facts[`${side}.status.designation`];
      if (typeof letter === 'string' && Array.isArray(this.known[`${side}.switch`])) {
        this.known[`${side}.switch`] = letter.toLowerCase();
      }
    }
  }

  lostContact(side: Side): void {
    if (this.known[`${side}.power`] === 'on') this.known[`${side}.power`] = undefined;
  }

  /** The letter that its slide switch is thought to be at. */
  letterOf(side: Side): Side {
    const position = this.known[`${side}.switch`];
    return SIDES.find((letter) => letter.toLowerCase() === position) ?? side;
  }

  isStruck(side: Side): boolean {
    const fault = this.known[`${side}.fault`];
    return typeof fault === 'string' && fault !== 'none';
  }

  shouldAnswer(side: Side): boolean {
    return this.known[`${side}.power`] === 'on' && this.known[`${side}.fault`] !== 'cpu';
  }

  all(now: ChsSnapshot): Facts {
    const entries = Object.entries({ ...presumed(now), ...this.known });
    return Object.fromEntries(entries.filter((entry): entry is [string, Fact] => entry[1] !== undefined));
  }
}
