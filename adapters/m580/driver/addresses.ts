/** An M580 has two addresses that stay and two that move, and the harness must know which is which. */
import type { Side } from '../../../models/contract';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { describeEndpoint } from '../../modbus/endpoint';
import type { Rig } from '../../rig/file/rig';
import type { PairSnapshot } from './snapshot';

const WHICH = 'Give IP addresses A and B as the controllers, and the two that move as "main" and "mainPlusOne"';

const MOVED =
  'an address now leads to the other controller, as the main address and main + 1 do after a switchover. ' + WHICH;

/** Only a file that names a moving address too shows that those of its controllers are meant to stay. */
export function namesMovingAddress({ main, mainPlusOne }: Rig): boolean {
  return (main ?? mainPlusOne) !== undefined;
}

/** The running words at this controller's address are its partner's. */
export function showsPartner(side: Side, { answers, latest }: PairSnapshot): boolean {
  const answer = answers[side];
  return answer?.kind === 'words' && answer.moving && answer.words !== latest[side];
}

/** Says so if the controllers' addresses behave as the two that move. With no standby, main + 1 is silent. */
export function addressesMoved(rig: Rig, now: PairSnapshot): string | undefined {
  const hasMoved = (side: Side): boolean => showsPartner(side, now) && now.answers[partnerOf(side)]?.kind === 'silent';
  return !namesMovingAddress(rig) && (now.crossed || SIDES.some(hasMoved)) ? MOVED : undefined;
}

/** Throws if one address has two roles. */
export function checkAddresses(rig: Rig): void {
  const roles = [
    [['controllers', 'A'], rig.controllers.A],
    [['controllers', 'B'], rig.controllers.B],
    [['main'], rig.main],
    [['mainPlusOne'], rig.mainPlusOne],
  ] as const;
  const taken = new Map<string, string>();
  for (const [at, endpoint] of roles) {
    if (!endpoint) continue;
    const address = describeEndpoint(endpoint).replace(/^localhost:/, '127.0.0.1:');
    const other = taken.get(address);
    if (other) throw rig.errorAt(at, `${address} is ${other} too, and on an M580 an address has one role. ${WHICH}.`);
    taken.set(address, at.join('.'));
  }
}
