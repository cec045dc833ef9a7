import { holdsBits, type Table } from './address';
import { EXCEPTION, type Bank } from './bank';
import { DIAGNOSTICS, type Diagnostics } from './diagnostics';
import { identify } from './identification-answer';

/** Makes room for a reply of this length, and for the framing around it. The reply begins at `start`. */
export interface Envelope {
  readonly start: number;
  readonly trailer: number;
}

/** The table of each function code. */
const READS: Readonly<Record<number, Table>> = { 1: 'coil', 2: 'discrete', 3: 'holding', 4: 'input' };
const WRITES: Readonly<Record<number, 'coil' | 'holding'>> = { 5: 'coil', 6: 'holding', 15: 'coil', 16: 'holding' };

export const MASK_WRITE = 22;
export const WRITE_AND_READ = 23;
export const ENCAPSULATED = 43;

function allocate({ start, trailer }: Envelope, functionCode: number, length: number): Buffer {
  const reply = Buffer.allocUnsafe(start + length + trailer).fill(0);
  reply[start] = functionCode;
  return reply;
}

function read(bank: Bank, table: Table, request: Buffer, envelope: Envelope): Buffer | number {
  if (request.length !== 5) return EXCEPTION.illegalValue;
  const offset = request.readUInt16BE(1);
  const count = request.readUInt16BE(3);
  const bits = holdsBits(table);
  if (count < 1 || count > (bits ? 2000 : 125)) return EXCEPTION.illegalValue;
  if (offset + count > 0x10000) return EXCEPTION.illegalAddress;
  const values = bank.read(table, offset, count);
  if (typeof values === 'number') return values;
  const bytes = bits ? Math.ceil(count / 8) : 2 * count;
  const reply = allocate(envelope, request.readUInt8(0), 2 + bytes);
  const data = envelope.start + 2;
  reply[data - 1] = bytes;
  for (let index = 0; index < count; index++) {
    const value = values[index] ?? 0;
    if (!bits) {
      reply[data + 2 * index] = value >> 8;
      reply[data + 2 * index + 1] = value;
    } else if (value) {
      reply[data + (index >> 3)] = reply.readUInt8(data + (index >> 3)) | (1 << (index & 7));
    }
  }
  return reply;
}

function oneValue(table: Table, request: Buffer): number[] | undefined {
  if (request.length !== 5) return undefined;
  const value = request.readUInt16BE(3);
  if (table === 'holding') return [value];
  return value === 0 || value === 0xff00 ? [value ? 1 : 0] : undefined;
}

function manyValues(table: Table, request: Buffer): number[] | undefined {
  if (request.length < 7) return undefined;
  const count = request.readUInt16BE(3);
  const bits = table === 'coil';
  const bytes = bits ? Math.ceil(count / 8) : 2 * count;
  if (count > (bits ? 1968 : 123) || request[5] !== bytes || request.length !== 6 + bytes) return undefined;
  return Array.from({ length: count }, (_, index) =>
    bits ? (request.readUInt8(6 + (index >> 3)) >> (index & 7)) & 1 : request.readUInt16BE(6 + 2 * index),
  );
}

function write(bank: Bank, table: 'coil' | 'holding', request: Buffer, envelope: Envelope): Buffer | number {
  const values = request.readUInt8(0) < 15 ? oneValue(table, request) : manyValues(table, request);
  if (!values) return EXCEPTION.illegalValue;
  const offset = request.readUInt16BE(1);
  if (offset + values.length > 0x10000) return EXCEPTION.illegalAddress;
  const refusal = bank.write(table, offset, values);
  if (refusal) return refusal;
  const reply = allocate(envelope, request.readUInt8(0), 5);
  request.copy(reply, envelope.start, 0, 5);
  return reply;
}

function maskWrite(bank: Bank, request: Buffer): Buffer | number {
  if (request.length !== 7) return EXCEPTION.illegalValue;
  const offset = request.readUInt16BE(1);
  const kept = request.readUInt16BE(3);
  const before = bank.read('holding', offset, 1);
  if (typeof before === 'number') return before;
  return bank.write('holding', offset, [((before[0] ?? 0) & kept) | (request.readUInt16BE(5) & ~kept)]) ?? request;
}

/** It is function 3's request followed by function 16's. The write comes first, and not at all if the read would fail. */
function writeAndRead(bank: Bank, request: Buffer, envelope: Envelope): Buffer | number {
  const [toRead, toWrite] = [request.subarray(0, 5), request.subarray(4)];
  const values = manyValues('holding', toWrite);
  if (!values || values.length > 121) return EXCEPTION.illegalValue;
  const trial = read(bank, 'holding', toRead, envelope);
  if (typeof trial === 'number') return trial;
  const offset = toWrite.readUInt16BE(1);
  if (offset + values.length > 0x10000) return EXCEPTION.illegalAddress;
  return bank.write('holding', offset, values) ?? read(bank, 'holding', toRead, envelope);
}

function enclosed(reply: Buffer | number, envelope: Envelope): Buffer | number {
  if (typeof reply === 'number') return reply;
  return Buffer.concat([Buffer.alloc(envelope.start), reply, Buffer.alloc(envelope.trailer)]);
}

/** Executes one request, checking in the order of the specification: function, then value, then address. */
export function execute(bank: Bank, request: Buffer, envelope: Envelope): Buffer | number {
  const functionCode = request.readUInt8(0);
  const table = READS[functionCode];
  const written = WRITES[functionCode];
  try {
    if (table) return read(bank, table, request, envelope);
    if (written) return write(bank, written, request, envelope);
    if (functionCode === WRITE_AND_READ) return writeAndRead(bank, request, envelope);
    if (functionCode === MASK_WRITE) return enclosed(maskWrite(bank, request), envelope);
    if (functionCode === ENCAPSULATED) return enclosed(identify(bank.identity, request), envelope);
    return EXCEPTION.illegalFunction;
  } catch {
    return EXCEPTION.deviceFailure;
  }
}

/** The reply to a request that is addressed to this unit. A unit that only listens gives none. */
export function answerRequest(
  bank: Bank,
  diagnostics: Diagnostics,
  request: Buffer,
  envelope: Envelope,
): Buffer | undefined {
  const functionCode = request.readUInt8(0);
  const listened = diagnostics.listensOnly;
  diagnostics.count('messages');
  if (listened) diagnostics.count('unanswered');
  if (listened && functionCode !== DIAGNOSTICS) return undefined;
  const result =
    functionCode === DIAGNOSTICS ? enclosed(diagnostics.execute(request), envelope) : execute(bank, request, envelope);
  if (listened || diagnostics.listensOnly) return undefined;
  if (typeof result !== 'number') return result;
  diagnostics.count('exceptions');
  if (result === EXCEPTION.busy) diagnostics.count('busy');
  const reply = allocate(envelope, functionCode | 0x80, 2);
  reply[envelope.start + 1] = result;
  return reply;
}
