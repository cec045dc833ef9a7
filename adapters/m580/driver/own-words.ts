import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import type { Project } from '../../../models/vocabulary/project';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Rig } from '../../rig/file/rig';
import { isRunning } from './pair-state';
import type { BySide } from './snapshot';
import type { Words } from './station';

/** In which roles, beside primary, a controller shows words of its own. */
export interface OwnWords {
  readonly standby: boolean;
  readonly wait: boolean;
}

/** One poll may fall between the arrival of the primary's words and the standby's own scan. */
const POLLS_TO_BE_SURE = 3;

const MAST_STATE = { A: 'A.LOCAL_HSBY_STS.MAST_TASK_STATE', B: 'B.LOCAL_HSBY_STS.MAST_TASK_STATE' } as const;

function promisesShim({ standbyRuns }: Project = {}): boolean {
  return standbyRuns === 'first' || standbyRuns === 'all';
}

/** What a description of the pair says, before anything is read. */
export function statedOwnWords({ project, standbyWords }: Pick<Rig, 'project' | 'standbyWords'> = {}): OwnWords {
  const runsShim = project?.standbyRuns !== 'none';
  return { standby: runsShim && standbyWords !== 'primary', wait: runsShim };
}

/** Whether a controller in this state executes the shim and shows what that writes. */
export function showsOwnWords(facts: M580Facts, side: Side, ownWords: OwnWords): boolean {
  const fact = facts[`${side}.role`];
  const roles = typeof fact === 'object' ? fact : [fact];
  const isHidden = roles.some((role) => (role === 'standby' || role === 'wait') && !ownWords[role]);
  return isRunning(fact) && (facts[MAST_STATE[side]] ?? 2) === 2 && !isHidden;
}

/**
 * Learns whether a standby shows its own words. It does not if it runs no section, or if its CPU answers Modbus between
 * the arrival of the primary's words and the scan. Only in the first case does a waiting controller show none either.
 */
export class OwnWordsFinder {
  /** A standby has shown the primary's words. Should it show its own now and then, they are not used. */
  isMirrored: boolean;
  /** Some controller has run the shim while it was not primary. */
  ranBesidePrimary = false;
  /** A standby has taken over without having run the shim once. */
  standbyRanNothing = false;
  private sawIdleWait = false;
  private readonly mirroredPolls = { A: 0, B: 0 };
  private readonly wasMirrored = new Set<Side>();

  constructor(private readonly rig: Pick<Rig, 'project' | 'standbyWords'>) {
    this.isMirrored = rig.standbyWords === 'primary';
  }

  /** The words of a waiting controller have stood still, and not only because it was read just before its first scan. */
  get waitRanNothing(): boolean {
    return this.sawIdleWait && !this.ranBesidePrimary;
  }

  get ownWords(): OwnWords {
    const stated = statedOwnWords(this.rig);
    const isPromised = promisesShim(this.rig.project) && !this.waitRanNothing;
    return { standby: stated.standby && !this.isMirrored, wait: stated.wait && (this.isSureOfWait || isPromised) };
  }

  /** The rig file promises a shim beside the primary, and none has run. Under `all` the judge fails that; here it may be a slip. */
  get doubts(): string[] {
    const { standbyRuns } = this.rig.project ?? {};
    if (!(this.standbyRanNothing || this.waitRanNothing) || (standbyRuns !== 'first' && standbyRuns !== 'chosen'))
      return [];
    return [
      `The rig file says "standbyRuns: ${standbyRuns}", but a controller that was not primary ran no shim. ` +
        'Make HSBY_First the first section of MAST and let it run in Standby and in Wait, or correct the file.',
    ];
  }

  /** Whether it is safe to send a controller into Wait that only its shim can bring back. */
  get isSureOfWait(): boolean {
    return this.ranBesidePrimary || !(this.isMirrored || this.waitRanNothing);
  }

  /** `mirrored`: the standby that shows the primary's words now. `idle`: the waiting controller whose words stand still. */
  see(live: BySide<Words>, facts: M580Facts, { mirrored, idle }: { mirrored?: Side; idle?: Side }): void {
    this.sawIdleWait ||= idle !== undefined;
    for (const side of SIDES) {
      const role = facts[`${side}.role`];
      this.mirroredPolls[side] = role === 'standby' ? this.mirroredPolls[side] + Number(side === mirrored) : 0;
      if (this.mirroredPolls[side] >= POLLS_TO_BE_SURE) {
        this.isMirrored = true;
        this.wasMirrored.add(side);
      }
      const { waits, lastStandbyAt, inherited } = live[side]?.numbers ?? {};
      if (waits || lastStandbyAt || (live[side] && (role === 'standby' || role === 'wait')))
        this.ranBesidePrimary = true;
      if (inherited && lastStandbyAt === 0 && this.wasMirrored.has(side)) this.standbyRanNothing = true;
    }
  }
}
