import type { Table } from '../modbus/address';
import type { Bank } from '../modbus/bank';
import type { Endpoint } from '../modbus/endpoint';
import { Readers } from '../modbus/reader';
import type { Reply } from '../modbus/reply';
import { Writers } from '../modbus/writer';

export type Request =
  | { readonly table: Table; readonly offset: number; readonly count: number }
  | { readonly table: 'coil' | 'holding'; readonly offset: number; readonly values: readonly number[] };

export const SILENT = { kind: 'silent', cause: 'timeout', says: 'no answer' } as const;

/** From now on every Modbus client of this thread asks this function, and opens no socket. */
export function divertClients(exchange: (endpoint: Endpoint, request: Request) => Promise<Reply<number[]>>): void {
  Readers.prototype.reader = (endpoint) => ({
    endpoint,
    read: (table, offset, count) => exchange(endpoint, { table, offset, count }),
  });
  Writers.prototype.writer = (endpoint) => ({
    async write(table, offset, values) {
      const reply = await exchange(endpoint, { table, offset, values });
      return reply.kind === 'ok' ? { ...reply, value: undefined, sent: true } : { ...reply, sent: true };
    },
  });
}

/** What a server with this memory would reply, in no time. */
export function replyOf(bank: Bank | undefined, request: Request): Reply<number[]> {
  if (!bank) return SILENT;
  const { offset } = request;
  const result =
    'values' in request
      ? bank.write(request.table, offset, request.values)
      : bank.read(request.table, offset, request.count);
  if (typeof result === 'number') return { kind: 'exception', code: result, says: `exception ${result}` };
  const now = performance.now();
  const value: number[] = [];
  // `Array.from` takes ten times as long.
  for (let at = 0; result && at < result.length; at++) value.push(result[at] ?? 0);
  return { kind: 'ok', value, sentAt: now, receivedAt: now };
}
