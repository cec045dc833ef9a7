/** The numbers that the shim and the harness agree on. docs/reference/register-map.md explains them. */

export const DEFAULT_BASE = 1000;

/** "HS" */
export const SIGNATURE = 0x4853;
export const VERSION = 1;

export const COMMAND = {
  swap: 1,
  stopRemote: 2,
  runRemote: 3,
  offline: 4,
  online: 5,
  allowLogic: 6,
  forbidLogic: 7,
  allowFirmware: 8,
  forbidFirmware: 9,
  backup: 10,
  transfer: 11,
  runAfterTransfer: 12,
  compare: 13,
  storeValues: 14,
  storeRegister: 15,
  measureLag: 16,
  release: 17,
} as const;

export const RESULT = { done: 1, disabled: 2, standbyHasNoDrop: 3, registerInUse: 4, unknown: 5 } as const;

/** A command names its controller by the letter of the rotary switch. */
export const TARGET = { A: 1, B: 2 } as const;

/** The INT counters run from 0, and the tickets and beats from 1, up to this and then wrap. No sum overflows. */
export const WRAP = 30_000;
export const LONG_WRAP = 1_000_000_000;

export const TRIAL_WORDS = 4;

/** `sinceSwapMs` stops counting here. */
export const LONG_AGO_MS = 120_000;

/** The values of %SW12 on a safety controller. */
export const MODE_WORD = { safety: 0x5afe, maintenance: 0xa501 } as const;
