import { isRtuFrame } from './crc';
import { NOTHING_HEARD, type Framing, type Heard } from './framing';

const NOTHING: Buffer = Buffer.alloc(0);
const MAX_HELD = 2048;

/** After this many response times, a reply is no longer expected. It frees a unit that ignores the barrier. */
const PATIENCE = 10;

function replyLength(bytes: Buffer, start: number): number {
  const functionCode = bytes[start + 1] ?? 0;
  if (functionCode & 0x80) return 5;
  return functionCode <= 4 ? 5 + (bytes[start + 2] ?? 0) : 8;
}

/**
 * RTU has no transaction id, so a late or doubled reply looks like the next answer. Three things tell them apart.
 * An answer counts only once the line is quiet. One that equals the last is held until the true one would have come.
 * And a unit that missed a reply must first answer another function: it answers in order, so none can come later.
 */
export class RtuFraming implements Framing {
  readonly transitMs: number;
  readonly #quietMs: number;
  readonly #owed = new Map<number, { functionCode: number; since: number }>();
  readonly #last = new Map<number, { frame: Buffer; usualMs: number }>();
  #asked: { unit: number; functionCode: number; at: number } | undefined;
  #answer: { frame: Buffer; tookMs: number } | undefined;
  #held = NOTHING;

  /** Over TCP there is no baud rate. */
  constructor(baud = Infinity) {
    const characterMs = 11_000 / baud;
    this.#quietMs = Math.max(1.75, 3.5 * characterMs);
    this.transitMs = 264 * characterMs;
  }

  send(request: Buffer): Buffer {
    this.#asked = { unit: request.readUInt8(0), functionCode: request.readUInt8(1), at: performance.now() };
    this.#answer = undefined;
    this.#held = NOTHING;
    return request;
  }

  receive(chunk: Buffer): Heard {
    if (!this.#asked) return NOTHING_HEARD;
    const { unit, functionCode, at } = this.#asked;
    const bytes = (this.#held = Buffer.concat([this.#held, chunk]));
    if (bytes.length > MAX_HELD) return { kind: 'broken', why: 'the line is never quiet' };
    const own: Buffer[] = [];
    let used = 0;
    let noise = false;
    // Some adapters make a stray byte as they turn the line round, so a frame may begin anywhere.
    for (let start = 0; start < bytes.length; start = Math.max(start + 1, used)) {
      const end = start + replyLength(bytes, start);
      if (!isRtuFrame(bytes, start, end)) continue;
      if (bytes[start] === unit) own.push(bytes.subarray(start, end));
      noise ||= start > used;
      used = end;
    }
    const answers = own.filter((frame) => (frame.readUInt8(1) & 0x7f) === functionCode);
    const [frame] = answers;
    if (!frame && own.length > 0) return { kind: 'noise', why: 'it answered another request' };
    if (!frame && !noise && used === bytes.length) return NOTHING_HEARD;
    if (!frame || bytes.subarray(used).includes(unit)) {
      return { kind: 'noise', why: 'its reply was cut short or damaged' };
    }
    if (answers.some((other) => !other.equals(frame)))
      return { kind: 'broken', why: 'two replies came to one request' };
    const tookMs = performance.now() - at;
    this.#answer = { frame, tookMs };
    const last = this.#last.get(unit);
    const doubtMs = last?.frame.equals(frame) ? 2 * last.usualMs - tookMs : 0;
    return { kind: 'frame', frame, quietMs: this.#quietMs + Math.max(0, doubtMs) };
  }

  end(answered: boolean): void {
    if (!this.#asked) return;
    const { unit, functionCode, at } = this.#asked;
    this.#asked = undefined;
    if (answered && this.#answer) {
      const usualMs = Math.max(this.#answer.tookMs, (this.#last.get(unit)?.usualMs ?? 0) / 2);
      this.#last.set(unit, { frame: this.#answer.frame, usualMs });
      this.#owed.delete(unit);
    } else if (!this.#owed.has(unit)) {
      this.#owed.set(unit, { functionCode, since: at });
    }
  }

  barrier(unit: number, functionCode: number, responseMs: number): 1 | 2 | 4 | undefined {
    const owed = this.#owed.get(unit);
    if (owed && performance.now() - owed.since <= PATIENCE * (responseMs + this.transitMs)) {
      return ([1, 2, 4] as const).find((other) => other !== functionCode && other !== owed.functionCode);
    }
    this.#owed.delete(unit);
    return undefined;
  }
}
