/** From the words of one controller to the fields of docs/reference/m580-events.md. */
import type { Fact, Side } from '../../../models/contract';
import type { M580Facts, OwnFacts } from '../../../models/m580/fields';
import type { Role } from '../../../models/m580/state';
import { CONTROL_BITS, HALVES, STATE_BITS, STATUS_BITS, TASK, TASK_STATES, type Half } from '../shim/ddt';
import { MODE_WORD } from '../shim/protocol';
import type { SignalName } from './map';
import type { Words } from './station';

const ROLE_BITS = [
  ['RUN_PRIMARY', 'primary'],
  ['RUN_STANDBY', 'standby'],
  ['WAIT', 'wait'],
  ['STOP', 'stop'],
] as const;

const STATUS = [...STATUS_BITS, ...TASK_STATES];

/** The signals that are fields under their own names. */
export const DDT_FIELDS: readonly (SignalName & keyof OwnFacts)[] = [
  ...HALVES.flatMap((half) => STATUS.map((name) => `${half}.${name}` as const)),
  ...STATE_BITS,
  ...CONTROL_BITS.filter((name) => name !== 'PLCA_ONLINE' && name !== 'PLCB_ONLINE' && name !== 'CMD_STOP_REMOTE'),
  'APP_BUILDCHANGE_DIFF',
  'MAX_APP_BUILDCHANGE_DIFF',
];

/** The name of an element tells whether it is a number or a bit. */
function put(fields: Record<string, Fact>, field: keyof M580Facts, value: number): void {
  fields[field] = /_(STATE|DIFF)$/.test(field) ? value : value !== 0;
}

/** The letter of the rotary switch of the controller that wrote these words. */
export function letterIn({ numbers }: Words): Side | undefined {
  const [a, b] = [numbers['LOCAL_HSBY_STS.PLC_A'], numbers['LOCAL_HSBY_STS.PLC_B']];
  if (a === b) return undefined;
  return (a ?? 1 - (b ?? 0)) ? 'A' : 'B';
}

/** The role in one half of the DDT: a list, if the map leaves out the bit that would tell. */
export function roleIn({ numbers }: Words, half: Half): OwnFacts['role'] {
  const [mast, safe] = [numbers[`${half}.MAST_TASK_STATE`], numbers[`${half}.SAFE_TASK_STATE`]];
  // The guide does not say which role bits a halted controller has.
  if ([mast, safe].includes(TASK.halt) && ![mast, safe].includes(TASK.run)) return 'halt';
  const set = ROLE_BITS.filter(([bit]) => numbers[`${half}.${bit}`]).map(([, role]) => role);
  const unmapped = ROLE_BITS.filter(([bit]) => numbers[`${half}.${bit}`] === undefined).map(([, role]) => role);
  if (unmapped.length === ROLE_BITS.length) return undefined;
  let roles: Role[] = set.length > 0 ? set : unmapped;
  if (half === 'LOCAL_HSBY_STS' && set.length === 0) roles = roles.filter((role) => role !== 'stop');
  if (half === 'REMOTE_HSBY_STS' && mast === undefined && !set.includes('primary')) roles = [...roles, 'halt'];
  return roles.length > 1 ? roles : (roles[0] ?? 'halt');
}

export function isInformed({ numbers }: Words): boolean {
  return numbers.REMOTE_STS_VALID === 1;
}

/** What a running controller says of itself. */
export function ownFields(side: Side, words: Words, letter: Side): M580Facts {
  const { numbers } = words;
  const fields: M580Facts = {};
  for (const name of DDT_FIELDS) {
    const value = numbers[name];
    if (value !== undefined) put(fields, `${side}.${name}`, value);
  }
  const online = numbers[`PLC${letter}_ONLINE`];
  const mode = (['safety', 'maintenance'] as const).find((name) => MODE_WORD[name] === numbers.mode);
  if (online !== undefined) fields[`${side}.online`] = online !== 0;
  if (mode) fields[`${side}.mode`] = mode;
  fields[`${side}.role`] = roleIn(words, 'LOCAL_HSBY_STS') ?? [];
  return fields;
}

/** What its partner's valid image says of a controller whose own words are stale. */
export function relayedFields(side: Side, partner: Words): M580Facts {
  const fields: M580Facts = {};
  for (const name of STATUS) {
    const value = partner.numbers[`REMOTE_HSBY_STS.${name}`];
    if (value !== undefined) put(fields, `${side}.LOCAL_HSBY_STS.${name}`, value);
  }
  const role = roleIn(partner, 'REMOTE_HSBY_STS');
  if (role !== undefined) fields[`${side}.role`] = role;
  return fields;
}
