import { answerRequest, ENCAPSULATED, execute, MASK_WRITE, WRITE_AND_READ } from './answer-request';
import type { Bank, Units } from './bank';
import { isRtuFrame, seal } from './crc';
import { DIAGNOSTICS, Diagnostics } from './diagnostics';
import { MEI_TYPE } from './identification-answer';

export interface Served {
  readonly units: Units;
  onRequest?(unit: number, functionCode: number): void;
  send(reply: Buffer): void;
}

/** Takes one client's bytes, however they are cut, and answers in order. False: the stream cannot be followed. */
export type Responder = (chunk: Buffer) => boolean;

const NOTHING: Buffer = Buffer.alloc(0);
const MAX_RTU_FRAME = 256;
const LAST_UNIT = 247;
const MBAP = { start: 7, trailer: 0 };
const RTU = { start: 1, trailer: 2 };

/** Each connection counts as a line of its own, so one client cannot silence the server for the others. */
export function tcpResponder({ units, onRequest, send }: Served): Responder {
  const diagnostics = new Diagnostics();
  let held = NOTHING;
  return (chunk) => {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    let at = 0;
    while (bytes.length - at >= 6) {
      const length = bytes.readUInt16BE(at + 4);
      if (length < 2 || length > 254) return false;
      const start = at;
      if (start + 6 + length > bytes.length) break;
      at += 6 + length;
      // The specification has a server discard what belongs to another protocol.
      if (bytes.readUInt16BE(start + 2) !== 0) continue;
      const unit = bytes.readUInt8(start + 6);
      onRequest?.(unit, bytes.readUInt8(start + 7));
      diagnostics.count('busMessages');
      const bank = units(unit);
      const reply = bank && answerRequest(bank, diagnostics, bytes.subarray(start + 7, at), MBAP);
      if (!reply) continue;
      reply.writeUInt16BE(bytes.readUInt16BE(start), 0);
      reply.writeUInt16BE(reply.length - 6, 4);
      reply[6] = unit;
      send(reply);
    }
    held = at < bytes.length ? bytes.subarray(at) : NOTHING;
    return true;
  };
}

/** An echo does not say how many words it has, so it ends where its checksum first holds. */
function echoLength(bytes: Buffer, start: number): number {
  for (let length = 8; length <= MAX_RTU_FRAME; length += 2)
    if (isRtuFrame(bytes, start, start + length)) return length;
  return Infinity;
}

/** Of a function that is not served, the length is unknown: it is taken to be all that has come. */
function rtuRequestLength(bytes: Buffer, start: number): number {
  const functionCode = bytes.readUInt8(start + 1);
  if (functionCode >= 1 && functionCode <= 6) return 8;
  if (functionCode === 15 || functionCode === 16) return 9 + (bytes[start + 6] ?? 0);
  if (functionCode === DIAGNOSTICS) return bytes.readUInt16BE(start + 2) === 0 ? echoLength(bytes, start) : 8;
  if (functionCode === MASK_WRITE) return 10;
  if (functionCode === WRITE_AND_READ) return 13 + (bytes[start + 10] ?? 0);
  if (functionCode === ENCAPSULATED && bytes[start + 2] === MEI_TYPE) return 7;
  return functionCode < 0x80 ? bytes.length - start : Infinity;
}

/** Frames are found by their checksums, since neither TCP nor a USB adapter keeps the pauses between them. */
export function rtuResponder({ units, onRequest, send }: Served): Responder {
  const byUnit = new Map<number, Diagnostics>();
  const onTheBus = { busMessages: 0, busErrors: 0 };

  function countOnTheBus(counter: keyof typeof onTheBus): void {
    onTheBus[counter]++;
    for (const diagnostics of byUnit.values()) diagnostics.count(counter);
  }

  /** A unit has been hearing the line since before it was first addressed. */
  function diagnosticsOf(unit: number): Diagnostics {
    const known = byUnit.get(unit);
    if (known) return known;
    const diagnostics = new Diagnostics();
    diagnostics.count('busMessages', onTheBus.busMessages);
    diagnostics.count('busErrors', onTheBus.busErrors);
    byUnit.set(unit, diagnostics);
    return diagnostics;
  }

  function broadcast(request: Buffer): void {
    const reached = new Set<Bank>();
    for (let unit = 1; unit <= LAST_UNIT; unit++) {
      const bank = units(unit);
      if (!bank) continue;
      const diagnostics = diagnosticsOf(unit);
      diagnostics.count('messages');
      diagnostics.count('unanswered');
      if (!diagnostics.listensOnly) reached.add(bank);
    }
    for (const bank of reached) execute(bank, request, RTU);
  }

  function answer(unit: number, request: Buffer): void {
    onRequest?.(unit, request.readUInt8(0));
    countOnTheBus('busMessages');
    if (unit === 0) return broadcast(request);
    const bank = units(unit);
    const reply = bank && answerRequest(bank, diagnosticsOf(unit), request, RTU);
    if (!reply) return;
    reply[0] = unit;
    send(seal(reply));
  }

  let held = NOTHING;
  return (chunk) => {
    const bytes = Buffer.concat([held, chunk]);
    let used = 0;
    for (let start = 0; start + 4 <= bytes.length; start = Math.max(start + 1, used)) {
      const end = start + rtuRequestLength(bytes, start);
      if (end - start > MAX_RTU_FRAME || !isRtuFrame(bytes, start, end)) continue;
      // Whatever lies between two sound frames was a damaged one.
      if (start > used) countOnTheBus('busErrors');
      answer(bytes.readUInt8(start), bytes.subarray(start + 1, end - 2));
      used = end;
    }
    held = bytes.subarray(Math.max(used, bytes.length - MAX_RTU_FRAME));
    return true;
  };
}
