import type { OpenPoint } from '../contract';

const FOLLOWS = { standby: 'It is standby.', wait: 'It waits.' };
const OBEYED = { executed: 'The command is executed.', ignored: 'The command is ignored.' };
const HANDOVER = { stays: 'The primary keeps control.', 'hands-over': 'The standby takes control.' };
const ONLINE = { offline: 'It stays offline.', online: 'It is online again, as configured.' };

const POINTS = {
  'no-drops-role': ['A controller sees no drop, the primary sees one, and the ring link is up.', FOLLOWS],
  'isolated-role': ['A running controller sees no drop, the primary sees one, and the ring link is down.', FOLLOWS],
  'isolated-startup': [
    'A controller starts while one of the two is isolated on the ring, and the Hot Standby link is up.',
    {
      standby: 'The one with drops is primary, and the isolated one is standby.',
      wait: 'The one with drops is primary, and the isolated one waits.',
      'isolated-primary': 'The isolated one is primary, if it started first or is designated A.',
    },
  ],
  'deaf-startup': ['Both start together, A is deaf and becomes primary, and B hears it.', FOLLOWS],
  'dual-primary-heal': [
    'There are two primaries, and a two-way path returns.',
    {
      'a-stays': 'The one designated A stays primary.',
      'b-stays': 'The one designated B stays primary.',
      'one-stays': 'With equal designations, either one stays primary.',
      'both-wait': 'With equal designations, both wait.',
    },
  ],
  'wait-takeover': [
    'An online controller waits, and there is no primary or it is out of reach.',
    { wait: 'It keeps waiting.', primary: 'It becomes primary.' },
  ],
  'both-waiting': [
    'Two online controllers wait, and know of each other.',
    { wait: 'Both keep waiting.', primary: 'One of them becomes primary.' },
  ],
  'offline-role': [
    'The primary is set offline, or a controller starts offline.',
    { wait: 'It waits.', stop: 'It stops.' },
  ],
  'offline-after-restart': ['A controller that was set offline is powered up again.', ONLINE],
  'offline-after-reset': ['A controller that was set offline is reset after an error.', ONLINE],
  'offline-after-init': ['A controller that was set offline is initialised after a halt.', ONLINE],
  'offline-after-load': ['A controller that was set offline is given an application.', ONLINE],
  'stop-remote-from-other': ['CMD_STOP_REMOTE is set on a controller that is not primary.', OBEYED],
  'transfer-from-standby': [
    'CMD_APP_TRANSFER is set on the standby.',
    { executed: "The primary's application is transferred.", ignored: 'Nothing happens.' },
  ],
  'command-without-standby': [
    'CMD_APP_TRANSFER or LOGIC_MISMATCH_ALLOWED is written while the other controller is not standby.',
    OBEYED,
  ],
  'firmware-flags': ['The firmware differs from that of the primary, and only FW_MISMATCH_ALLOWED is set.', FOLLOWS],
  'flags-after-restart': [
    'A mismatch flag was set, and a controller is left the one primary without having been standby.',
    { kept: 'The flags are still set.', cleared: 'The flags have their defaults again.' },
  ],
  'late-transfer': [
    'A controller without an application meets a primary, but not by starting beside it on a sound link.',
    { transferred: 'It is given the application.', 'no-conf': 'It stays unconfigured.' },
  ],
  'unlisted-startup': [
    'Both start together, B alone sees a drop, and the ring link is up but the Hot Standby link is not.',
    { designation: 'The one designated A is primary.', drops: 'The one with drops is primary.' },
  ],
  'start-beside-waiting': [
    'A controller starts beside an online one that waits.',
    {
      starter: 'The one that starts is primary.',
      waiter: 'The one that waited is primary.',
      'both-wait': 'With equal designations, both wait.',
    },
  ],
  'waiting-with-drops': [
    'A waiting controller sees a drop, beside a primary that sees none.',
    { ...FOLLOWS, primary: 'It takes control.' },
  ],
  'drops-over-one-way': ['The primary is left without drops while it is deaf, and its standby sees a drop.', HANDOVER],
  'late-handover': ['A primary without drops already had a standby with drops, and a link changes.', HANDOVER],
  'swap-over-one-way': [
    'CMD_SWAP is set while the primary is deaf.',
    { ...OBEYED, kept: 'The bit stays set, until the primary hears the standby and swaps, or there is no standby.' },
  ],
  'remote-over-one-way': [
    'A remote run or stop is for a partner that hears, on a Hot Standby link broken the other way.',
    OBEYED,
  ],
  'remote-over-ring': ['A remote run or stop is for a partner that only the ring link reaches.', OBEYED],
  'transfer-without-link': ['CMD_APP_TRANSFER is set while the Hot Standby link is broken one way or both.', OBEYED],
  'one-way-startup': [
    'Both start together, with the Hot Standby link broken one way and the ring link down.',
    { 'a-alone': 'The one designated A is primary.', both: 'Both become primary.' },
  ],
  'one-way-deaf': [
    'A standby or starting controller is deaf, the ring link is down, and the primary still hears it.',
    { primary: 'It becomes primary.', wait: 'It waits.' },
  ],
  'one-way-hearer': ['A controller hears the primary, which hears nothing back on either link.', FOLLOWS],
  'one-way-two-primaries': [
    'One of two primaries hears the other, which hears nothing back on either link.',
    { stays: 'It stays primary.', yields: 'It gives up control.' },
  ],
  'halt-bits': [
    'The role bits of a halted controller. RUN_PRIMARY is false in every reading.',
    { stop: 'STOP is set.', none: 'None is set.', wait: 'WAIT is set.', standby: 'RUN_STANDBY is set.' },
  ],
  'default-sections': [
    'The MAST sections that a standby or waiting controller runs. Pin the one that is configured.',
    { first: 'The first section.', all: 'All sections.' },
  ],
  'wait-leds': ['PRIM and STBY on a waiting controller.', { off: 'Both are off.', flashing: 'Both flash.' }],
  'conflict-leds': ['PRIM on a primary with equal designations.', { steady: 'It is on.', flashing: 'It flashes.' }],
} as const;

const SAFETY_POINTS = {
  'partial-halt-role': [
    'A controller that is not primary, or no longer, has one part halted.',
    { ...FOLLOWS, halt: 'It reports no Hot Standby role.' },
  ],
  'partial-halt-primary': [
    'One part halts on a primary that has no standby.',
    { primary: 'It stays primary.', halt: 'It reports no Hot Standby role.' },
  ],
  'mode-at-takeover': [
    'A controller in maintenance mode becomes primary without having been standby.',
    { maintenance: 'It stays in maintenance mode.', safety: 'It goes to safety mode.' },
  ],
} as const;

type Points = typeof POINTS & typeof SAFETY_POINTS;
export type PointName = keyof Points;
export type ReadingOf<Point extends PointName> = keyof Points[Point][1] & string;

const BROAD: readonly string[] = [
  'wait-takeover',
  'waiting-with-drops',
  'late-handover',
  'late-transfer',
  'swap-over-one-way',
  'one-way-two-primaries',
  'partial-halt-role',
] satisfies PointName[];

function listed(points: Record<string, readonly [string, Record<string, string>]>): OpenPoint[] {
  return Object.entries(points).map(([name, [situation, readings]]) => ({
    name,
    situation,
    readings,
    broad: BROAD.includes(name),
  }));
}

export const OPEN_POINTS = listed(POINTS);
export const SAFETY_OPEN_POINTS = listed(SAFETY_POINTS);
