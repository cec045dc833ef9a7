/** Function 43/14, Read Device Identification, as a client asks it. */
import type { Request } from './codec';

export const IDENTIFY = 43;

const MEI_TYPE = 14;
const BASIC = 1;
const FIRST_OBJECT = 6;

export interface Identification {
  readonly vendor?: string;
  readonly productCode?: string;
  readonly revision?: string;
}

const OBJECTS = ['vendor', 'productCode', 'revision'] as const;

/** modbus-serial has it, and its types do not. */
interface Identifying {
  writeFC43(unit: number, code: number, objectId: number, done: unknown): void;
}

export function identifyRequest(unit: number): Request {
  const issue: Request['issue'] = (client, done) => (client as unknown as Identifying).writeFC43(unit, BASIC, 0, done);
  return { unit, functionCode: IDENTIFY, issue };
}

/** From the bytes after the function code. An object that is cut short is left out, and so is what is not printable. */
export function identificationIn(bytes: readonly number[]): Identification {
  const found: Partial<Record<(typeof OBJECTS)[number], string>> = {};
  for (let at = FIRST_OBJECT; bytes[0] === MEI_TYPE && at + 2 <= bytes.length;) {
    const [id = 0, length = 0] = bytes.slice(at, at + 2);
    const text = bytes.slice(at + 2, at + 2 + length).filter((byte) => byte >= 0x20 && byte < 0x7f);
    at += 2 + length;
    const name = OBJECTS[id];
    if (name && at <= bytes.length) found[name] = String.fromCharCode(...text).trim();
  }
  return found;
}
