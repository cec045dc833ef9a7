import { QUANTUM, S911, type Family } from './family';
import { counts, NOTHING, type Counts, type Transfer } from './transfer-area';

export interface Trial extends Transfer {
  readonly only: readonly Family[];
  /** Follows "state RAM is transferred". */
  readonly says: string;
  readonly configured: Counts;
}

const LARGE = counts(8704, 8448, 3200, 9600);
const SIXTEENS = counts(16, 16, 16, 16);
const SPREAD = { only: QUANTUM, option: 'user-defined-additional', configured: LARGE, scans: 4 } as const;

function byDefault(configured: Counts): Trial {
  const says = `by default with ${configured['3x']} input and ${configured['4x']} holding registers`;
  return { only: QUANTUM, option: '12k-only', configured, says };
}

function byBlock(bits: number, holdingRegisters: number): Trial {
  const says = `around the longest non-transfer area of a ${bits}-bit controller`;
  return { only: S911, option: 'all', configured: counts(1536, 512, 48, holdingRegisters), says };
}

/** The configurations of the `transfer:` events, as docs/reference/older-families.md lists them. */
export const TRIALS = {
  '12k-1': byDefault(LARGE),
  '12k-2': byDefault(counts(1536, 512, 3200, 7000)),
  '12k-3': byDefault(counts(1536, 512, 700, 9600)),
  user: {
    only: QUANTUM,
    says: 'with user-defined counts',
    option: 'user-defined',
    configured: LARGE,
    everyScan: counts(96, 0, 32, 64),
    additional: SIXTEENS,
    scans: 2,
  },
  additional: {
    ...SPREAD,
    says: 'with additional data over four scans',
    everyScan: counts(2048, 16, 32, 64),
    additional: counts(1024, 16, 0, 1584),
  },
  'additional-empty': {
    ...SPREAD,
    says: 'with the additional option but no additional data',
    everyScan: counts(2048, 16, 32, 64),
    additional: NOTHING,
  },
  all: { only: QUANTUM, says: 'whole', option: 'all', configured: LARGE, everyScan: SIXTEENS },
  '16-bit': byBlock(16, 1872),
  '24-bit': byBlock(24, 8992),
} satisfies Record<string, Trial>;
