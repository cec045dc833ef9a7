import type { ChsFacts, OwnFacts, Port } from '../../../models/chs/fields';
import type { Fact, Side } from '../../../models/contract';
import { fullName } from '../../../models/vocabulary/fields';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Contact, type Snapshot } from '../../rig/driver';
import { COMMAND_BIT_NAMES, COMMAND_BITS } from './map';
import { STANDBY_OFFSET, type Answered, type Found } from './read-pair';

export interface ChsSnapshot extends Snapshot {
  readonly facts: Readonly<ChsFacts>;
  readonly inferred: Readonly<ChsFacts>;
  readonly found: Readonly<Record<Side, Found>>;
}

const ROLES = ['none', 'offline', 'primary', 'standby'] as const;

/** The command register in the layout of the CHS. A bit that is not mapped may be either, so there may be several. */
function commandOf(values: Answered['values']): OwnFacts['command'] {
  if (COMMAND_BIT_NAMES.every((name) => values[name] === undefined)) return undefined;
  let candidates = [0];
  for (const name of COMMAND_BIT_NAMES) {
    const mask = 1 << (16 - COMMAND_BITS[name]);
    if (values[name] === undefined) candidates = candidates.flatMap((word) => [word, word | mask]);
    else if (values[name]) candidates = candidates.map((word) => word | mask);
  }
  return candidates.length === 1 ? candidates[0] : candidates;
}

export function registerFields(values: Answered['values']): OwnFacts {
  const { ownRole = 0, otherRole, designatedB, mismatch, interfaceFault, active } = values;
  const isSet = (bit: number | undefined): boolean | undefined => (bit === undefined ? undefined : bit === 1);
  return {
    role: ROLES[ownRole],
    'status.other': otherRole === undefined ? undefined : ROLES[otherRole],
    'status.designation': designatedB === undefined ? undefined : SIDES[designatedB],
    'status.mismatch': isSet(mismatch),
    'status.interfaceFault': isSet(interfaceFault),
    'status.active': isSet(active),
    command: commandOf(values),
  };
}

function fieldsOf(answered: Answered, port: Port | undefined): OwnFacts {
  const fields = registerFields(answered.values);
  if (port) fields[`port${port}`] = answered.endpoint.unit > STANDBY_OFFSET ? 'n+128' : 'n';
  return fields;
}

/** A controller that answers with no role has not got as far as its hot standby logic. */
function contactOf(found: Found): Contact {
  if (found.kind === 'ok') return found.values.ownRole ? 'live' : 'stale';
  return found.kind === 'silent' ? 'silent' : 'unsure';
}

/** `port` is the Modbus port whose address the unit id shows, if it shows one. */
export function snapshotOf(found: Readonly<Record<Side, Found>>, port: Port | undefined): ChsSnapshot {
  const contact = { A: contactOf(found.A), B: contactOf(found.B) };
  const facts: Record<string, Fact> = {};
  const inferred: ChsFacts = {};
  for (const side of SIDES) {
    const own = found[side];
    if (contact[side] === 'silent') inferred[`${side}.role`] = 'off';
    if (contact[side] === 'stale') inferred[`${side}.role`] = ['off', 'offline'];
    if (contact[side] !== 'live' || own.kind !== 'ok') continue;
    for (const [field, fact] of Object.entries(fieldsOf(own, port))) {
      if (fact !== undefined) facts[fullName(side, field)] = fact;
    }
  }
  return { facts, inferred, contact, clock: {}, found };
}

export function sideWith(role: 'primary' | 'standby', { facts }: ChsSnapshot): Side | undefined {
  return SIDES.find((side) => facts[`${side}.role`] === role);
}
