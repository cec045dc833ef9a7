import { quoted } from '../files/text/nearest';

export type Table = 'coil' | 'discrete' | 'input' | 'holding';

export interface Address {
  readonly table: Table;
  /** The protocol address, counted from 0. */
  readonly offset: number;
  /** Of a register. 0 is the least significant. */
  readonly bit?: number;
}

const MODICON: Readonly<Record<Table, string>> = { coil: '0', discrete: '1', input: '3', holding: '4' };
const IEC: Readonly<Record<Table, string>> = { coil: 'M', discrete: 'I', input: 'IW', holding: 'MW' };

export function holdsBits(table: Table): boolean {
  return table === 'coil' || table === 'discrete';
}

function tableOf(prefixes: Readonly<Record<Table, string>>, prefix = ''): Table | undefined {
  return (Object.keys(prefixes) as Table[]).find((table) => prefixes[table] === prefix);
}

/** `%MW11` counts from 0, and its bit 0 is the least significant. */
function parseIec(text: string): Address | string | undefined {
  const [, prefix, number, bit] = /^%?([A-Z]+)(\d+)(?:[.:]X?(\d+))?$/.exec(text) ?? [];
  if (prefix === 'SW' || prefix === 'S') return 'Modbus cannot reach a system word or bit. Copy it to a %MW word.';
  const table = tableOf(IEC, prefix === 'MX' ? 'M' : prefix);
  if (!table) return undefined;
  if (Number(bit) > 15) return 'The bits of a %MW word count from 0, the least significant, to 15.';
  return { table, offset: Number(number), ...(bit !== undefined && { bit: Number(bit) }) };
}

/** `400012` counts from 1, and its bit 1 is the most significant. */
function parseModicon(text: string): Address | string | undefined {
  // Manuals of relay modules number coils in hexadecimal from 0. A guess would work the wrong relay.
  if (/^0X[\dA-F]+$/.test(text)) {
    return '0x could mean a coil counted from 1, or hexadecimal. Write the first coil as 000001 or %M0, in decimal.';
  }
  const [, prefix, number, bit] = /^([0134])(?:[X:]|(?=\d{4,5}(?!\d)))(\d+)(?:[./:](\d+))?$/.exec(text) ?? [];
  const table = tableOf(MODICON, prefix);
  if (!table) return undefined;
  if (Number(number) === 0) return `Modicon references count from 1: the first is ${prefix}00001.`;
  if (Number(bit) < 1 || Number(bit) > 16) return 'Modicon bits count from 1, the most significant, to 16.';
  return { table, offset: Number(number) - 1, ...(bit !== undefined && { bit: 16 - Number(bit) }) };
}

function whyNot(text: string): string {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 0xffff) {
    return 'Write a register as %MW11 or 400012, a bit as %MW11.0 or 400012.16, and a coil as %M0 or 000001.';
  }
  const offset = Number(text);
  const fromOne =
    offset > 0 ? `${formatAddress({ table: 'holding', offset: offset - 1 }, 'modicon')} to count from 1, ` : '';
  return `A bare number could count from 0 or from 1. Write %MW${offset} to count from 0, ${fromOne}or %M${offset} for a coil.`;
}

/** Reads the notations of Control Expert, Concept, Modsoft and SCADA drivers. An error says how to write it. */
export function parseAddress(written: string | number): Address {
  const text = String(written).trim().toUpperCase();
  let address = parseIec(text) ?? parseModicon(text) ?? whyNot(text);
  if (typeof address !== 'string') {
    if (address.offset > 0xffff) address = 'Modbus has 65,536 addresses in each table.';
    else if (address.bit !== undefined && holdsBits(address.table))
      address = 'It is a single bit: drop the bit number.';
    else return address;
  }
  throw new Error(`${quoted(String(written))} is not a Modbus address. ${address}`);
}

export function formatAddress({ table, offset, bit }: Address, style: 'iec' | 'modicon' = 'iec'): string {
  if (style === 'iec') return `%${IEC[table]}${offset}${bit === undefined ? '' : `.${bit}`}`;
  return `${MODICON[table]}${String(offset + 1).padStart(5, '0')}${bit === undefined ? '' : `.${16 - bit}`}`;
}
