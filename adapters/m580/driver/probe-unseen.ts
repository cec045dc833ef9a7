/** What `probe` says of a controller that its partner reports as running, and that shows no words of its own. */
import type { Side } from '../../../models/contract';
import { partnerOf } from '../../../models/vocabulary/sides';
import type { Finding } from '../../rig/driver';
import { compareCopy } from './one-pair';
import type { DriverParts } from './parts';
import type { PairSnapshot } from './snapshot';

const RUN_THE_SHIM = 'make HSBY_First the first section of MAST, and let it run in Standby and in Wait';
const OR_STATE_IT = 'If the project runs no section there, add "standbyRuns: none" under "project".';
const RELAYED =
  "It is judged through its partner's REMOTE_HSBY_STS, and the requirements that need its own words are not run.";

const error = (says: string): Finding => ({ level: 'error', says });

async function mirrored({ pair, rig, timing }: DriverParts, side: Side): Promise<Finding> {
  const copy = await compareCopy(pair, side, timing.pollMs / 7);
  if (copy === 'ahead') {
    return error(
      `A and B are crossed: the words at the address of ${partnerOf(side)} trail those at the address of ${side}, as a standby's copy does. Exchange them in the rig file.`,
    );
  }
  const isStated = rig.project?.standbyRuns === 'none' || rig.standbyWords === 'primary';
  if (copy === 'same' && !isStated) {
    return error(
      `The address of controller ${side}, the standby, shows the primary's words of the same instant, so both addresses lead to the primary. ` +
        'Give IP addresses A and B. If they are right, add "standbyWords: primary".',
    );
  }
  const check = copy === 'behind' ? '' : ' Check yourself that both addresses do not lead to the primary.';
  const says = `Controller ${side} is standby, and shows the primary's words. ${RELAYED}${check}`;
  if (isStated) return { level: check ? 'warning' : 'ok', says };
  const cure = pair.finder.ranBesidePrimary ? '' : ` To have them run, ${RUN_THE_SHIM}. ${OR_STATE_IT}`;
  return { level: 'warning', says: says + cure };
}

function waiting({ rig }: DriverParts, side: Side): Finding {
  const { standbyRuns } = rig.project ?? {};
  const says = `The shim is not running on the waiting controller, controller ${side}.`;
  if (standbyRuns === 'none') return { level: 'ok', says: `Controller ${side} waits, and runs no section. ${RELAYED}` };
  if (standbyRuns === 'first' || standbyRuns === 'all') {
    return error(`${says} The rig file says "standbyRuns: ${standbyRuns}": correct that, or ${RUN_THE_SHIM}.`);
  }
  return { level: 'warning', says: `${says} ${RELAYED} To have them run, ${RUN_THE_SHIM}. ${OR_STATE_IT}` };
}

export async function unseenFinding(parts: DriverParts, side: Side, now: PairSnapshot): Promise<Finding> {
  const answer = now.answers[side];
  const isMoving = answer?.kind === 'words' && answer.moving;
  const isStandby = now.facts[`${side}.role`] === 'standby';
  if (isStandby && isMoving) return mirrored(parts, side);
  if (isStandby) {
    return error(
      `The words of controller ${side} stand still, though the standby receives the primary's. It is of another pair, or no data reaches it. Check its address.`,
    );
  }
  return isMoving && parts.map.scans
    ? error(
        `Controller ${side} waits, but its address shows its partner's words: both addresses lead to one controller. Give IP addresses A and B.`,
      )
    : waiting(parts, side);
}
