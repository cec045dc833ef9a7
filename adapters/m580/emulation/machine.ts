import type { Controller, DdtBit, Scan } from '../../../reference/m580';
import type { Cell, Machine } from '../shim/compile';
import { DEFAULT_BASE } from '../shim/protocol';
import type { Variable } from '../shim/tree';
import { DDT_INSTANCE, EXCHANGED, OWN, SYSTEM, wordsIn } from '../shim/variables';
import { systemObjects } from './system-objects';

/** The %MW words that the emulated application has. The reference's words above them hold unlocated variables. */
export const LOCATED_WORDS = 3072;

/** What the shim can reach during one scan. */
export interface Runtime {
  readonly controller: Controller;
  readonly missesStartBits: boolean;
  scan: Scan | undefined;
}

function inWords({ type }: Variable, words: Uint16Array, offset: number): Cell {
  const at = (index: number): number => words[offset + index] ?? 0;
  if (type === 'DINT') {
    return {
      get: () => at(0) | (at(1) << 16),
      put(_, value) {
        words[offset] = value;
        words[offset + 1] = value >> 16;
      },
    };
  }
  return {
    get: type === 'INT' ? (index) => ((words[offset + index] ?? 0) << 16) >> 16 : at,
    put: (index, value) => void (words[offset + index] = value),
  };
}

function readOnly(name: string, get: Cell['get']): Cell {
  return {
    get,
    put() {
      throw new Error(`The shim writes ${name}, which an application may only read.`);
    },
  };
}

function inDdt(path: string, runtime: Runtime): Cell {
  const [first = '', second] = path.split('.');
  const ddt = (): Record<string, never> => runtime.scan?.ddt as unknown as Record<string, never>;
  if (second === undefined) {
    // The reference shows a scan the DDT as it was at its start. An application also sees its own writes.
    let written: { scan: Scan | undefined; value: number } | undefined;
    return {
      get: () => (written && written.scan === runtime.scan ? written.value : Number(ddt()[first])),
      put(_, value) {
        written = { scan: runtime.scan, value };
        runtime.scan?.write(first as DdtBit, value !== 0);
      },
    };
  }
  if (second !== 'REGISTER') return readOnly(path, () => Number(ddt()[first]?.[second]));
  if (first === 'REMOTE_HSBY_STS') return readOnly(path, (index) => runtime.scan?.ddt[first].REGISTER[index] ?? 0);
  return {
    get: (index) => runtime.controller.self.register[index] ?? 0,
    put: (index, value) => runtime.scan?.writeRegister(runtime.controller.self.register.with(index, value & 0xffff)),
  };
}

function systemCells(runtime: Runtime): ReadonlyMap<Variable, Cell> {
  const { memory } = runtime.controller;
  const cell = (variable: Variable, get: () => number | boolean): [Variable, Cell] => [
    variable,
    readOnly(variable.name, () => Number(get())),
  ];
  return new Map([
    // The guide has the free running counter pass to the new primary with the time of day.
    cell(SYSTEM.freeRun, () => Math.round((runtime.scan?.timeOfDay ?? 0) * 1000) | 0),
    cell(EXCHANGED.loopIn, () => ((memory.echoes[0] ?? 0) << 16) >> 16),
    [SYSTEM.saveBackup, { get: () => 0, put: () => runtime.scan?.saveBackup() }],
    [EXCHANGED.loopOut, { get: () => 0, put: (_, value) => void (memory.output = value & 0xffff) }],
  ]);
}

/** Two variables lie in those of the reference's own program, so that a fault which spoils them shows over Modbus too. */
function programCells({ memory, self }: Controller, spare: Cell): [Variable, Cell][] {
  const counter: Cell = {
    // That program has counted this scan already.
    get: () => Math.max(0, memory.headCount - 1),
    put: (_, value) => void (memory.headCount = memory.tailCount = value),
  };
  const place = (): number => self.application.variables.findIndex(({ exchanged }) => !exchanged);
  const unexchanged: Cell = {
    // Its length is drawn, and may be too short.
    get: (index) => memory.values[place()]?.[index] ?? spare.get(index),
    put(index, value) {
      const words = memory.values[place()] ?? [];
      if (index < words.length) memory.values = memory.values.with(place(), words.with(index, value));
      else spare.put(index, value);
    },
  };
  return [
    [EXCHANGED.counter, counter],
    [OWN.values, unexchanged],
  ];
}

/** Lays the shim's variables out in the memory of one reference controller. */
export function machineOf(runtime: Runtime, variables: readonly Variable[]): Machine {
  const { words, own } = runtime.controller.memory;
  const cells = new Map([...systemCells(runtime), ...programCells(runtime.controller, inWords(OWN.values, own, 0))]);
  const free = { exchanged: LOCATED_WORDS, own: wordsIn(OWN.values) };
  for (const variable of variables.filter((each) => !cells.has(each))) {
    const { storage, offset = 0 } = variable;
    if (storage === 'own' || storage === 'exchanged') {
      cells.set(variable, inWords(variable, storage === 'own' ? own : words, free[storage]));
      free[storage] += wordsIn(variable);
    } else cells.set(variable, inWords(variable, words, DEFAULT_BASE + offset));
  }
  const objects = Object.entries(systemObjects(runtime.controller, runtime.missesStartBits));
  const elements = new Map(objects.map(([name, read]) => [name, readOnly(name, () => Number(read()))]));
  return (variable) => {
    const { name } = variable;
    const cell = cells.get(variable) ?? elements.get(name) ?? inDdt(name.slice(DDT_INSTANCE.length + 1), runtime);
    elements.set(name, cell);
    return cell;
  };
}
