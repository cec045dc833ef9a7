import { seal } from './crc';
import { type Framing, type Heard, NOTHING_HEARD } from './framing';

const NOTHING: Buffer = Buffer.alloc(0);
const CUT_SHORT: Heard = { kind: 'noise', why: 'its reply was cut short' };

/** Modbus TCP. Transaction ids use all 16 bits, where modbus-serial's own wrap after 256 requests. */
export class TcpFraming implements Framing {
  readonly transitMs = 0;
  #id = 0;
  #answeredId = -1;
  #held = NOTHING;

  send(request: Buffer): Buffer {
    this.#id = (this.#id + 1) & 0xffff;
    const bytes = Buffer.allocUnsafe(request.length + 4);
    bytes.writeUInt16BE(this.#id, 0);
    bytes.writeUInt32BE(request.length - 2, 2);
    for (let at = 6; at < bytes.length; at++) bytes[at] = request[at - 6] ?? 0;
    return bytes;
  }

  receive(chunk: Buffer): Heard {
    let bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    while (bytes.length >= 6) {
      const id = bytes.readUInt16BE(0);
      const end = 6 + bytes.readUInt32BE(2);
      if (end < 9 || end > 260) return { kind: 'broken', why: 'its reply is not Modbus TCP' };
      if (id !== this.#id && id !== this.#answeredId) return { kind: 'broken', why: 'it answered another request' };
      if (bytes.length < end) break;
      if (id !== this.#answeredId) return this.#answer(bytes, end);
      bytes = bytes.subarray(end);
    }
    this.#held = bytes;
    return bytes.length > 0 ? CUT_SHORT : NOTHING_HEARD;
  }

  #answer(bytes: Buffer, end: number): Heard {
    // Only a copy may follow. Anything else means that the reply was cut short, and made up by what came next.
    for (let at = end; at < bytes.length; at++) {
      if (bytes[at] !== bytes[at - end]) return { kind: 'broken', why: 'stray bytes followed its reply' };
    }
    this.#held = bytes.length % end > 0 ? bytes.subarray(0, bytes.length % end) : NOTHING;
    const frame = Buffer.allocUnsafe(end - 4);
    bytes.copy(frame, 0, 6, end);
    return { kind: 'frame', frame: seal(frame), quietMs: 0 };
  }

  end(answered: boolean): void {
    if (answered) this.#answeredId = this.#id;
    else this.#held = NOTHING;
  }

  barrier(): undefined {
    return undefined;
  }
}
