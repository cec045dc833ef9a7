import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { LADDER_CONFIGURATION, type Configuration } from '../../../reference/chs/configuration';
import type { Controller } from '../../../reference/chs/controller';
import type { Pair } from '../../../reference/chs/pair';
import { TABLES, wordsFor, type Counts, type Table } from '../../../reference/chs/state-ram';
import type { TransferOption } from '../../../reference/chs/transfer-area';
import { isDiscrete, type Draw } from './draws';
import { settle } from './pace';

const WATCHED_SCANS = 10;

function counts(coils: number, inputs: number, inputRegisters: number, holding: number): Counts {
  return { '0x': coils, '1x': inputs, '3x': inputRegisters, '4x': holding };
}

function trial(configured: Counts, transfer: TransferOption, length = 30, cpuBits: 16 | 24 = 24): Configuration {
  return { ...LADDER_CONFIGURATION, counts: configured, transfer, nonTransfer: { first: 10, length }, cpuBits };
}

const LARGE = counts(8704, 8448, 3200, 9600);
const DEFAULT_AREA = { kind: '12k-only' } as const;
const SPREAD = { kind: 'additional', everyScan: counts(2048, 16, 32, 64), scans: 4 } as const;

export const QUANTUM_TRIALS = {
  '12k-1': trial(LARGE, DEFAULT_AREA),
  '12k-2': trial(counts(1536, 512, 3200, 7000), DEFAULT_AREA),
  '12k-3': trial(counts(1536, 512, 700, 9600), DEFAULT_AREA),
  user: trial(LARGE, { kind: 'user-defined', everyScan: counts(96, 0, 32, 64) }),
  additional: trial(LARGE, { ...SPREAD, additional: counts(1024, 16, 0, 1584) }),
  'additional-empty': trial(LARGE, { ...SPREAD, additional: counts(0, 0, 0, 0) }),
  all: trial(LARGE, { kind: 'all' }),
};

export const S911_TRIALS = {
  '16-bit': trial(counts(1536, 512, 48, 1872), DEFAULT_AREA, 255, 16),
  '24-bit': trial(counts(1536, 512, 48, 8992), DEFAULT_AREA, 8000, 24),
};

/** The words of the command register and of the first three non-transfer registers, which the trial leaves alone. */
function sparedWords({ configuration: { commandRegister, nonTransfer }, ram }: Controller): number[] {
  const { first } = nonTransfer;
  return [commandRegister, first, first + 1, first + 2].map((register) => ram.layout.start['4x'] + register - 1);
}

/** For each word of state RAM, the scan in which the standby got its new value, or 0. Discretes travel by the word. */
function watchArrivals(pair: Pair, primary: Controller, standby: Controller, draw: Draw): Uint8Array {
  const [sent, held] = [primary.ram.words, standby.ram.words];
  const discreteWords = primary.ram.layout.start['3x'];
  const drawn = held.map((word, at) => word ^ (at < discreteWords ? 0xffff : 1 + draw(0xffff)));
  const spared = sparedWords(primary);
  for (const at of spared) drawn[at] = sent[at] ?? 0;
  sent.set(drawn);
  const arrivals = new Uint8Array(sent.length);
  for (let scan = 1; scan <= WATCHED_SCANS; scan++) {
    pair.scan();
    for (let at = 0; at < arrivals.length; at++) if (arrivals[at] === 0 && held[at] === drawn[at]) arrivals[at] = scan;
  }
  for (const at of spared) arrivals[at] = 0;
  return arrivals;
}

function measure(primary: Controller, arrivals: Uint8Array, seen: ChsFacts): void {
  const { counts: configured, nonTransfer, transfer } = primary.configuration;
  const { start } = primary.ram.layout;
  const wordsOf = (table: Table, references: number): Uint8Array =>
    arrivals.subarray(start[table], start[table] + wordsFor(table, references));
  const slowest = (area: Counts): number =>
    Math.max(...TABLES.map((table) => wordsOf(table, area[table]).reduce((most, scan) => Math.max(most, scan), 0)));

  const kept = wordsOf('4x', configured['4x'])
    .subarray(nonTransfer.first - 1)
    .subarray(0, nonTransfer.length);
  seen['transfer.leaked'] = kept.filter((scan) => scan > 0).length;
  seen['transfer.scans'] = slowest(configured);
  if (transfer.kind === 'additional') seen['transfer.baseScans'] = slowest(transfer.everyScan);

  const isExcused = (word: number): boolean =>
    word + 1 === primary.configuration.commandRegister ||
    (word + 1 >= nonTransfer.first && word + 1 < nonTransfer.first + nonTransfer.length);
  let gaps = 0;
  for (const table of TABLES) {
    const words = wordsOf(table, configured[table]);
    const reached = words.findLastIndex((scan) => scan > 0) + 1;
    const perWord = isDiscrete(table) ? 16 : 1;
    seen[`transfer.${table}`] = reached * perWord;
    for (let word = 0; word < reached; word++) {
      if (words[word] === 0 && !(table === '4x' && isExcused(word))) gaps += perWord;
    }
  }
  seen['transfer.gaps'] = gaps;
}

/** Starts a pair that has the trial's configuration, `first` ahead of its partner, and measures what it transfers. */
export function runTrial(pair: Pair, first: Side, draw: Draw, seen: ChsFacts): void {
  const [primary, standby] = first === 'A' ? [pair.A, pair.B] : [pair.B, pair.A];
  for (const controller of [primary, standby]) {
    controller.rack.powered = true;
    controller.start();
    settle(pair);
  }
  seen['transfer.started'] = primary.running && standby.running;
  if (primary.running && standby.running) measure(primary, watchArrivals(pair, primary, standby, draw), seen);
}
