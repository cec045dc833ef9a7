import type { Fact, Facts, Side } from '../../models/contract';
import { SIDES } from '../rig/driver';
import type { ChsSnapshot } from './snapshot';

/** What an event leaves set, by the names of `Model.setting`. Undefined: it can no longer be told. */
function settingAfter(event: string): Record<string, Fact | undefined> {
  if (event === 'power-on:both') return { 'A.power': 'on', 'B.power': 'on' };
  const [, verb = '', subject, object = ''] = /^(.+?)(?:-([AB]))?:(.+)$/.exec(event) ?? [];
  if (verb === 'link') return { link: object };
  if (verb === 'key' || verb === 'switch') return { [`${subject}.${verb}`]: object };
  if (verb === 'remove') return { [`${subject}.fault`]: object };
  if (verb === 'error') return { [`${object}.fault`]: 'interface' };
  if (verb === 'repair') return { [`${object}.fault`]: 'none', [`${object}.power`]: 'off' };
  if (verb === 'power-on' || verb === 'power-off') return { [`${object}.power`]: verb.slice('power-'.length) };
  if (verb.startsWith('update'))
    return { programs: undefined, [`${object}.key`]: verb === 'update' ? 'run' : 'offline' };
  if (verb === 'firmware') return { programs: undefined, execs: undefined };
  return verb === 'modify' || verb.startsWith('download') ? { programs: undefined } : {};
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
export class KnownSetting {
  private readonly known: Record<string, Fact | undefined> = {};

  learn(setting: Facts, inEffect: readonly string[]): void {
    for (const event of inEffect) this.note(event);
    Object.assign(this.known, setting);
  }

  note(event: string): void {
    Object.assign(this.known, settingAfter(event));
  }

  /** The letter that its slide switch is thought to be at. */
  letterOf(side: Side): Side {
    const position = this.known[`${side}.switch`];
    return SIDES.find((letter) => letter.toLowerCase() === position) ?? side;
  }

  isStruck(side: Side): boolean {
    return (this.known[`${side}.fault`] ?? 'none') !== 'none';
  }

  shouldAnswer(side: Side): boolean {
    return this.known[`${side}.power`] === 'on' && this.known[`${side}.fault`] !== 'cpu';
  }

  all(now: ChsSnapshot): Facts {
    const entries = Object.entries({ ...presumed(now), ...this.known });
    return Object.fromEntries(entries.filter((entry): entry is [string, Fact] => entry[1] !== undefined));
  }
}
