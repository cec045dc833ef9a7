import type { Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Endpoint } from '../modbus/endpoint';
import type { Reader, Readers } from '../modbus/reader';
import { type Snapshot } from './driver';
import { readMark, type Mark } from './emulator-mark';
import type { Rig } from './file/rig';

const STANDBY_UNIT_OFFSET = 128;
const LAST_SWAPPING_UNIT = 119;

/** A noisy line must not make an emulator pass for a real pair, and so slow its run down to real time. */
const MOST_ASKS = 5;

interface Answer {
  readonly mark: Mark | 'real';
  readonly reader: Reader;
}

/**
 * Whether the pair is an emulator. The rig file has no say in it, so a copy of one cannot hurry a real plant.
 * While both controllers are off, the fixture's answer is used, until they can be asked.
 */
export class EmulatorDetection {
  readonly emulator: boolean;
  readonly speed: number;
  private clockSources: readonly Reader[];

  private constructor(
    private readonly rig: Rig,
    private readonly readers: Readers,
    private readonly vouched: Set<Side>,
    answers: readonly Answer[],
  ) {
    const speeds = answers.flatMap(({ mark }) => (mark === 'real' ? [] : [mark.speed]));
    this.emulator = speeds.length > 0 && speeds.length === answers.length;
    this.speed = this.emulator ? Math.min(rig.speed, ...speeds) : 1;
    this.clockSources = this.emulator ? answers.map(({ reader }) => reader) : [];
  }

  static async ask(rig: Rig, readers: Readers): Promise<EmulatorDetection> {
    const matters = rig.speed !== 1 || rig.emulatorPermits.length > 0;
    for (let asks = 1; ; asks++) {
      const [A, B] = await Promise.all(SIDES.map((side) => firstAnswer(readers, pathsTo(rig, side))));
      const standIn = (A ?? B) ? undefined : await firstAnswer(readers, benchOf(rig));
      const answers = [A, B, standIn].filter((answer) => answer !== undefined);
      if (answers.length === 0 && matters && asks < MOST_ASKS) continue;
      return new EmulatorDetection(rig, readers, new Set(SIDES.filter((side) => (side === 'A' ? A : B))), answers);
    }
  }

  /** Why the pair can no longer be taken for an emulator, now that more of it answers. */
  async doubt({ contact }: Snapshot): Promise<string | undefined> {
    for (const side of SIDES) {
      if (!this.emulator || this.vouched.has(side) || contact[side] === 'silent') continue;
      const answer = await firstAnswer(
        this.readers,
        Array.from({ length: MOST_ASKS }, () => pathsTo(this.rig, side)).flat(),
      );
      if (!answer) return `controller ${side} could not be asked whether it is an emulator: check the line to it`;
      if (answer.mark === 'real') {
        return `controller ${side} does not say that it is an emulator, though the rest of the rig does. Check the addresses in ${this.rig.path}`;
      }
      this.vouched.add(side);
      this.clockSources = [...this.clockSources, answer.reader];
    }
    return undefined;
  }

  /** The emulator's clock, for the times when no controller counts its scans. */
  async clock(): Promise<number | undefined> {
    if (!this.emulator) return undefined;
    const bench = this.rig.fixture ? [this.readers.reader(this.rig.fixture)] : [];
    for (const reader of [...bench, ...this.clockSources]) {
      const mark = await readMark(reader);
      if (typeof mark === 'object') return mark.clock;
    }
    return undefined;
  }
}

/** Everywhere that a controller may answer. */
export function pathsTo(rig: Rig, side: Side): Endpoint[] {
  const own = rig.controllers[side];
  const asStandby = (rig.portSwap ?? own.kind !== 'tcp') && own.unit >= 1 && own.unit <= LAST_SWAPPING_UNIT;
  const turned = rig.turned[side];
  return [own, ...(asStandby ? [{ ...own, unit: own.unit + STANDBY_UNIT_OFFSET }] : []), ...(turned ? [turned] : [])];
}

function benchOf(rig: Rig): Endpoint[] {
  const relays = Object.values(rig.fixtures).flatMap((action) => (action.kind === 'relay' ? [action.endpoint] : []));
  return [...(rig.fixture ? [rig.fixture] : []), ...relays.slice(0, 1)];
}

async function firstAnswer(readers: Readers, endpoints: readonly Endpoint[]): Promise<Answer | undefined> {
  for (const endpoint of endpoints) {
    const reader = readers.reader(endpoint);
    const mark = await readMark(reader);
    if (mark) return { mark, reader };
  }
  return undefined;
}
