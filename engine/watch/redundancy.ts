import { SIDES } from '../../models/vocabulary/sides';
import type { Log } from './log';
import type { StablePeriod } from './stable-periods';
import { allOf, isInSight, type Poll } from './watched';
import { lasting, rolesText } from './wording';

function dangerIn(poll: Poll): string {
  if (!isInSight(poll)) return ' No controller is seen to run. If one does, check the rig with "hsby probe".';
  const primaries = SIDES.filter((side) => [allOf(poll)[`${side}.role`]].flat().includes('primary')).length;
  return primaries === 1 ? '' : primaries === 0 ? ' No primary is in sight.' : ' There are two primaries.';
}

/** Tells when the pair loses its standby and when it has one again. */
export class Redundancy {
  /** How often it was lost, or found missing. */
  losses = 0;
  #lostAt: number | undefined;
  #last: string | undefined;
  #wasBlind = true;

  constructor(private readonly log: Log) {}

  /** `isVouchedFor`: a controller does not answer, but its partner shows that the two are primary and standby. */
  note({ poll, since }: StablePeriod, isVouchedFor = false): void {
    const text = rolesText(poll) + (isVouchedFor ? ', though its partner shows a sound pair' : '');
    const [isFirst, wasBlind, lostAt] = [this.#last === undefined, this.#wasBlind, this.#lostAt];
    if (text === this.#last) return;
    this.#last = text;
    this.#wasBlind = SIDES.every((side) => poll.contact[side] === 'silent');
    if (this.#wasBlind) {
      return this.log.add(since, 'warning', 'Neither controller answers. Nothing is judged until one does.');
    }
    const roles = SIDES.map((side) => allOf(poll)[`${side}.role`]);
    if (isVouchedFor || (roles.includes('primary') && roles.includes('standby'))) {
      this.#lostAt = undefined;
      const back = lostAt === undefined ? '' : `Redundancy is back after ${lasting(since - lostAt)}: `;
      if (back || wasBlind) this.log.add(since, 'info', `${back}${text}.`);
      return;
    }
    this.#lostAt ??= since;
    if (lostAt === undefined) this.losses++;
    const how = isFirst
      ? 'There is no redundancy'
      : lostAt === undefined
        ? 'Redundancy is lost'
        : 'Still no redundancy';
    this.log.add(since, 'warning', `${how}: ${text}.${dangerIn(poll)}`);
  }
}
