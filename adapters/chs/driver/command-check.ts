import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { type DriverContext, type Finding } from '../../rig/driver';
import type { Signal } from '../../rig/file/rig';
import type { KnownState } from './known-state';
import { COMMAND_BIT_NAMES, COMMAND_BITS, EMULATED_COMMAND, modicon, type ChsMap } from './map';
import { strayBits, wordAt, wordOff } from './off-by-one';
import type { Answered } from './read-pair';
import { hex, valueIn } from './signals';
import type { ChsSnapshot } from './snapshot';
import { EXPECTED_COMMAND } from './start-value';

/** A bit that the map leaves out is still a bit of the register. */
const USUAL_BITS = Object.values(COMMAND_BITS).reduce((mask, number) => mask | (1 << (16 - number)), 0);

/** Whether the word that the harness will write is plausibly the command register. Any other word is the plant's. */
export class CommandCheck {
  private readonly register: Signal | undefined;
  /** Once the register is known, it may hold anything: the harness itself clears both run bits. */
  private isKnown: boolean;

  constructor(
    private readonly context: DriverContext,
    private readonly map: ChsMap,
    private readonly known: KnownState,
  ) {
    this.register = map.runA ?? map.runB ?? COMMAND_BIT_NAMES.map((name) => map[name]).find(Boolean);
    this.isKnown = context.emulator && this.register?.offset === EMULATED_COMMAND.offset;
  }

  /** Call it when every check has passed. */
  accept({ contact }: ChsSnapshot): void {
    this.isKnown ||= SIDES.some((side) => contact[side] === 'live');
  }

  /** An earlier run that saw both run bits clear had cleared them itself. */
  recall(seen: readonly ChsFacts[]): void {
    const last = seen.findLast((facts) => SIDES.some((side) => typeof facts[`${side}.command`] === 'number')) ?? {};
    const runBits = SIDES.flatMap((side) => last[`${side}.command`] ?? []).map(
      (word) => Number(word) & EXPECTED_COMMAND,
    );
    this.isKnown ||= runBits.some((bits) => bits !== EXPECTED_COMMAND);
  }

  async check(side: Side, { endpoint, values }: Answered): Promise<Finding[]> {
    const { register, map, context } = this;
    if (!register) return [];
    const reader = context.readers.reader(endpoint);
    const word =
      (map.command?.offset === register.offset ? values.command : undefined) ?? (await wordAt(reader, register));
    const cure = 'Name the command register as "command", or leave that out: the harness would write to this word.';
    const finding = (level: Finding['level'], says: string): Finding[] => [
      { level, says: `${modicon(register)} of controller ${side} ${says}` },
    ];
    if (word === undefined) return finding('error', 'could not be read. Check the line.');
    if (values.override && values[`run${this.known.letterOf(side)}`] === 0 && values.ownRole !== 1) {
      return finding('error', `holds ${hex(word)}, which would take it offline, and it is not. ${cure}`);
    }
    const stray = strayBits(map, register, word) & ~USUAL_BITS;
    const runBits = [map.runA, map.runB].flatMap((bit) => bit ?? []);
    const noneRuns = runBits.length === 2 ? !values.runA && !values.runB : word === 0;
    if (this.isKnown || (!stray && !noneRuns)) return [];
    const allRun = (next: number): boolean => runBits.length > 0 && runBits.every((bit) => valueIn(next, bit) === 1);
    const off = await wordOff(map, reader, register, allRun);
    if (off) return finding('error', `holds ${hex(word)}. ${off}`);
    if (noneRuns) {
      const otherwise = `If it is the command register, set it to ${hex(EXPECTED_COMMAND)}.`;
      return finding('error', `holds ${hex(word)}, with neither controller in Run. ${cure} ${otherwise}`);
    }
    // Only the user's manual says which other bits a 984 has.
    const mayHaveMore = context.rig.family === '984' && context.rig.layoutConfirmed;
    return finding(
      mayHaveMore ? 'warning' : 'error',
      `holds ${hex(word)}, and ${hex(stray)} are no command bits. ${cure}`,
    );
  }
}
