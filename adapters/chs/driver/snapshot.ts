import type { Fact, Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { type Contact, type Snapshot } from '../../rig/driver';
import { COMMAND_BIT_NAMES, COMMAND_BITS } from './map';
import { STANDBY_OFFSET, type Answered, type Found } from './read-pair';

export interface ChsSnapshot extends Snapshot {
  readonly found: Readonly<Record<Side, Found>>;
}

const ROLES = ['none', 'offline', 'primary', 'standby'] as const;

/** The status signals that are plain flags, and the fields that they give. */
export const FLAGS = ['mismatch', 'interfaceFault', 'active'] as const;

/** The command register in the layout of the CHS. A bit that is not mapped may be either, so there may be several. */
function commandOf({ values }: Answered): Fact | undefined {
  if (COMMAND_BIT_NAMES.every((name) => values[name] === undefined)) return undefined;
  const candidates = COMMAND_BIT_NAMES.reduce(
    (words, name) => {
      const bits = values[name] === undefined ? [0, 1] : [values[name]];
      return words.flatMap((word) => bits.map((bit) => word | (bit << (16 - COMMAND_BITS[name]))));
    },
    [0],
  );
  return candidates.length === 1 ? candidates[0] : candidates;
}

function fieldsOf(answered: Answered, port: number | undefined): Record<string, Fact | undefined> {
  const { ownRole = 0, otherRole, designatedB } = answered.values;
  const flags = FLAGS.map((flag) => [flag, answered.values[flag]] as const).filter(([, bit]) => bit !== undefined);
  return {
    role: ROLES[ownRole],
    'status.other': otherRole === undefined ? undefined : ROLES[otherRole],
    'status.designation': designatedB === undefined ? undefined : SIDES[designatedB],
    ...Object.fromEntries(flags.map(([flag, bit]) => [`status.${flag}`, bit === 1])),
    command: commandOf(answered),
    ...(port && { [`port${port}`]: answered.endpoint.unit > STANDBY_OFFSET ? 'n+128' : 'n' }),
  };
}

/** A controller that answers with no role has not got as far as its hot standby logic. */
function contactOf(found: Found): Contact {
  if (found.kind === 'ok') return found.values.ownRole ? 'live' : 'stale';
  return found.kind === 'silent' ? 'silent' : 'unsure';
}

/** `port` is the Modbus port whose address the unit id shows, if it shows one. */
export function snapshotOf(found: Readonly<Record<Side, Found>>, port: number | undefined): ChsSnapshot {
  const contact = { A: contactOf(found.A), B: contactOf(found.B) };
  const facts: Record<string, Fact> = {};
  const inferred: Record<string, Fact> = {};
  for (const side of SIDES) {
    const own = found[side];
    if (contact[side] === 'silent') inferred[`${side}.role`] = 'off';
    if (contact[side] === 'stale') inferred[`${side}.role`] = ['off', 'offline'];
    if (contact[side] !== 'live' || own.kind !== 'ok') continue;
    for (const [field, fact] of Object.entries(fieldsOf(own, port))) {
      if (fact !== undefined) facts[`${side}.${field}`] = fact;
    }
  }
  return { facts, inferred, contact, clock: {}, found };
}

export function sideWith(role: string, { facts }: Pick<Snapshot, 'facts'>): Side | undefined {
  return SIDES.find((side) => facts[`${side}.role`] === role);
}
