import { answerRequest } from './answer-request';
import type { Units } from './bank';
import { isRtuFrame, seal } from './crc';

export interface Served {
  readonly units: Units;
  onRequest?(unit: number, functionCode: number): void;
  send(reply: Buffer): void;
}

/** Takes one client's bytes, however they are cut, and answers in order. False: the stream cannot be followed. */
export type Responder = (chunk: Buffer) => boolean;

const NOTHING: Buffer = Buffer.alloc(0);
const MAX_RTU_FRAME = 256;
const MBAP = { start: 7, trailer: 0 };
const RTU = { start: 1, trailer: 2 };

export function tcpResponder({ units, onRequest, send }: Served): Responder {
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
      const bank = units(unit);
      if (!bank) continue;
      const reply = answerRequest(bank, bytes.subarray(start + 7, at), MBAP);
      reply.writeUInt16BE(bytes.readUInt16BE(start), 0);
      reply.writeUInt16BE(reply.length - 6, 4);
      reply[6] = unit;
      send(reply);
    }
    held = at < bytes.length ? bytes.subarray(at) : NOTHING;
    return true;
  };
}

/** Of a function that is not served, the length is unknown: it is taken to be all that has come. */
function rtuRequestLength(bytes: Buffer, start: number): number {
  const functionCode = bytes.readUInt8(start + 1);
  if (functionCode >= 1 && functionCode <= 6) return 8;
  if (functionCode === 15 || functionCode === 16) return 9 + (bytes[start + 6] ?? 0);
  return functionCode < 0x80 ? bytes.length - start : Infinity;
}

/** Frames are found by their checksums, since neither TCP nor a USB adapter keeps the pauses between them. */
export function rtuResponder({ units, onRequest, send }: Served): Responder {
  function answer(unit: number, request: Buffer): void {
    onRequest?.(unit, request.readUInt8(0));
    if (unit === 0) {
      const everyBank = new Set(Array.from({ length: 247 }, (_, index) => units(index + 1)));
      for (const bank of everyBank) if (bank) answerRequest(bank, request, RTU);
      return;
    }
    const bank = units(unit);
    if (!bank) return;
    const reply = answerRequest(bank, request, RTU);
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
      answer(bytes.readUInt8(start), bytes.subarray(start + 1, end - 2));
      used = end;
    }
    held = bytes.subarray(Math.max(used, bytes.length - MAX_RTU_FRAME));
    return true;
  };
}
