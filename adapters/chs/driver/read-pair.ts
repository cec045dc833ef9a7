import type { Side } from '../../../models/contract';
import { placeOf, type Endpoint } from '../../modbus/endpoint';
import type { Readers } from '../../modbus/reader';
import type { Trouble } from '../../modbus/reply';
import type { Rig, Signal } from '../../rig/file/rig';
import { SignalReader, type SignalValues } from '../../rig/signals';
import type { Polled } from './map';

export const STANDBY_OFFSET = 128;
const HIGHEST_SWAPPED_UNIT = 119;

/** A controller's registers, and where it answered. */
export interface Answered {
  readonly kind: 'ok';
  readonly endpoint: Endpoint;
  readonly values: SignalValues<Polled>['numbers'];
}

export type Found = Answered | Trouble;

/** Both addresses of a Modbus port, n first; or the one, if it is not followed. */
export function addressesOf(endpoint: Endpoint, portSwap = true): Endpoint[] {
  const n = endpoint.unit % STANDBY_OFFSET;
  if (!portSwap || n < 1 || n > HIGHEST_SWAPPED_UNIT) return [endpoint];
  return [n, n + STANDBY_OFFSET].map((unit) => ({ ...endpoint, unit }));
}

function isSame(one: Endpoint, other: Endpoint | undefined): boolean {
  return other !== undefined && placeOf(one) === placeOf(other) && one.unit === other.unit;
}

/**
 * The two addresses that the controllers take in turn, if no path leads to one controller alone: both are on one
 * line at n and n + 128, or are reached through Ethernet modules that swap their IP addresses.
 */
function sharedAddresses({ controllers: { A, B }, main, mainPlusOne, portSwap }: Rig): Endpoint[] | undefined {
  const onLine = addressesOf(A, portSwap);
  if (onLine.length === 2 && onLine.some((address) => isSame(address, B))) return onLine;
  return [A, B].every((own) => isSame(own, main) || isSame(own, mainPlusOne)) ? [A, B] : undefined;
}

/** Follows the controllers from address to address. */
export class Finder {
  readonly signals: SignalReader<Polled>;
  readonly shared: readonly Endpoint[] | undefined;
  private readonly lastAt: Partial<Record<Side, Endpoint>> = {};
  private readonly silent = new Set<Side>();

  constructor(
    private readonly rig: Rig,
    private readonly readers: Readers,
    signals: Partial<Record<Polled, Signal>>,
  ) {
    this.signals = new SignalReader(signals, rig.wordOrder);
    this.shared = sharedAddresses(rig);
  }

  /** Each try may cost a time-out, so there are retries only where the controller was, and only until it is silent. */
  async find(side: Side): Promise<Found> {
    const addresses = this.addresses(side);
    const patient = !this.silent.has(side);
    let found = await this.tryEach(side, addresses, patient && addresses.length === 1 ? undefined : 0);
    if (found.kind !== 'ok' && patient && addresses.length > 1) {
      const again = await this.tryEach(side, addresses.slice(0, 1));
      // Noise at the other address is not silence.
      if (again.kind !== 'silent') found = again;
    }
    if (found.kind === 'silent') this.silent.add(side);
    else this.silent.delete(side);
    if (found.kind === 'ok') this.lastAt[side] = found.endpoint;
    return found;
  }

  /** Where it answered last comes first. */
  private addresses(side: Side): readonly Endpoint[] {
    const all = this.shared ?? addressesOf(this.rig.controllers[side], this.rig.portSwap);
    const likeliest = this.lastAt[side] ?? this.rig.controllers[side];
    return all.toSorted((one, other) => Number(isSame(other, likeliest)) - Number(isSame(one, likeliest)));
  }

  private async tryEach(side: Side, addresses: readonly Endpoint[], retries?: number): Promise<Found> {
    let trouble: Trouble = { kind: 'silent', cause: 'timeout', says: 'only its partner answers' };
    for (const endpoint of addresses) {
      const answer = await this.signals.read(this.readers.reader(endpoint), { retries });
      if (answer.kind !== 'ok') trouble = trouble.kind === 'silent' ? answer : trouble;
      else if (!this.shared || answer.value.numbers.designatedB === Number(side === 'B')) {
        return { kind: 'ok', endpoint, values: answer.value.numbers };
      }
    }
    return trouble;
  }
}
