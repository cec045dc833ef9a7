import type { Pair } from '../../../reference/chs/pair';
import { Restless } from '../../simulation/reference-family';

/** A pair that shows no change for this long is at rest. It is longer than any controller listens before it acts. */
export const QUIET_SCANS = 10;

/** Several times what the slowest event takes. */
const MOST_SCANS = 500;

/** An Ethernet module that is still away after twice the time allowed is not waited for. */
const ETHERNET_WAIT_MS = 1000;

function activityOf({ A, B }: Pair): number[] {
  return [
    A.status,
    B.status,
    A.command,
    B.command,
    A.update.bytesToCome,
    B.update.bytesToCome,
    Math.min(A.addresses.swappingMs, ETHERNET_WAIT_MS),
    Math.min(B.addresses.swappingMs, ETHERNET_WAIT_MS),
  ];
}

/** Runs this many scans, or fewer if the pair comes to rest, since the others would be like the last. True if it did. */
export function advance(pair: Pair, scans: number, afterScan?: () => void): boolean {
  let before = activityOf(pair);
  for (let left = scans, quiet = 0; left > 0; left--) {
    pair.scan();
    afterScan?.();
    const after = activityOf(pair);
    quiet = before.every((value, at) => value === after[at]) ? quiet + 1 : 0;
    if (quiet === QUIET_SCANS) return true;
    before = after;
  }
  return false;
}

/** Runs the pair until it is at rest, and throws `Restless` if it never is. */
export function settle(pair: Pair, afterScan?: () => void): void {
  if (!advance(pair, MOST_SCANS, afterScan)) throw new Restless(`the pair is not at rest after ${MOST_SCANS} scans`);
}
