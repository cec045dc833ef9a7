/** How a device says that it is an emulator: input registers that no real controller of these families has. */
import { wordsOfText } from '../fixtures/protocol';
import type { Reader } from '../modbus/reader';

export const MARK_OFFSET = 65_000;

const SIGNATURE = wordsOfText('HSBYEMULATOR');
const WORD = 0x1_0000;

/** The signature, the speed, and three words of clock. */
export const MARK_LENGTH = SIGNATURE.length + 4;

/** The words after the mark, if an emulator has them, are the same at every address of one pair and at no other. */
export const PAIR_ID_WORDS = 4;

export interface Mark {
  readonly speed: number;
  /** The emulator's own milliseconds. They fall behind `speed` on an overloaded host. */
  readonly clock: number;
}

export function markWords({ speed, clock }: Mark): number[] {
  return [...SIGNATURE, speed, ...[1, WORD, WORD * WORD].map((unit) => Math.floor(clock / unit) % WORD)];
}

/** `real`: the device answered, and did not say that it is an emulator. Undefined: it did not answer. */
export async function readMark(reader: Reader): Promise<Mark | 'real' | undefined> {
  const reply = await reader.read('input', MARK_OFFSET, MARK_LENGTH);
  if (reply.kind === 'exception') return 'real';
  if (reply.kind !== 'ok') return undefined;
  const [speed = 0, low = 0, middle = 0, high = 0] = reply.value.slice(SIGNATURE.length);
  if (speed === 0 || SIGNATURE.some((word, index) => reply.value[index] !== word)) return 'real';
  return { speed, clock: low + WORD * (middle + WORD * high) };
}

export async function readPairId(reader: Reader): Promise<string | undefined> {
  const reply = await reader.read('input', MARK_OFFSET + MARK_LENGTH, PAIR_ID_WORDS);
  return reply.kind === 'ok' && reply.value.some(Boolean) ? reply.value.join() : undefined;
}
