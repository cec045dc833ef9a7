import type { Side, Value } from '../contract';
import { SIDES } from '../vocabulary/sides';
import type { Family } from './family';

export const ROLES = ['off', 'offline', 'standby', 'primary'] as const;
export const FAULTS = ['none', 'cpu', 'rio-head', 'module', 'interface'] as const;
export const KEYS = ['run', 'offline', 'xfer'] as const;
export const LINKS = ['up', 'down', 'a-deaf', 'b-deaf', 'uncrossed'] as const;
/**
 * How the two programs compare. `copied` is equal in content, but came from a PC and not over the fibre, which only
 * Quantum IEC tells from `equal`. `foreign` has another I/O map or project name.
 */
export const PROGRAMS = ['equal', 'copied', 'edited', 'foreign'] as const;

export type Role = (typeof ROLES)[number];
export type Fault = (typeof FAULTS)[number];
export type Key = (typeof KEYS)[number];
export type Link = (typeof LINKS)[number];
export type Programs = (typeof PROGRAMS)[number];

/** The command register's bits. Modicon numbers them from 1, the most significant, so 0x0001 is bit 16. */
export const BIT = {
  override: 0x0001,
  runA: 0x0002,
  runB: 0x0004,
  logic: 0x0008,
  exec: 0x0010,
  fixedPort1: 0x0100,
  fixedPort2: 0x0200,
  fixedPort3: 0x0400,
} as const;

export const DEFAULT_COMMAND = BIT.runA | BIT.runB;

export interface Controller {
  role: Role;
  fault: Fault;
  designation: Side;
  key: Key;
  /** What the key asks for. At Xfer, that depends on where it came from. */
  keyRuns: boolean;
  /** It outlasts a power cut here, so that a start which must discard it is a transition of its own. */
  command: number;
}

export interface Pair {
  A: Controller;
  B: Controller;
  link: Link;
  programs: Programs;
  execsDiffer: boolean;
  /** Quantum IEC: the controller that needs the other's project over the fibre. */
  behind: Side | undefined;
}

function fresh(designation: Side): Controller {
  return { role: 'off', fault: 'none', designation, key: 'run', keyRuns: true, command: DEFAULT_COMMAND };
}

export const INITIAL: Pair = {
  A: fresh('A'),
  B: fresh('B'),
  link: 'up',
  programs: 'equal',
  execsDiffer: false,
  behind: undefined,
};

export function copyOf(pair: Pair): Pair {
  return { ...pair, A: { ...pair.A }, B: { ...pair.B } };
}

export function works({ role, fault }: Controller): boolean {
  return role !== 'off' && fault === 'none';
}

export function hasPower({ role, fault }: Controller): boolean {
  return role !== 'off' || fault !== 'none';
}

export function runBitOf({ designation }: Controller): number {
  return designation === 'A' ? BIT.runA : BIT.runB;
}

function controllerKey({ role, fault, designation, key, keyRuns, command }: Controller): number {
  const condition = ROLES.indexOf(role) * FAULTS.length + FAULTS.indexOf(fault);
  const switches = KEYS.indexOf(key) * 4 + (keyRuns ? 2 : 0) + (designation === 'A' ? 0 : 1);
  return (condition * 12 + switches) * 256 + ((command & 0x1f) | ((command >> 3) & 0xe0));
}

export function keyOf({ A, B, link, programs, execsDiffer, behind }: Pair): number {
  const software = PROGRAMS.indexOf(programs) * 6 + (execsDiffer ? 3 : 0) + [undefined, 'A', 'B'].indexOf(behind);
  return ((controllerKey(A) * 65536 + controllerKey(B)) * LINKS.length + LINKS.indexOf(link)) * 24 + software;
}

/** How many things are broken or away from their default. Power does not count. */
export function departures({ A, B, link, programs, execsDiffer }: Pair): number {
  let count = Number(link !== 'up') + Number(programs !== 'equal') + Number(execsDiffer);
  count += Number(A.fault !== 'none') + Number(A.key !== 'run') + Number(A.designation !== 'A');
  count += Number(B.fault !== 'none') + Number(B.key !== 'run') + Number(B.designation !== 'B');
  for (let bits = (A.command ^ DEFAULT_COMMAND) | (B.command ^ DEFAULT_COMMAND); bits > 0; bits &= bits - 1) count++;
  return count;
}

export function hasStandby({ A, B }: Pair): boolean {
  return A.role === 'standby' || B.role === 'standby';
}

export function isHome(pair: Pair): boolean {
  return hasStandby(pair) && departures(pair) === 0;
}

export function settingOf(family: Family, pair: Pair): Record<string, Value> {
  const setting: Record<string, Value> = { link: pair.link, programs: pair.programs };
  setting.execs = pair.execsDiffer ? 'different' : 'equal';
  for (const side of SIDES) {
    const controller = pair[side];
    setting[`${side}.power`] = hasPower(controller) ? 'on' : 'off';
    setting[`${side}.switch`] = controller.designation.toLowerCase();
    setting[`${side}.key`] = controller.key;
    setting[`${side}.fault`] = controller.fault;
    // The next start puts a Quantum's register back by itself.
    setting[`${side}.command`] = works(controller) || family === '984' ? controller.command : DEFAULT_COMMAND;
  }
  return setting;
}
