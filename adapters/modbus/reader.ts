import { holdsBits, type Table } from './address';
import { EXCEPTION } from './bank';
import { readRequest } from './codec';
import { Connection } from './connection';
import { placeOf, type Endpoint } from './endpoint';
import { identificationIn, IDENTIFY, identifyRequest, type Identification } from './identification-request';
import type { Reply, Trouble } from './reply';

export interface ClientOptions {
  /** 1000 unless given. */
  readonly responseMs?: number;
  /** How often a read is tried again, 2 unless given. A write never is. */
  readonly retries?: number;
  /** How long a new connection is left alone, for a device that is deaf at first. Only a pool takes it. */
  readonly afterConnectMs?: number;
}

export interface Reader {
  readonly endpoint: Endpoint;
  /** In one request, so that the values belong together: up to 125 registers or 2,000 bits. Bits are 0 or 1. */
  read(table: Table, offset: number, count: number, options?: ClientOptions): Promise<Reply<number[]>>;
  /** Function 43/14, asked once. Only on Modbus TCP, and only where writing is allowed: a read-only pool keeps to 1 to 4. */
  identify?(): Promise<Reply<Identification>>;
}

const READ_FUNCTION = { coil: 1, discrete: 2, holding: 3, input: 4 } as const;

export function checkRange(offset: number, count: number, maxCount: number): void {
  const whole = Number.isInteger(offset) && Number.isInteger(count);
  if (whole && offset >= 0 && count >= 1 && count <= maxCount && offset + count <= 0x10000) return;
  throw new RangeError(`One Modbus request cannot hold ${count} values from address ${offset}.`);
}

/** Whether another try could go better. */
export function mayPass(trouble: Trouble): boolean {
  if (trouble.kind === 'exception') return trouble.code === EXCEPTION.busy;
  return trouble.kind === 'garbled' || ['timeout', 'reset', 'gateway'].includes(trouble.cause);
}

/** Read-only Modbus clients, which share one connection for each address or serial line. */
export class Readers {
  protected readonly functionCodes: readonly number[] = Object.values(READ_FUNCTION);
  protected readonly responseMs: number;
  readonly #retries: number;
  readonly #afterConnectMs: number;
  readonly #connections = new Map<string, Connection>();
  #closed = false;

  constructor({ responseMs = 1000, retries = 2, afterConnectMs = 0 }: ClientOptions = {}) {
    this.responseMs = responseMs;
    this.#retries = retries;
    this.#afterConnectMs = afterConnectMs;
  }

  reader(endpoint: Endpoint): Reader {
    const connection = this.connectionTo(endpoint);
    const identify = async (): Promise<Reply<Identification>> => {
      const reply = await connection.exchange(identifyRequest(endpoint.unit), this.responseMs);
      return reply.kind === 'ok' ? { ...reply, value: identificationIn(reply.value) } : reply;
    };
    return {
      endpoint,
      ...(endpoint.kind === 'tcp' && this.functionCodes.includes(IDENTIFY) && { identify }),
      read: async (table, offset, count, options) => {
        checkRange(offset, count, holdsBits(table) ? 2000 : 125);
        const request = readRequest(endpoint.unit, READ_FUNCTION[table], offset, count);
        let signOfLife: Trouble | undefined;
        for (let left = options?.retries ?? this.#retries; ; left--) {
          const reply = await connection.exchange(request, options?.responseMs ?? this.responseMs);
          if (reply.kind === 'ok') return reply;
          if (reply.kind !== 'silent') signOfLife = reply;
          if (left <= 0 || !mayPass(reply)) return signOfLife ?? reply;
        }
      },
    };
  }

  /** How often the connection to the endpoint has been made. One that is lost is made again without a word. */
  timesConnected(endpoint: Endpoint): number {
    return this.connectionTo(endpoint).timesOpened;
  }

  /** Requests that are under way, and later ones, end as silent. */
  close(): void {
    this.#closed = true;
    for (const connection of this.#connections.values()) connection.close();
  }

  protected connectionTo(endpoint: Endpoint): Connection {
    if (!Number.isInteger(endpoint.unit) || endpoint.unit < (endpoint.kind === 'tcp' ? 0 : 1) || endpoint.unit > 255) {
      throw new RangeError(`There is no unit ${endpoint.unit}: ids end at 255, and in RTU 0 is a broadcast.`);
    }
    const key = `${endpoint.kind} ${placeOf(endpoint)}`;
    const connection = this.#connections.get(key) ?? new Connection(endpoint, this.functionCodes, this.#afterConnectMs);
    this.#connections.set(key, connection);
    if (this.#closed) connection.close();
    return connection;
  }
}
