import { spelled, suggestion } from '../../files/text/nearest';
import { holdsBits } from '../../modbus/address';
import type { RigMap, Signal } from './rig';

function isOneBit({ table, bit, bits = 1 }: Signal): boolean {
  return holdsBits(table) || (bit !== undefined && bits === 1);
}

/** A signal that is only moved keeps its width. */
function sizedLike(given: Signal, usual: Signal | null): Signal {
  if (holdsBits(given.table)) return given;
  if (given.bit !== undefined) return usual?.bits === undefined ? given : { bits: usual.bits, ...given };
  if (given.bits !== undefined) return { bit: 0, ...given };
  return usual?.words === undefined ? given : { words: usual.words, ...given };
}

function faultOf(signal: Signal, usual: Signal | null): string | undefined {
  const { table, offset, bit, bits = 1, words = 1, invert } = signal;
  if (holdsBits(table) && (bits > 1 || words > 1)) return 'a coil or an input is one bit. Remove "bits" and "words".';
  if (bit !== undefined && words > 1) return 'it names a bit, and also several words. Remove one of the two.';
  if (bit !== undefined && bit + bits > 16)
    return `its ${bits} bits run past the register. Name the least significant.`;
  if (offset + words > 0x10000) return `its ${words} words run past the last register. Move it down.`;
  if (invert && !isOneBit(signal)) return 'only a single bit can be inverted. Remove "invert".';
  if (!usual || isOneBit(usual) === isOneBit(signal)) return undefined;
  return isOneBit(usual)
    ? 'this signal is one bit. Name the bit, as in %MW11.0 or 400012.16, or a coil.'
    : 'this signal is a number. Name a register, as in %MW11 or 400012, without a bit.';
}

/** The family's default map with the rig file's changes. A default of null is a known signal that has no address. */
export function resolveMap<Name extends string>(
  map: RigMap,
  defaults: Readonly<Record<Name, Signal | null>>,
): Partial<Record<Name, Signal>> {
  const names = Object.keys(defaults) as Name[];
  const resolved = new Map<Name, Signal | null>(map.defaults ? names.map((name) => [name, defaults[name]]) : []);
  for (const [typed, given] of Object.entries(map.signals)) {
    const name = spelled(typed, names);
    if (name === undefined) throw map.errorAt(typed, `there is no such signal. ${suggestion(typed, names)}`);
    const signal = given && sizedLike(given, defaults[name]);
    const fault = signal && faultOf(signal, defaults[name]);
    if (fault) throw map.errorAt(typed, fault);
    resolved.set(name, signal);
  }
  return Object.fromEntries([...resolved].filter(([, signal]) => signal)) as Partial<Record<Name, Signal>>;
}
