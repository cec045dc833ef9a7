import { lesson } from '../chs/source';
import { everyScanArea, NOTHING, REFERENCE_TYPES, wholeArea, type Counts, type Transfer } from '../chs/transfer-area';
import type { ChsSystem } from './description';
import { compare, figure, holds, shown, total, within, type Finding } from './finding';

const source = lesson('Defining the Transfer Area of State RAM');
const DEFAULT_AREA = lesson('The Default Transfer Area');

/** The lesson gives no size for the 984's area, so all that is configured is taken to travel. */
export function transferOf({ family, transfer }: ChsSystem): Transfer {
  return transfer ?? { option: family === 'quantum' ? '12k-only' : 'all' };
}

const listed = (counts: Counts): string => REFERENCE_TYPES.map((type) => `${type} ${shown(counts[type])}`).join(', ');

/** The formula of the 12K area for each type, in words and with the numbers. */
function defaultSums(configured: Counts): Record<keyof Counts, readonly [formula: string, sum: string]> {
  const [coils, inputs, threes, fours] = REFERENCE_TYPES.map((type) => shown(configured[type]));
  return {
    '0x': ['min(0x, 8192)', `min(${coils}, 8,192)`],
    '1x': ['min(1x, 8192)', `min(${inputs}, 8,192)`],
    '3x': ['min(3x, 10000 − min(4x, 9000))', `min(${threes}, 10,000 − min(${fours}, 9,000))`],
    '4x': [
      'min(4x, 10000 − min(3x, 1000) rounded up to 16)',
      `min(${fours}, ⌈(10,000 − min(${threes}, 1,000)) / 16⌉ × 16)`,
    ],
  };
}

function areaFigures(configured: Counts, transfer: Transfer): Finding[] {
  const area = everyScanArea(configured, transfer);
  return REFERENCE_TYPES.map((type) => {
    const about = { id: `transfer.${type}`, title: `${type} references sent on every scan`, source };
    if (transfer.option !== '12k-only') {
      return figure(
        { ...about, formula: transfer.option === 'all' ? 'all that are configured' : 'the count given' },
        { value: area[type] },
      );
    }
    const [formula, sum] = defaultSums(configured)[type];
    return figure({ ...about, formula, source: DEFAULT_AREA }, { value: area[type], sum });
  });
}

function inSixteens(id: string, title: string, counts: Counts): Finding {
  const odd = REFERENCE_TYPES.filter((type) => counts[type] % 16 !== 0);
  const worked = odd.map((type) => `${type}: ${shown(counts[type])} mod 16 = ${counts[type] % 16}`).join(', ');
  return holds({ id, title, formula: 'each count mod 16 = 0', source }, odd.length === 0, worked || listed(counts));
}

function userFindings(configured: Counts, transfer: Transfer): Finding[] {
  const { everyScan = NOTHING } = transfer;
  const whole = wholeArea(configured, transfer);
  const over = REFERENCE_TYPES.filter((type) => whole[type] > configured[type]);
  return [
    inSixteens('transfer.multiples', 'Every-scan counts are multiples of 16', everyScan),
    compare(
      { id: 'transfer.least-4x', title: 'Enough 4x registers travel', formula: '4x ≥ 16', source },
      everyScan['4x'],
      '≥',
      16,
    ),
    holds(
      {
        id: 'transfer.configured',
        title: 'The area lies within state RAM',
        formula: 'every scan + additional ≤ configured',
        source,
      },
      over.length === 0,
      over.map((type) => `${type}: ${shown(whole[type])} > ${shown(configured[type])}`).join(', ') || listed(whole),
    ),
  ];
}

function additionalFindings({ additional = NOTHING, scans = 0 }: Transfer): Finding[] {
  const some = {
    id: 'transfer.additional',
    title: 'There is additional data, without which the controller does not start',
    formula: 'largest additional count ≥ 16',
    source,
  };
  return [
    inSixteens('transfer.additional-multiples', 'Additional counts are multiples of 16', additional),
    compare(some, Math.max(...Object.values(additional)), '≥', 16),
    within(
      { id: 'transfer.scans', title: 'Scans for the additional data', formula: '1 ≤ scans ≤ 255', source },
      scans,
      1,
      255,
    ),
  ];
}

function sizeFindings({ stateRam, stateRamK }: ChsSystem): Finding[] {
  if (stateRamK === undefined) return [];
  const about = {
    id: 'state-ram.size',
    title: 'The references fit into state RAM',
    formula: '(0x + 1x) / 16 + 3x + 4x ≤ K × 1024',
    unit: 'words',
    source: lesson('State RAM Structure'),
    note: 'A lower bound: the history and disable tables take more.',
  };
  const discretes = Math.ceil(stateRam['0x'] / 16) + Math.ceil(stateRam['1x'] / 16);
  const used = total({ discretes, threes: stateRam['3x'], fours: stateRam['4x'] });
  return [compare(about, used, '≤', stateRamK * 1024)];
}

export function transferFindings(system: ChsSystem): Finding[] {
  const transfer = transferOf(system);
  const { option } = transfer;
  const block = {
    id: 'transfer.option',
    title: 'The CHS block alone gives the 12K area',
    formula: 'any other option needs the configuration extension',
    source,
  };
  return [
    ...sizeFindings(system),
    ...(system.controlledBy === 'block' ? [holds(block, option === '12k-only', `the option is ${option}`)] : []),
    ...areaFigures(system.stateRam, transfer),
    ...(option.startsWith('user') ? userFindings(system.stateRam, transfer) : []),
    ...(option === 'user-defined-additional' ? additionalFindings(transfer) : []),
  ];
}
