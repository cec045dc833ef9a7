import type { Fact, Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { recordOf } from '../../../models/vocabulary/records';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { Endpoint } from '../../modbus/endpoint';
import { type Contact, type DriverContext } from '../../rig/driver';
import { SignalReader } from '../../rig/signals';
import { isOfFastTask, TASK } from '../shim/ddt';
import { namesMovingAddress } from './addresses';
import { addOwnFields, isInformed, letterIn, relayedFields, roleIn } from './fields';
import type { KnownState } from './known-state';
import { polled, type SignalMap, type SignalName } from './map';
import { OwnWordsFinder, showsOwnWords } from './own-words';
import { pairFields } from './pair-fields';
import { isRunning } from './pair-state';
import { hasFastTask } from './project';
import type { BySide, PairSnapshot } from './snapshot';
import { Station, type Answer, type Words } from './station';
import { Synchronisation } from './synchronisation';
import { Tickets } from './tickets';

const DEFAULT_WATCHDOG_MS = 250;

const IN_EVERY_ROLE = { standby: true, wait: true };

/** Polls both controllers, and works out whose words are fresh and what may be believed of the others. */
export class PairReader {
  /** Most applications have no FAST task, and what the DDT then says of it is not the pair's fault. */
  lacksFastTask: boolean;
  readonly finder: OwnWordsFinder;
  readonly synchronisation = new Synchronisation();
  readonly tickets = new Tickets();
  latest: BySide<Words> = {};
  /** With no scan counter: the words at the last event. Words that have not changed since may be stale. */
  private suspect: Partial<Record<Side, string>> = {};
  private sawLastSection = false;
  private crossed = false;
  private readonly ranUnseen = { A: false, B: false };
  private readonly stations = new Map<Endpoint, Station>();
  readonly signals: SignalReader<SignalName>;

  constructor(
    private readonly context: DriverContext,
    private readonly map: SignalMap,
    private readonly known: KnownState,
  ) {
    this.signals = new SignalReader(polled(map), context.rig.wordOrder);
    this.finder = new OwnWordsFinder(context.rig);
    this.lacksFastTask = context.rig.project?.fastTask === false;
  }

  /** An address follows the rotary switch. */
  stationOf(side: Side): Station | undefined {
    const { controllers, turned } = this.context.rig;
    const other = partnerOf(side);
    const letter = this.known.letter(side);
    if (letter === other)
      return this.station(turned[side] ?? (this.known.letter(other) === side ? controllers[other] : undefined));
    return letter === undefined && this.known.letter(other) === side ? undefined : this.station(controllers[side]);
  }

  /** Where the controller answered on the last poll, which is where a write must go. */
  stationNowOf(side: Side): Station | undefined {
    return this.stationOf(this.crossed ? partnerOf(side) : side);
  }

  distrust({ live }: PairSnapshot): void {
    if (!this.map.scans) this.suspect = { A: JSON.stringify(live.A), B: JSON.stringify(live.B) };
  }

  async read(): Promise<PairSnapshot> {
    const { rig } = this.context;
    const at = performance.now();
    const [A, B, main, mainPlusOne] = await Promise.all([
      ...SIDES.map((side) => this.stationOf(side)?.read()),
      ...[rig.main, rig.mainPlusOne].map((endpoint) => this.station(endpoint)?.glance()),
    ]);
    const answers = { A, B } as BySide<Answer>;
    const crossed = SIDES.every((side) => this.isForeign(side, answers[side]));
    this.crossed = crossed;
    const byWriter = crossed ? { A: answers.B, B: answers.A } : answers;
    const own = (side: Side): Words | undefined => {
      const answer = byWriter[side];
      if (answer?.kind !== 'words' || this.isForeign(side, answer)) return undefined;
      return this.finder.isMirrored && answer.words.numbers['LOCAL_HSBY_STS.RUN_STANDBY'] ? undefined : answer.words;
    };
    this.latest = { A: own('A') ?? this.latest.A, B: own('B') ?? this.latest.B };
    const fresh = (side: Side): Words | undefined =>
      this.isFresh(side, byWriter[side], own(partnerOf(side))) ? own(side) : undefined;
    const live = { A: fresh('A'), B: fresh('B') };
    this.tickets.see(live);

    const facts: M580Facts = {};
    const inferred: M580Facts = {};
    const contact = recordOf(SIDES, (side) => [side, this.describe(side, byWriter[side], live, facts, inferred)]);
    const unseen = recordOf(SIDES, (side) => [
      side,
      contact[side] === 'stale' && showsOwnWords(facts, side, IN_EVERY_ROLE),
    ]);
    this.followUnseen(unseen, byWriter, live, facts);
    // They may be the main address and main + 1, which are meant to move.
    const isInDoubt = crossed && !namesMovingAddress(rig);
    const letters = { A: this.known.letter('A'), B: this.known.letter('B') };
    for (const side of SIDES) {
      const [letter, words] = [letters[side], own(side)];
      if (letter && words && letterIn(words) && !unseen[side])
        (isInDoubt ? inferred : facts)[`${side}.address`] = crossed ? partnerOf(letter) : letter;
    }
    this.sawLastSection ||= SIDES.some((side) => live[side]?.numbers.ranLastSection);
    const { sawLastSection } = this;
    pairFields({ live, letters, main, mainPlusOne, loopback: rig.loopback, sawLastSection }, facts, inferred);

    if (!hasFastTask(rig)) {
      this.lacksFastTask ||= SIDES.some(
        (side) => live[side]?.numbers['LOCAL_HSBY_STS.FAST_TASK_STATE'] === TASK.absent,
      );
    }

    const clock = { A: this.clockOf(live.A), B: this.clockOf(live.B) };
    this.synchronisation.review(live, facts, (side) => clock[side] ?? at * this.context.timing.speed);
    const snapshot = {
      unseen,
      ranUnseen: { ...this.ranUnseen },
      doubts: [...this.synchronisation.doubts, ...this.finder.doubts],
      facts: this.applicable(facts),
      inferred: this.applicable(inferred),
      contact,
      clock,
      at,
      answers,
      live,
      latest: this.latest,
      crossed,
    };
    this.known.see(snapshot);
    return snapshot;
  }

  /** Learns from the controllers that run without words of their own, and says which sections they run where that is sure. */
  private followUnseen(unseen: BySide<boolean>, answers: BySide<Answer>, live: BySide<Words>, facts: M580Facts): void {
    const isMoving = (side: Side): boolean => answers[side]?.kind === 'words' && answers[side].moving;
    const unseenAs = (role: string): Side | undefined =>
      SIDES.find((side) => unseen[side] && facts[`${side}.role`] === role);
    const [standby, waiting] = [unseenAs('standby'), unseenAs('wait')];
    const mirrored = standby && isMoving(standby) && this.isForeign(standby, answers[standby]) ? standby : undefined;
    const idle = waiting && this.map.scans && !isMoving(waiting) ? waiting : undefined;
    this.finder.see(live, facts, { mirrored, idle });
    const { ownWords, standbyRanNothing } = this.finder;
    for (const side of SIDES) {
      const mayRun = !ownWords.wait && answers[side]?.kind !== 'silent';
      this.ranUnseen[side] = !live[side] && (this.ranUnseen[side] || unseen[side] === true || mayRun);
    }
    // Under any other setting, a shim that is not the first section would look the same.
    if (!['none', 'all'].includes(this.context.rig.project?.standbyRuns ?? '')) return;
    if (idle) facts[`${idle}.sections`] = 'none';
    if (standby && standbyRanNothing) facts[`${standby}.sections`] = 'none';
  }

  private applicable(fields: M580Facts): M580Facts {
    return this.lacksFastTask
      ? Object.fromEntries(Object.entries(fields).filter(([field]) => !isOfFastTask(field)))
      : fields;
  }

  station(endpoint: Endpoint | undefined): Station | undefined {
    if (!endpoint) return undefined;
    const { rig, readers, timing } = this.context;
    const longestScanMs = Math.max(rig.tasks.watchdogMs ?? DEFAULT_WATCHDOG_MS, rig.tasks.mastMs ?? 0);
    const station =
      this.stations.get(endpoint) ??
      new Station(readers.reader(endpoint), this.signals, (2 * longestScanMs) / timing.speed);
    this.stations.set(endpoint, station);
    return station;
  }

  /** A standby that runs no shim shows the words of its primary. */
  private isForeign(side: Side, answer: Answer | undefined): boolean {
    const [seen, expected] = [answer?.kind === 'words' ? letterIn(answer.words) : undefined, this.known.letter(side)];
    return seen !== undefined && expected !== undefined && seen !== expected;
  }

  private isFresh(side: Side, answer: Answer | undefined, partner: Words | undefined): boolean {
    if (answer?.kind !== 'words' || this.map.scans) return answer?.kind === 'words' && answer.moving;
    if (this.suspect[side] !== JSON.stringify(answer.words)) this.suspect[side] = undefined;
    const atRest = (role: Fact | undefined): boolean => role !== undefined && ![role].flat().some(isRunning);
    const reported = partner && isInformed(partner) && !this.known.resting(partnerOf(side));
    if (reported) return !atRest(roleIn(partner, 'REMOTE_HSBY_STS'));
    return !this.known.resting(side);
  }

  private describe(
    side: Side,
    answer: Answer | undefined,
    live: BySide<Words>,
    facts: M580Facts,
    inferred: M580Facts,
  ): Contact {
    const [words, partner] = [live[side], live[partnerOf(side)]];
    if (words) {
      addOwnFields(this.suspect[side] === undefined ? facts : inferred, side, words, this.known.letter(side) ?? side);
      return 'live';
    }
    if (answer?.kind === 'unsure') return 'unsure';
    const contact = answer === undefined || answer.kind === 'silent' ? 'silent' : 'stale';
    const explained = this.known.power(side) === 'off' || ['error', 'no-conf'].includes(this.known.resting(side) ?? '');
    const relayed =
      partner && isInformed(partner) && !(contact === 'silent' && explained) ? relayedFields(side, partner) : {};
    Object.assign(this.suspect[partnerOf(side)] === undefined ? facts : inferred, relayed);
    // Only a standby is sent the primary's words, and it still is while the primary cannot hear it.
    const isFed = !!this.map.scans && answer?.kind === 'words' && answer.moving && !this.finder.ownWords.standby;
    if (relayed[`${side}.role`] === undefined)
      inferred[`${side}.role`] = isFed ? 'standby' : this.known.rolesOf(side, contact, !this.finder.ownWords.wait);
    // Its partner hears it, so the fault is in our line to it.
    else if (contact === 'silent' && relayed[`${side}.LOCAL_HSBY_STS.MAST_TASK_STATE`] !== 0) return 'unsure';
    return contact;
  }

  /** A periodic task never scans faster than its period, so this never runs ahead of the truth. */
  private clockOf(words: Words | undefined): number | undefined {
    const period = words?.numbers.period || this.context.rig.tasks.mastMs;
    return words?.numbers.scans === undefined || !period ? undefined : words.numbers.scans * period;
  }
}
