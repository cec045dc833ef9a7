import { formatAddress } from './address';
import type { Request } from './codec';
import { describeEndpoint, type Endpoint } from './endpoint';
import { checkRange, Readers } from './reader';
import type { Reply } from './reply';

export interface Writable {
  readonly table: 'coil' | 'holding';
  readonly offset: number;
  readonly count: number;
}

export interface Writer {
  /**
   * One request, never repeated. Unless `sent` is false, a write that got no answer may still have happened.
   * It throws, and sends nothing, if any of the addresses is not allowed.
   */
  write(table: Writable['table'], offset: number, values: readonly number[]): Promise<Reply<void> & { sent: boolean }>;
}

function writeRequest(unit: number, table: Writable['table'], offset: number, values: number[]): Request {
  const [first = 0] = values;
  if (table === 'coil') {
    return values.length === 1
      ? { unit, functionCode: 5, issue: (client, done) => client.writeFC5(unit, offset, first === 1, done) }
      : { unit, functionCode: 15, issue: (client, done) => client.writeFC15(unit, offset, values.map(Boolean), done) };
  }
  return values.length === 1
    ? { unit, functionCode: 6, issue: (client, done) => client.writeFC6(unit, offset, first, done) }
    : { unit, functionCode: 16, issue: (client, done) => client.writeFC16(unit, offset, values, done) };
}

/** Clients that can also write, over the connections that they read on. No other module can build a write. */
export class Writers extends Readers {
  protected override readonly functionCodes: readonly number[] = [1, 2, 3, 4, 5, 6, 15, 16];

  writer(endpoint: Endpoint, allowed: readonly Writable[]): Writer {
    const connection = this.connectionTo(endpoint);
    const ranges = allowed.map((range) => ({ ...range }));
    const allows = (table: Writable['table'], at: number): boolean =>
      ranges.some((range) => range.table === table && range.offset <= at && at < range.offset + range.count);
    return {
      write: async (table, offset, values) => {
        checkRange(offset, values.length, table === 'coil' ? 1968 : 123);
        for (const [index, value] of values.entries()) {
          const where = (): string =>
            `${formatAddress({ table, offset: offset + index })} of ${describeEndpoint(endpoint)}`;
          if (!allows(table, offset + index))
            throw new Error(`Refused to write ${where()}: it is not mapped for writing.`);
          if (value !== (value & (table === 'coil' ? 1 : 0xffff)))
            throw new RangeError(`${where()} cannot hold ${value}.`);
        }
        const reply = await connection.exchange(
          writeRequest(endpoint.unit, table, offset, [...values]),
          this.responseMs,
        );
        return reply.kind === 'ok' ? { ...reply, value: undefined } : reply;
      },
    };
  }
}
