import { lesson } from '../chs/source';
import type { Counts } from '../chs/transfer-area';
import type { ChsSystem, IecMemory } from './description';
import { type Finding, compare, figure, shown, tidy, total, unchecked } from './finding';

const EVALUATION = lesson('Standalone Evaluation');
const SETUP = lesson('Quantum IEC Hot Standby Setup');
const PROGRAM_BYTES = 570 * 1024;
const USUAL_HEAP_REGISTERS = 55_000;
const STATE_MEMORY_WORDS = 65_024;

const HEAP = {
  id: 'iec.heap',
  title: '3x registers that the heap needs',
  formula: '(configured program data + DFB instance data + 50) / 2',
  unit: 'registers',
  source: SETUP,
};

function sizeFindings(iec: IecMemory): Finding[] {
  const { userProgramBytes, efbLibraryBytes, dfbInstanceBytes, usedProgramDataBytes, heapRegisters = 0 } = iec;
  const common = { unit: 'bytes', source: EVALUATION };
  const program = { ...common, id: 'iec.program', title: 'Program size', formula: 'user program + EFB library ≤ 570K' };
  const data = {
    ...common,
    id: 'iec.data',
    title: 'Data size',
    formula:
      'DFB instance data + used program data ≤ 110,000, or twice the heap registers if there are more than 55,000',
  };
  return [
    compare(program, total({ userProgramBytes, efbLibraryBytes }), '≤', PROGRAM_BYTES),
    compare(
      data,
      total({ dfbInstanceBytes, usedProgramDataBytes }),
      '≤',
      2 * Math.max(heapRegisters, USUAL_HEAP_REGISTERS),
    ),
  ];
}

function reserveFindings({ configuredProgramDataBytes: configured, usedProgramDataBytes: used }: IecMemory): Finding[] {
  if (configured === undefined) return [];
  const about = {
    id: 'iec.program-data',
    title: 'Configured program data',
    formula: 'configured ≥ used + 20%',
    unit: 'bytes',
    source: SETUP,
  };
  return [
    compare(
      about,
      configured,
      '≥',
      { value: 1.2 * used, sum: `1.2 × ${shown(used)}` },
      configured < used ? 'broken' : 'warning',
    ),
  ];
}

function stateMemory(stateRam: Counts, heapRegisters: number | undefined): Finding {
  const about = {
    id: 'iec.state-memory',
    title: 'State RAM and the heap fit together',
    formula: '3 × (0x + 1x) / 16 + 3x + 4x + heap ≤ 65024',
    unit: 'words',
    source: lesson('PLC Memory Partition'),
    note: "A lower bound: in the lesson's example, Concept counts 242 words more.",
  };
  const discretes = 3 * (Math.ceil(stateRam['0x'] / 16) + Math.ceil(stateRam['1x'] / 16));
  return compare(
    about,
    total({ discretes, threes: stateRam['3x'], fours: stateRam['4x'], iec: heapRegisters }),
    '≤',
    STATE_MEMORY_WORDS,
  );
}

export function iecFindings({ iec, stateRam }: ChsSystem): Finding[] {
  if (!iec) return [unchecked(HEAP, ['iec']), stateMemory(stateRam, undefined)];
  const configured = iec.configuredProgramDataBytes ?? Math.ceil(tidy(1.2 * iec.usedProgramDataBytes));
  const needed = {
    value: Math.ceil((configured + iec.dfbInstanceBytes + 50) / 2),
    sum: `⌈(${shown(configured)} + ${shown(iec.dfbInstanceBytes)} + 50) / 2⌉`,
  };
  const note =
    iec.configuredProgramDataBytes === undefined ? 'Configured program data is taken as used + 20%.' : undefined;
  const enough = {
    ...HEAP,
    id: 'iec.heap-registers',
    title: 'The heap is large enough',
    formula: 'heap registers ≥ needed',
  };
  return [
    ...sizeFindings(iec),
    ...reserveFindings(iec),
    figure({ ...HEAP, note }, needed),
    ...(iec.heapRegisters === undefined ? [] : [compare(enough, iec.heapRegisters, '≥', needed.value)]),
    stateMemory(stateRam, iec.heapRegisters ?? needed.value),
  ];
}
