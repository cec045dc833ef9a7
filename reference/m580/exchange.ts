import { INITIAL_STEP, type Frame, type Memory } from './memory';
import type { Sections } from './settings';
import { taskRuns, type ControllerState, type Self, type TaskName } from './state';

/** How one controller treats data. */
export interface DataParts {
  acceptsData(self: Self, task: TaskName): boolean;
  /** A frame has begun to arrive. It must stay in a buffer, since the rest may never follow. */
  beginFrame(memory: Memory, frame: Frame, self: Self): void;
  storeFrame(memory: Memory, frame: Frame, self: Self): void;
  /** What a primary reports, given whether the standby acknowledged the task's data. */
  isSynchronized(acknowledged: boolean, task: TaskName): boolean;
  /** A standby has just become primary. */
  takeOver(memory: Memory, self: ControllerState): void;
  warmStart(memory: Memory, self: Self): void;
  coldStart(memory: Memory, self: Self): void;
  sectionsToRun(self: Self, configured: Sections): Sections;
  runsSafeLogic(self: Self): boolean;
  drivesOutputs(self: Self): boolean;
  /** What the program sees of an input of a drop that does not answer. */
  lostInput(last: number): number;
}

export function frameOf(memory: Memory): Frame {
  const { words, values, headCount, tailCount, steps, coil, output, sensors, echoes, clockOffset } = memory;
  return { words, values, headCount, tailCount, steps, coil, output, sensors, echoes, clockOffset };
}

/** Every build has the same variables in the same order. Online changes add and delete only the spare arrays. */
function storeFrame(memory: Memory, frame: Frame, self: Self): void {
  const { variables } = self.application;
  memory.values = variables.map(({ exchanged, initial }, at) => (exchanged ? frame : memory).values[at] ?? initial);
  memory.words.set(frame.words);
  memory.headCount = frame.headCount;
  memory.tailCount = frame.tailCount;
  memory.steps = frame.steps;
  memory.coil = frame.coil;
  memory.output = frame.output;
  memory.sensors = frame.sensors;
  memory.echoes = frame.echoes;
  memory.primaryClockOffset = frame.clockOffset;
}

function takeOver(memory: Memory, self: ControllerState): void {
  const own = self.application.charts;
  const former = self.counterpart.charts;
  memory.clockOffset = memory.primaryClockOffset;
  memory.steps = memory.steps.map((step, chart) => (own[chart] === former[chart] ? step : INITIAL_STEP));
  self.maintenance = false;
}

export const DATA_PARTS: DataParts = {
  acceptsData: (self, task) => self.phase === 'standby' && taskRuns(self, task),
  beginFrame: (memory, frame) => void (memory.buffer = frame),
  storeFrame,
  isSynchronized: (acknowledged) => acknowledged,
  takeOver,
  warmStart: (memory, self) => memory.warmStart(self.application),
  coldStart: (memory, self) => memory.coldStart(self.application),
  sectionsToRun: (self, configured) => (self.phase === 'primary' ? 'all' : configured),
  runsSafeLogic: (self) => self.phase === 'primary',
  drivesOutputs: (self) => self.phase === 'primary',
  lostInput: () => 0,
};
