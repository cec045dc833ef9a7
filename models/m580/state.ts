import type { Side } from '../contract';

export const ROLES = ['off', 'no-conf', 'stop', 'halt', 'error', 'wait', 'standby', 'primary'] as const;

/** `starting` lasts only while a step is worked out: the controller has entered RUN and has no role yet. */
export type Role = (typeof ROLES)[number] | 'starting';

export const POSITIONS = ['a', 'b', 'clear'] as const;
export type Position = (typeof POSITIONS)[number];

export const LINKS = ['up', 'down', 'a-deaf', 'b-deaf'] as const;
export type Link = (typeof LINKS)[number];

/** A state of the remote I/O ring: whether it joins the controllers, and which of them sees a drop. */
export interface Ring {
  readonly name: string;
  readonly joins: boolean;
  readonly A: boolean;
  readonly B: boolean;
}

export const INTACT: Ring = { name: 'intact', joins: true, A: true, B: true };

export const RINGS: readonly Ring[] = [
  INTACT,
  { name: 'one-break', joins: true, A: true, B: true },
  { name: 'a-no-drops', joins: true, A: false, B: true },
  { name: 'b-no-drops', joins: true, A: true, B: false },
  { name: 'no-drops', joins: true, A: false, B: false },
  { name: 'split', joins: false, A: true, B: true },
  { name: 'a-isolated', joins: false, A: false, B: true },
  { name: 'b-isolated', joins: false, A: true, B: false },
  { name: 'dead', joins: false, A: false, B: false },
];

export function ringNamed(name: string): Ring {
  return RINGS.find((ring) => ring.name === name) ?? INTACT;
}

export const CHANGES = ['code', 'add-data', 'delete-data', 'sfc', 'ccotf', 'initial-value', 'safe'] as const;
export type Change = (typeof CHANGES)[number];

/** The default number of modifications. */
export const MODIFICATION_LIMIT = 20;

export interface Controller {
  role: Role;
  position: Position;
  online: boolean;
  /** Whether it holds an application. */
  loaded: boolean;
  /** Safety controllers: the one part that is halted. With every task halted, the role is `halt` and this is `none`. */
  halted: 'none' | 'process' | 'safe';
  maintenance: boolean;
  runAfterTransfer: boolean;
  /** Its CMD_SWAP is still set: the reading `kept` of `swap-over-one-way`. */
  swapKept: boolean;
}

/** How the two applications differ. Only the difference matters, which keeps the state space finite. */
export interface Difference {
  readonly kind: 'none' | 'edits' | 'rebuilt' | 'other';
  /** Who holds the current application. */
  readonly current: Side;
  readonly changes: readonly Change[];
  readonly count: number;
  /** Whether some of the difference has reached a backup. */
  readonly saved: boolean;
  /** Whether the current application has changes that are in no backup of its holder. */
  readonly pending: boolean;
  /** Whose backup is older than what both run: its partner was given changes that it had not saved. */
  readonly stale: Side | undefined;
}

export const SAME: Difference = {
  kind: 'none',
  current: 'A',
  changes: [],
  count: 0,
  saved: false,
  pending: false,
  stale: undefined,
};

export function backupsDiffer({ saved, stale }: Difference): boolean {
  return saved || stale !== undefined;
}

/** The controller runs an application other than its backup. */
export function isUnsaved({ current, pending, stale }: Difference, side: Side): boolean {
  return stale === side || (pending && current === side);
}

/** A step changes a working copy. A state that has left the model is never changed. */
export interface Pair {
  A: Controller;
  B: Controller;
  link: Link;
  ring: Ring;
  difference: Difference;
  firmwareDiffers: boolean;
  logicAllowed: boolean;
  firmwareAllowed: boolean;
  /** The reading `wait` was taken at `deaf-startup`, and still holds. */
  deafStart: boolean;
}

function fresh(position: Position): Controller {
  return {
    role: 'off',
    position,
    online: true,
    loaded: true,
    halted: 'none',
    maintenance: false,
    runAfterTransfer: false,
    swapKept: false,
  };
}

export const INITIAL: Pair = {
  A: fresh('a'),
  B: fresh('b'),
  link: 'up',
  ring: INTACT,
  difference: SAME,
  firmwareDiffers: false,
  logicAllowed: false,
  firmwareAllowed: false,
  deafStart: false,
};

function copyOfController(controller: Controller): Controller {
  const { role, position, online, loaded, halted, maintenance, runAfterTransfer, swapKept } = controller;
  return { role, position, online, loaded, halted, maintenance, runAfterTransfer, swapKept };
}

/** Spelled out, because a spread takes a tenth of a full check's time. */
export function copyOf(pair: Pair): Pair {
  const { link, ring, difference, firmwareDiffers, logicAllowed, firmwareAllowed, deafStart } = pair;
  const [A, B] = [copyOfController(pair.A), copyOfController(pair.B)];
  return { A, B, link, ring, difference, firmwareDiffers, logicAllowed, firmwareAllowed, deafStart };
}

/** In RUN, with a Hot Standby role. */
export function isRunning({ role }: Controller): boolean {
  return role === 'primary' || role === 'standby' || role === 'wait';
}

/** Powered, configured and sound, and so taking part in the DDT exchange. */
export function talks({ role }: Controller): boolean {
  return role !== 'off' && role !== 'no-conf' && role !== 'error';
}

/** Both links work, and both controllers see a drop. */
export function linksAreSound({ link, ring }: Pair): boolean {
  return link === 'up' && ring.joins && ring.A && ring.B;
}

export function isPartlyHalted({ A, B }: Pair): boolean {
  return A.halted !== 'none' || B.halted !== 'none';
}

/** The primary, if there is exactly one. */
export function solePrimary({ A, B }: Pair): Side | undefined {
  if (A.role === 'primary') return B.role === 'primary' ? undefined : 'A';
  return B.role === 'primary' ? 'B' : undefined;
}

export function hasKeptSwap({ A, B }: Pair): boolean {
  return A.swapKept || B.swapKept;
}

export function hasStandby({ A, B }: Pair): boolean {
  return A.role === 'standby' || B.role === 'standby';
}
