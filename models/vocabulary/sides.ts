import type { Side } from '../contract';

export const SIDES = ['A', 'B'] as const;

export function partnerOf(side: Side): Side {
  return side === 'A' ? 'B' : 'A';
}
