/** From the words of one controller to the fields of docs/reference/m580-events.md. */
import type { Fact, Side } from '../../../models/contract';
import type { M580Facts, OwnFacts } from '../../../models/m580/fields';
import type { Role } from '../../../models/m580/state';
import { recordOf } from '../../../models/vocabulary/records';
import { SIDES } from '../../../models/vocabulary/sides';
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

interface Copy {
  readonly signal: SignalName;
  readonly field: keyof M580Facts;
  readonly isNumber: boolean;
}

/** The name of an element tells whether it is a number or a bit. */
function copyOf(signal: SignalName, field: keyof M580Facts): Copy {
  return { signal, field, isNumber: /_(STATE|DIFF)$/.test(field) };
}

const OWN = recordOf(SIDES, (side) => [side, DDT_FIELDS.map((name) => copyOf(name, `${side}.${name}`))]);
const RELAYED = recordOf(SIDES, (side) => [
  side,
  STATUS.map((name) => copyOf(`REMOTE_HSBY_STS.${name}`, `${side}.LOCAL_HSBY_STS.${name}`)),
]);

function put(fields: Record<string, Fact>, copies: readonly Copy[], { numbers }: Words): void {
  for (const { signal, field, isNumber } of copies) {
    const value = numbers[signal];
    if (value !== undefined) fields[field] = isNumber ? value : value !== 0;
  }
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

/** Adds what a running controller says of itself. */
export function addOwnFields(fields: M580Facts, side: Side, words: Words, letter: Side): void {
  const { numbers } = words;
  put(fields, OWN[side], words);
  const online = numbers[`PLC${letter}_ONLINE`];
  const mode = (['safety', 'maintenance'] as const).find((name) => MODE_WORD[name] === numbers.mode);
  if (online !== undefined) fields[`${side}.online`] = online !== 0;
  if (mode) fields[`${side}.mode`] = mode;
  fields[`${side}.role`] = roleIn(words, 'LOCAL_HSBY_STS') ?? [];
}

/** What its partner's valid image says of a controller whose own words are stale. */
export function relayedFields(side: Side, partner: Words): M580Facts {
  const fields: M580Facts = {};
  put(fields, RELAYED[side], partner);
  const role = roleIn(partner, 'REMOTE_HSBY_STS');
  if (role !== undefined) fields[`${side}.role`] = role;
  return fields;
}
