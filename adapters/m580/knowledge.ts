import type { Fact, Facts, Side, Value } from '../../models/contract';
import { type Contact, SIDES, type Snapshot } from '../rig/driver';
import { type Event, RUNNING, bothTalk, errorBitsOf, parseEvent } from './event';

const SOUND: Readonly<Record<string, Value>> = {
  link: 'up',
  ring: 'intact',
  applications: 'equal',
  firmware: 'equal',
  LOGIC_MISMATCH_ALLOWED: false,
  FW_MISMATCH_ALLOWED: false,
  'A.online': true,
  'B.online': true,
  'A.CMD_RUN_AFTER_TRANSFER': false,
  'B.CMD_RUN_AFTER_TRANSFER': false,
};

/** The names of the setting that an event may change, by verb. `X` stands for the controller that it names. */
const UNSETTLES: Readonly<Record<string, readonly string[]>> = {
  link: ['link'],
  ring: ['ring'],
  'power-on': ['X.power'],
  'power-off': ['X.power'],
  offline: ['X.online'],
  online: ['X.online'],
  allow: ['LOGIC_MISMATCH_ALLOWED', 'FW_MISMATCH_ALLOWED'],
  forbid: ['LOGIC_MISMATCH_ALLOWED', 'FW_MISMATCH_ALLOWED'],
  'run-after-transfer': ['X.CMD_RUN_AFTER_TRANSFER'],
  firmware: ['firmware'],
  ...Object.fromEntries(
    ['modify', 'switch', 'download-rebuilt', 'download-other'].map((verb) => [verb, ['applications']]),
  ),
};

type Rest = 'stop' | 'halt' | 'error' | 'no-conf' | 'partly-halted';

const PUTS_TO_REST: Readonly<Record<string, Rest>> = {
  stop: 'stop',
  halt: 'halt',
  error: 'error',
  'halt-process': 'partly-halted',
};

/**
 * What the harness knows because it did it: Modbus shows no difference between a controller that is off and one in
 * error, or between Stop and Halt. What it has not touched and cannot see, it takes as sound.
 */
export class Knowledge {
  private readonly setting = new Map<string, Value>(Object.entries(SOUND));
  private readonly switches: Record<Side, string> = { A: 'a', B: 'b' };
  private readonly rest: Partial<Record<Side, Rest>> = {};
  private readonly contact: Partial<Record<Side, Contact>> = {};

  /** The letter at which the controller answers. A cleared one answers at neither. */
  letter(side: Side): Side | undefined {
    const position = this.switches[side];
    return position === 'clear' ? undefined : position === 'a' ? 'A' : 'B';
  }

  power(side: Side): Value | undefined {
    return this.setting.get(`${side}.power`);
  }

  resting(side: Side): Rest | undefined {
    return this.rest[side];
  }

  learn(setting: Facts, inEffect: readonly string[]): void {
    for (const event of inEffect.map(parseEvent)) this.noteSetting(event);
    for (const [name, value] of Object.entries(setting)) if (typeof value !== 'object') this.setting.set(name, value);
    for (const side of SIDES) this.switches[side] = String(setting[`${side}.switch`] ?? this.switches[side]);
  }

  recall(events: readonly Event[]): void {
    for (const event of events) {
      this.unsettle(event);
      const isSound = SOUND[event.verb] === event.argument;
      if (isSound || event.verb === 'switch') this.noteSetting(event);
    }
  }

  /** Until the event is witnessed, what it changes is unknown. */
  begin(event: Event): void {
    this.unsettle(event);
    for (const side of SIDES) {
      const moves = event.sides.includes(side) && /^(init|download|firmware|run$|reset|power)/.test(event.verb);
      if (this.rest[side] === 'no-conf' ? event.verb.startsWith('download') && moves : moves)
        this.rest[side] = undefined;
    }
  }

  happened(event: Event): void {
    this.noteSetting(event);
    for (const side of event.sides) {
      this.rest[side] = PUTS_TO_REST[event.verb] ?? this.rest[side];
      if (event.verb === 'power-on' && this.switches[side] === 'clear') this.rest[side] = 'no-conf';
    }
  }

