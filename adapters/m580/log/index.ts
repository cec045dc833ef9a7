import type { Poll } from '../../../engine/watch/watched';
import type { Fact, Facts, Side } from '../../../models/contract';
import { recordOf } from '../../../models/vocabulary/records';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { LogFamily, LoggedController, LoggedPair, Part, TagKind } from '../../log/log-family';
import { addOwnFields, letterIn, relayedFields } from '../driver/fields';
import type { Words } from '../driver/station';
import {
  CONTROL_BITS,
  HALVES,
  isOfFastTask,
  isSafetyElement,
  STATE_BITS,
  STATUS_BITS,
  TASK,
  TASK_STATES,
} from '../shim/ddt';
import { M580_DIAGNOSTICS } from './diagnostics';

const ROLE_BITS = ['RUN_PRIMARY', 'RUN_STANDBY', 'WAIT', 'STOP'] as const;
const ROLE_SIGNALS = ROLE_BITS.map((bit) => `LOCAL_HSBY_STS.${bit}`);
const AT_REST = ['stop', 'halt'];
const SILENT = ['off', 'no-conf', 'error'];

function tagsOf(isSafety: boolean): Record<string, TagKind> {
  const exists = (name: string): boolean => isSafety || !isSafetyElement(name);
  const word = (names: readonly string[], prefix = ''): Part[] =>
    names.map((name, bit) => ({ signal: prefix + name, bit })).filter(({ signal }) => exists(signal));
  const words = {
    ...recordOf(HALVES, (half) => [half, word(STATUS_BITS, `${half}.`)]),
    state: word(STATE_BITS),
    control: word(CONTROL_BITS),
  };
  const tasks = HALVES.flatMap((half) => TASK_STATES.map((name) => `${half}.${name}`));
  const numbers = [...tasks, 'APP_BUILDCHANGE_DIFF', 'MAX_APP_BUILDCHANGE_DIFF'].filter(exists);
  return Object.fromEntries<TagKind>([
    ...Object.entries(words),
    ...Object.values(words).flatMap((parts) => parts.map(({ signal }) => [signal, 'bit'] as const)),
    ...numbers.map((name) => [name, 'number'] as const),
  ]);
}

function wordsOf({ numbers }: LoggedController): Words {
  return { numbers, lists: {} };
}

function rolesIn(role: Fact | undefined): string[] {
  return role === undefined ? [] : [role].flat().map(String);
}

function isAtRest(role: Fact | undefined): boolean {
  return role !== undefined && rolesIn(role).every((each) => AT_REST.includes(each));
}

function roleBitsSet({ numbers }: LoggedController): number {
  return ROLE_SIGNALS.filter((signal) => numbers[signal]).length;
}

/** What a controller's own tags say of it, if they show its role. */
function ownFacts(side: Side, own: LoggedController): Facts | undefined {
  if (own.role === undefined && ROLE_SIGNALS.every((signal) => own.numbers[signal] === undefined)) return undefined;
  const facts: Record<string, Fact> = {};
  addOwnFields(facts, side, wordsOf(own), letterIn(wordsOf(own)) ?? side);
  const field = `${side}.role`;
  if (own.role !== undefined) return { ...facts, [field]: own.role };
  if (roleBitsSet(own) > 0 || own.numbers['LOCAL_HSBY_STS.MAST_TASK_STATE'] === TASK.halt) return facts;
  // The words of a controller that has not run since it started are blank, and those say nothing.
  const roles = [...new Set([...rolesIn(facts[field]), ...AT_REST])];
  return isAtRest(roles) ? { [field]: roles } : { ...facts, [field]: roles };
}

function relayedFacts(side: Side, partner: LoggedController): Facts | undefined {
  const facts = partner.numbers.REMOTE_STS_VALID === 1 ? (relayedFields(side, wordsOf(partner)) as Facts) : {};
  return facts[`${side}.role`] === undefined ? undefined : facts;
}

function sideOf(side: Side, pair: LoggedPair): { contact: Poll['contact'][Side]; facts: Facts } {
  const [own, partner] = [ownFacts(side, pair[side]), pair[partnerOf(side)]];
  const relayed = relayedFacts(side, partner);
  if (!own)
    return relayed
      ? { contact: 'stale', facts: relayed }
      : { contact: pair[side].isBad ? 'silent' : 'unsure', facts: {} };
  const isWritten = pair[side].role !== undefined;
  const mayBeFrozen = !isWritten && (roleBitsSet(pair[side]) === 0 || (!pair.showsStop && pair.newer !== side));
  if (mayBeFrozen && relayed && isAtRest(relayed[`${side}.role`])) return { contact: 'stale', facts: relayed };
  // One role bit has been logged, and the one that replaces it has not yet.
  const isTorn =
    !isWritten &&
    pair.isBlurred &&
    (roleBitsSet(pair[side]) > 1 || rolesIn(own[`${side}.role`]).join() === 'halt,stop');
  return { contact: isTorn ? 'unsure' : 'live', facts: own };
}

/** A stopped controller runs no code, so words that its application copies from the DDT stay as they were. */
function ifFrozen(side: Side, pair: LoggedPair): Facts[] {
  const [own, partner] = [pair[side], ownFacts(partnerOf(side), pair[partnerOf(side)])];
  if (own.role !== undefined || !ownFacts(side, own) || (pair.showsStop && roleBitsSet(own) > 0)) return [];
  const relayed = relayedFacts(side, pair[partnerOf(side)])?.[`${side}.role`];
  // Had it stopped since its words last changed, a partner that runs would have said so.
  if (pair.newer === side && relayed !== undefined && !isAtRest(relayed)) return [];
  return [{ ...partner, [`${side}.role`]: AT_REST }];
}

function pollOf(pair: LoggedPair): Poll {
  const sides = recordOf(SIDES, (side) => [side, sideOf(side, pair)]);
  const lacksFastTask = SIDES.some((side) => pair[side].numbers['LOCAL_HSBY_STS.FAST_TASK_STATE'] === TASK.absent);
  const applicable = (facts: Facts): Facts =>
    Object.fromEntries(Object.entries(facts).filter(([field]) => !lacksFastTask || !isOfFastTask(field)));
  const silent = SIDES.filter((side) => sides[side].contact === 'silent');
  const frozen = SIDES.flatMap((side) => ifFrozen(side, pair)).map(applicable);
  return {
    facts: applicable({ ...sides.A.facts, ...sides.B.facts }),
    inferred: Object.fromEntries(silent.map((side) => [`${side}.role`, SILENT])),
    contact: { A: sides.A.contact, B: sides.B.contact },
    clock: {},
    ...(frozen.length > 0 && { ifFrozen: frozen }),
  };
}

export function m580Log(family: string): LogFamily {
  return {
    diagnostics: M580_DIAGNOSTICS,
    tags: tagsOf(family === 'm580-safety'),
    roleSignals: ROLE_SIGNALS,
    relaysRole: (signals) =>
      signals.includes('REMOTE_STS_VALID') && ROLE_BITS.some((bit) => signals.includes(`REMOTE_HSBY_STS.${bit}`)),
    stopSignal: 'LOCAL_HSBY_STS.STOP',
    pollOf,
  };
}
