/** Looks beside a register that does not hold what it should. */
import type { Reader } from '../../modbus/reader';
import type { Signal } from '../../rig/file/rig';
import { COMMAND_BIT_NAMES, modicon, STATUS_BIT_NAMES, type ChsMap } from './map';
import { hex, maskOf } from './signals';

export async function wordAt(reader: Reader, { table, offset }: Signal): Promise<number | undefined> {
  if (offset < 0 || offset > 0xffff) return undefined;
  const reply = await reader.read(table, offset, 1, { retries: 0 });
  return reply.kind === 'ok' ? reply.value[0] : undefined;
}

/** The bits of a register to which the map gives no meaning. */
export function strayBits(map: ChsMap, register: Signal, word: number): number {
  const own = [...COMMAND_BIT_NAMES, ...STATUS_BIT_NAMES].flatMap((name) => map[name] ?? []);
  return own.filter(({ offset }) => offset === register.offset).reduce((left, bit) => left & ~maskOf(bit), word);
}

/** The register next to the mapped one that looks the way this one should. */
export async function wordOff(
  map: ChsMap,
  reader: Reader,
  register: Signal,
  looksRight: (word: number) => boolean,
): Promise<string | undefined> {
  for (const offset of [register.offset - 1, register.offset + 1]) {
    const word = await wordAt(reader, { ...register, offset });
    if (word !== undefined && strayBits(map, register, word) === 0 && looksRight(word)) {
      return `The map seems one word off: ${modicon({ ...register, offset })} holds ${hex(word)}. Modicon references count from 1.`;
    }
  }
  return undefined;
}
