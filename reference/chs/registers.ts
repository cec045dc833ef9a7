export type Designation = 'A' | 'B';

export type Role = 'offline' | 'primary' | 'standby';

/** Modicon numbers the bits of a register from 1, the most significant, to 16. */
function bit(number: number): number {
  return 1 << (16 - number);
}

export const COMMAND = {
  override: bit(16),
  run: { A: bit(15), B: bit(14) },
  mismatchAllowed: bit(13),
  execUpgrade: bit(12),
  portFixed: [bit(8), bit(7), bit(6)],
} as const;

export const STATUS = {
  own: bit(15) | bit(16),
  other: bit(13) | bit(14),
  mismatch: bit(12),
  designatedB: bit(11),
  interfaceFault: bit(2),
  active: bit(1),
} as const;

export const ROLE_CODE: Readonly<Record<Role, number>> = { offline: 1, primary: 2, standby: 3 };

/** The first three registers of the non-transfer area, counted from its start. */
export const NON_TRANSFER = { reverse: [0, 1], status: 2 } as const;
