import { formatAddress } from './address';
import { EXCEPTION } from './bank';
import type { Request } from './codec';
import { describeEndpoint, type Endpoint } from './endpoint';
import { IDENTIFY } from './identification-request';
import { checkRange, Readers } from './reader';
import type { Reply } from './reply';

export interface Writable {
  readonly table: 'coil' | 'holding';
  readonly offset: number;
  readonly count: number;
}

export type Written = Reply<void> & { readonly sent: boolean };

export interface Writer {
  /**
   * One request, never repeated. Unless `sent` is false, a write that got no answer may still have happened.
   * It throws, and sends nothing, if any of the addresses is not allowed.
   *
   * A unit may have only one of functions 5 and 15, or of 6 and 16. After exception 1 nothing has moved, so the other is
   * used. Where values must thus go one by one, the one at `trigger`, on which the unit acts, goes after the others. It
   * is the last unless given.
   */
  write(table: Writable['table'], offset: number, values: readonly number[], trigger?: number): Promise<Written>;
}

/** Functions 5 and 6, or 15 and 16. */
type Form = 'single' | 'multiple';

function writeRequest(unit: number, table: Writable['table'], form: Form, offset: number, values: number[]): Request {
  const [first = 0] = values;
  if (table === 'coil') {
    return form === 'single'
      ? { unit, functionCode: 5, issue: (client, done) => client.writeFC5(unit, offset, first === 1, done) }
      : { unit, functionCode: 15, issue: (client, done) => client.writeFC15(unit, offset, values.map(Boolean), done) };
  }
  return form === 'single'
    ? { unit, functionCode: 6, issue: (client, done) => client.writeFC6(unit, offset, first, done) }
    : { unit, functionCode: 16, issue: (client, done) => client.writeFC16(unit, offset, values, done) };
}

function lacksFunction(reply: Written): boolean {
  return reply.kind === 'exception' && reply.code === EXCEPTION.illegalFunction;
}

/** An exception means that nothing moved, so a refusal of a later value must not end as one. */
async function oneByOne(
  offsets: readonly number[],
  last: number,
  send: (at: number) => Promise<Written>,
): Promise<Written> {
  const order = offsets.filter((at) => at !== last);
  for (let done = 0; ; done++) {
    const reply = await send(order[done] ?? last);
    if (reply.kind === 'ok' && done < order.length) continue;
    if (reply.kind === 'ok' || done === 0) return reply;
    const says = `${reply.says}, after ${done} of ${offsets.length} values were written`;
    return reply.kind === 'exception' ? { kind: 'garbled', says, sent: true } : { ...reply, says, sent: true };
  }
}

/** Clients that can also write, over the connections that they read on. No other module can build a write. */
export class Writers extends Readers {
  protected override readonly functionCodes: readonly number[] = [1, 2, 3, 4, 5, 6, 15, 16, IDENTIFY];
  /** The form that a unit took after it had refused the other, by unit and table. */
  readonly #forms = new Map<string, Form>();

  writer(endpoint: Endpoint, allowed: readonly Writable[]): Writer {
    const connection = this.connectionTo(endpoint);
    const ranges = allowed.map((range) => ({ ...range }));
    const allows = (table: Writable['table'], at: number): boolean =>
      ranges.some((range) => range.table === table && range.offset <= at && at < range.offset + range.count);
    return {
      write: async (table, offset, values, trigger = offset + values.length - 1) => {
        checkRange(offset, values.length, table === 'coil' ? 1968 : 123);
        for (const [index, value] of values.entries()) {
          const where = (): string =>
            `${formatAddress({ table, offset: offset + index })} of ${describeEndpoint(endpoint)}`;
          if (!allows(table, offset + index))
            throw new Error(`Refused to write ${where()}: it is not mapped for writing.`);
          if (value !== (value & (table === 'coil' ? 1 : 0xffff)))
            throw new RangeError(`${where()} cannot hold ${value}.`);
        }
        const send = async (form: Form, at: number, part: number[]): Promise<Written> => {
          const reply = await connection.exchange(writeRequest(endpoint.unit, table, form, at, part), this.responseMs);
          return reply.kind === 'ok' ? { ...reply, value: undefined } : reply;
        };
        const offsets = values.map((_, index) => offset + index);
        if (!offsets.includes(trigger)) throw new RangeError(`Address ${trigger} is no part of this write.`);
        return this.#inEitherForm(`${describeEndpoint(endpoint)} ${table}`, values.length, (form) =>
          form === 'multiple'
            ? send(form, offset, [...values])
            : oneByOne(offsets, trigger, (at) => send(form, at, values.slice(at - offset, at - offset + 1))),
        );
      },
    };
  }

  async #inEitherForm(key: string, count: number, write: (form: Form) => Promise<Written>): Promise<Written> {
    const form = this.#forms.get(key) ?? (count === 1 ? 'single' : 'multiple');
    const reply = await write(form);
    if (!lacksFunction(reply)) return reply;
    const other = form === 'single' ? 'multiple' : 'single';
    const second = await write(other);
    if (second.kind === 'ok') this.#forms.set(key, other);
    return second;
  }
}
