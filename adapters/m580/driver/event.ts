import type { Fact, Facts, Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';

export interface Event {
  readonly name: string;
  /** What precedes the colon; `switch` for either switch. */
  readonly verb: string;
  readonly argument: string;
  /** The controllers that it names. */
  readonly sides: readonly Side[];
}

const PARSED = new Map<string, Event>();

/** A search asks for each event in each state, so the answers are kept. */
export function parseEvent(name: string): Event {
  const event = PARSED.get(name) ?? parsed(name);
  PARSED.set(name, event);
  return event;
}

function parsed(name: string): Event {
  const [head = '', argument = ''] = name.split(':');
  const turned = /^switch-([AB])$/.exec(head)?.[1];
  const named = turned ?? argument;
  const sides: Side[] = named === 'both' ? ['A', 'B'] : named === 'A' || named === 'B' ? [named] : [];
  return { name, verb: turned ? 'switch' : head, argument, sides };
}

export const RUNNING: readonly Fact[] = ['primary', 'standby', 'wait'];

export function isRunning(role: Fact | undefined): boolean {
  return role !== undefined && [role].flat().every((each) => RUNNING.includes(each));
}

/** Whether the controller is sure to be executing its first section. */
export function runsShim(facts: Facts, side: Side): boolean {
  return isRunning(facts[`${side}.role`]) && (facts[`${side}.LOCAL_HSBY_STS.MAST_TASK_STATE`] ?? 2) === 2;
}

/** The controller in this role, if there is exactly one. */
export function sideIn(role: string, facts: Facts): Side | undefined {
  const [A, B] = [facts['A.role'] === role, facts['B.role'] === role];
  return A === B ? undefined : A ? 'A' : 'B';
}

/** Whether each state of the ring joins the controllers, and which of them see a drop. */
export const RINGS: Readonly<Record<string, { joins: boolean; A: boolean; B: boolean }>> = {
  intact: { joins: true, A: true, B: true },
  'one-break': { joins: true, A: true, B: true },
  'a-no-drops': { joins: true, A: false, B: true },
  'b-no-drops': { joins: true, A: true, B: false },
  'no-drops': { joins: true, A: false, B: false },
  split: { joins: false, A: true, B: true },
  'a-isolated': { joins: false, A: false, B: true },
  'b-isolated': { joins: false, A: true, B: false },
  dead: { joins: false, A: false, B: false },
};

/** The error bits that a state of the link or of the ring must give, by field. Empty for any other event. */
export function errorBitsOf({ verb, argument }: Pick<Event, 'verb' | 'argument'>, bothTalk: boolean): Facts {
  const bits: Record<string, boolean> = {};
  const ring = verb === 'ring' ? RINGS[argument] : undefined;
  for (const side of SIDES) {
    const local = `${side}.LOCAL_HSBY_STS`;
    if (ring) bits[`${local}.EIO_ERROR`] = !ring[side];
    if (ring && bothTalk) bits[`${local}.HSBY_SUPPLEMENTARY_LINK_ERROR`] = !ring.joins;
    if (verb === 'link' && argument !== 'blip' && bothTalk) {
      bits[`${local}.HSBY_LINK_ERROR`] = argument === 'down' || argument === `${side.toLowerCase()}-deaf`;
    }
  }
  return bits;
}

/** Whether both controllers are sure to be powered and configured. */
export function bothTalk(facts: Facts): boolean {
  const talks = (role: Fact | undefined): boolean =>
    role !== undefined && [role].flat().every((each) => [...RUNNING, 'stop', 'halt'].includes(each));
  return talks(facts['A.role']) && talks(facts['B.role']);
}