  see({ contact, facts }: Snapshot): void {
    for (const side of SIDES) {
      const [was, is] = [this.contact[side], contact[side]];
      if (is === 'unsure') continue;
      const role = facts[`${side}.role`];
      if (was !== is && (is === 'live' || was === 'silent')) this.rest[side] = undefined;
      if (is === 'stale' && (role === 'stop' || role === 'halt')) this.rest[side] = role;
      if (is !== 'silent' && this.power(side) === undefined) this.setting.set(`${side}.power`, 'on');
      this.contact[side] = is;
    }
    this.remember(facts);
  }

  /** The roles that a controller with no live words may have. */
  rolesOf(side: Side, contact: 'stale' | 'silent'): Fact {
    const rest = this.rest[side];
    if (contact === 'stale') {
      if (rest === 'stop' || rest === 'halt') return rest;
      return rest === 'partly-halted' ? (['halt', ...RUNNING] as Value[]) : ['stop', 'halt'];
    }
    if (this.power(side) === 'off') return 'off';
    if (rest === 'error' || (rest === 'no-conf' && this.power(side) === 'on')) return rest;
    return this.power(side) === 'on' ? ['no-conf', 'error'] : ['off', 'no-conf', 'error'];
  }

  settingAt({ facts, inferred, contact }: Snapshot): Facts {
    const setting = Object.fromEntries(this.setting);
    for (const side of SIDES) {
      setting[`${side}.switch`] = this.switches[side];
      setting[`${side}.power`] = contact[side] === 'silent' ? (this.power(side) ?? 'off') : 'on';
    }
    const contradicted = (verb: string): boolean => {
      const bits = errorBitsOf({ verb, argument: String(setting[verb]) }, bothTalk({ ...inferred, ...facts }));
      return Object.entries(bits).some(([field, bit]) => (facts[field] ?? bit) !== bit);
    };
    return Object.fromEntries(Object.entries(setting).filter(([name]) => !contradicted(name)));
  }

  private unsettle({ verb, argument, sides }: Event): void {
    for (const name of argument === 'blip' ? [] : (UNSETTLES[verb] ?? [])) {
      for (const side of sides.length > 0 ? sides : SIDES) this.setting.delete(name.replace('X.', `${side}.`));
    }
  }

  private noteSetting({ verb, argument, sides }: Event): void {
    if (verb === 'ring' || (verb === 'link' && argument !== 'blip')) this.setting.set(verb, argument);
    for (const side of sides) {
      if (verb === 'switch') this.switches[side] = argument;
      if (verb === 'power-on' || verb === 'power-off') this.setting.set(`${side}.power`, verb.slice('power-'.length));
    }
  }

  /** Keeps what was last seen. What is no longer as it should be is left for the judge to work out from the fields. */
  private remember(facts: Facts): void {
    const note = (name: string, sound: boolean): void => {
      const usual = SOUND[name];
      if (sound && usual !== undefined) this.setting.set(name, usual);
      else if (this.setting.get(name) === usual) this.setting.delete(name);
    };
    const copy = (name: string, field = name): void => {
      if (facts[field] !== undefined) note(name, facts[field] === SOUND[name]);
    };
    for (const side of SIDES) {
      copy(`${side}.online`);
      copy(`${side}.CMD_RUN_AFTER_TRANSFER`);
      if (facts[`${side}.role`] !== 'primary') continue;
      for (const flag of ['LOGIC_MISMATCH_ALLOWED', 'FW_MISMATCH_ALLOWED']) copy(flag, `${side}.${flag}`);
      if (facts[`${side}.REMOTE_STS_VALID`] !== true || facts[`${side}.LOCAL_HSBY_STS.HSBY_LINK_ERROR`]) continue;
      note('firmware', !facts[`${side}.FW_MISMATCH`]);
      note('applications', !['APP', 'LOGIC', 'OFFLINE_BUILD'].some((kind) => facts[`${side}.${kind}_MISMATCH`]));
    }
  }
}
