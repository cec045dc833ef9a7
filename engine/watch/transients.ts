import type { Facts, Side } from '../../models/contract';
import { ownRole, POLLS_OF_AN_OVERLAP } from '../../models/vocabulary/polls';
import { partnerOf, SIDES } from '../../models/vocabulary/sides';
import { Judge } from '../judge/judge';
import type { Findings } from './findings';
import type { Log } from './log';
import { countOf } from './switchovers';
import { allOf, type Look, type MonitorOptions } from './watched';

/** Between two polls that are further apart, both links could have broken and healed unseen. Device milliseconds. */
const LONGEST_UNSEEN_MS = 1000;

/** A poll, with what the counters gained since the one before. */
interface Counted extends Look {
  readonly gained: Facts;
}

/** Judges what a live pair does between its stable periods. */
export class Transients<S> {
  /** One poll from before a takeover, and those that would prove two primaries after it. */
  #latest: Counted[] = [];
  /** The controller that has left standby for Wait, and the time of the last poll before that. */
  #waiting: { readonly side: Side; readonly since: number } | undefined;

  constructor(
    private readonly options: MonitorOptions<S>,
    private readonly log: Log,
    private readonly findings: Findings<S>,
    private readonly judge: Judge<S>,
  ) {}

  /** `changedAt`: when a diagnostic last changed. */
  note(look: Look, gained: Facts, changedAt: number): void {
    this.#latest = [...this.#latest, { ...look, gained }].slice(-1 - POLLS_OF_AN_OVERLAP);
    const side = SIDES.find((each) => this.#ledThroughout(each) && this.#tookOver(partnerOf(each)));
    if (side && this.#wereJoined()) this.#flagOverlap(side, look);
    this.#followWait(changedAt);
  }

  #ledThroughout(side: Side): boolean {
    const [, ...later] = this.#latest;
    const [was = NaN, is = NaN] = later.slice(1).map(({ poll }) => poll.clock[side]);
    const wasCounted = ({ gained }: Counted): boolean =>
      countOf(gained, `${side}.takeovers`) + countOf(gained, `${side}.restarts`) > 0;
    return is > was && this.#latest.every(({ poll }) => ownRole(side, poll) === 'primary') && !later.some(wasCounted);
  }

  #tookOver(side: Side): boolean {
    const [before, ...later] = this.#latest;
    const [first] = later;
    if (!before || !first || (first.to - before.from) * this.options.pair.speed > LONGEST_UNSEEN_MS) return false;
    if (first.gained[`${side}.takeovers`] !== undefined) return countOf(first.gained, `${side}.takeovers`) > 0;
    return ownRole(side, before.poll) !== 'primary' && later.every(({ poll }) => ownRole(side, poll) === 'primary');
  }

  /** Whether one and the same link showed no error on either controller at any of the polls. */
  #wereJoined(): boolean {
    const fields = Object.keys(this.#latest[0]?.poll.facts ?? {});
    const links = fields.filter((field) => field.startsWith('A.') && this.options.pair.diagnostic(field)?.isLinkError);
    const isSound = (link: string, { poll }: Counted): boolean =>
      SIDES.every((side) => poll.contact[side] === 'live' && poll.facts[side + link.slice(1)] === false);
    return links.some((link) => this.#latest.every((each) => isSound(link, each)));
  }

  #flagOverlap(side: Side, { poll, to }: Look): void {
    const { model } = this.options;
    const [hold, home] = [model.holds?.[0]?.name, this.judge.states[0]];
    const judgement =
      hold === undefined ? undefined : new Judge(model, { states: this.judge.states }).step(hold, { overlaps: 1 });
    const text = `Controller ${partnerOf(side)} took control while ${side} still had it, although a link joined them`;
    if (!judgement || judgement.fits || home === undefined) {
      this.findings.doubt('two controllers were primary together, from a state that was not known');
      return this.log.add(to, 'warning', `${text}.`);
    }
    this.findings.fail({ state: home, length: 0 }, judgement, allOf(poll));
    this.log.add(to, 'flag', `${text} (${judgement.requirements.join(', ')}).`);
  }

  #followWait(changedAt: number): void {
    const [before, now] = this.#latest.slice(-2);
    if (!before || !now) return;
    const side = this.#waiting?.side ?? SIDES.find((each) => ownRole(each, before.poll) === 'standby');
    if (!side) return;
    const isWaiting = ownRole(side, now.poll) === 'wait';
    if (isWaiting || countOf(now.gained, `${side}.waits`) > 0) this.#waiting ??= { side, since: before.from };
    const isLed = [before, now].every(({ poll }) => ownRole(partnerOf(side), poll) === 'primary');
    if (isWaiting && isLed) return;
    const since = this.#waiting?.since;
    this.#waiting = undefined;
    if (since === undefined || !isLed || ownRole(side, now.poll) !== 'standby') return;
    // A standby waits out a time-out before it goes to Wait.
    if ((since - changedAt) * this.options.pair.speed <= this.options.holdMs) return;
    this.log.add(
      now.to,
      'warning',
      `Controller ${side} left standby for Wait and came back. That followed no event that could be seen.`,
    );
  }
}
