import type { Facts, Side, Value } from '../../models/contract';
import { lasting } from '../../models/vocabulary/durations';
import { partnerOf } from '../../models/vocabulary/sides';
import type { Findings } from './findings';
import type { Log } from './log';
import { allOf, type Diagnostic, type Look, type MonitorOptions, type Poll } from './watched';

/** So many changes in a row, each within so many device milliseconds of the last, and with the roles unchanged. */
const FLICKER = { changes: 6, apartMs: 60_000 };

/** So many changes in a row, each too soon after the last for the pair to be judged in between. */
const RESTLESS_CHANGES = 3;

const MOST_DOUBTS = 20;

interface Track {
  readonly diagnostic: Diagnostic;
  value: Value;
  changedAt: number;
  /** Changes in the present run of them, and how many of the latest were restless. */
  changes: number;
  restless: number;
  flickeringSince?: number;
  isLeftOut?: boolean;
  /** Since when it has shown an overrun beside a standby. Infinity once that has been told. */
  overrunSince?: number;
}

/** Logs each diagnostic that changes, and keeps one that flickers from hiding the roles. */
export class DiagnosticChanges<S> {
  /** When one last changed that does not merely follow the roles. */
  changedAt = -Infinity;
  readonly #tracks = new Map<string, Track>();
  readonly #doubts = new Set<string>();
  #roles = '';
  #last: { readonly poll: Poll; readonly leftOut: string; readonly judged: Poll } | undefined;

  constructor(
    private readonly options: MonitorOptions<S>,
    private readonly log: Log,
    private readonly findings: Findings<S>,
  ) {}

  /** Returns the poll without the fields that are not to be judged. */
  note({ poll, to: at }: Look): Poll {
    if (poll !== this.#last?.poll) this.#read(poll, at);
    const leftOut: string[] = [];
    for (const [field, track] of this.#tracks) {
      if (track.flickeringSince !== undefined && this.#deviceMs(track.changedAt, at) > FLICKER.apartMs) {
        this.#steady(field, track, at);
      }
      if (this.#isOverrun(field, track, poll, at) || track.isLeftOut) leftOut.push(field);
    }
    if (poll !== this.#last?.poll || leftOut.join() !== this.#last.leftOut) {
      this.#last = { poll, leftOut: leftOut.join(), judged: without(poll, leftOut) };
    }
    return this.#last.judged;
  }

  #read(poll: Poll, at: number): void {
    for (const doubt of poll.doubts ?? []) {
      if (this.#doubts.has(doubt) || this.#doubts.size >= MOST_DOUBTS) continue;
      this.#doubts.add(doubt);
      this.findings.doubt(doubt.split(/[,.] /)[0] ?? doubt);
      this.log.add(at, 'warning', doubt);
    }
    const { 'A.role': A, 'B.role': B } = allOf(poll);
    const roles = JSON.stringify([A, B]);
    const haveRolesChanged = roles !== this.#roles;
    this.#roles = roles;
    for (const track of haveRolesChanged ? this.#tracks.values() : []) {
      if (track.flickeringSince === undefined) track.changes = track.restless = 0;
    }
    for (const [field, value] of Object.entries(poll.facts)) {
      const known = this.#tracks.get(field);
      const diagnostic = known?.diagnostic ?? this.options.pair.diagnostic(field);
      if (!diagnostic || typeof value === 'object') continue;
      const track = known ?? { diagnostic, value: diagnostic.usual ?? value, changedAt: at, changes: 0, restless: 0 };
      this.#tracks.set(field, track);
      if (value === track.value || (diagnostic.overrunCure && roleIn(poll, sideOf(field)) !== 'primary')) continue;
      this.#change(field, track, value, at);
    }
  }

  #change(field: string, track: Track, value: Value, at: number): void {
    const { says, usual, warns, overrunCure, name = field } = track.diagnostic;
    const apartMs = this.#deviceMs(track.changedAt, at);
    track.restless = track.changes > 0 && apartMs < 1.25 * this.options.holdMs ? track.restless + 1 : 0;
    track.changes = apartMs > FLICKER.apartMs ? 1 : track.changes + 1;
    track.value = value;
    track.changedAt = at;
    if (overrunCure === undefined) this.changedAt = at;
    if (track.restless >= RESTLESS_CHANGES && !track.isLeftOut) {
      track.isLeftOut = true;
      if (says) this.findings.doubt(`${name} flickered, and was not judged meanwhile`);
    }
    if (track.flickeringSince !== undefined) return;
    if (track.isLeftOut || track.changes >= FLICKER.changes) track.flickeringSince = at;
    if (!says) return;
    if (track.flickeringSince === undefined) {
      return this.log.add(at, warns && value !== usual ? 'warning' : 'info', `${name} is ${value}: ${says(value)}.`);
    }
    const meaning = says(typeof usual === 'boolean' ? !usual : value);
    const text = `${name} flickers: again and again, ${meaning}. It gets no more lines until it is steady.`;
    this.log.add(at, 'warning', `${text} The roles are still judged.${overrunCure ? ` ${overrunCure}` : ''}`);
  }

  #steady(field: string, track: Track, at: number): void {
    const { says, usual, warns, name = field } = track.diagnostic;
    const { value, changes, changedAt } = track;
    Object.assign(track, { flickeringSince: undefined, isLeftOut: false, changes: 0, restless: 0 });
    if (!says) return;
    const text = `${name} has been ${value} for ${lasting(at - changedAt)}, after ${changes} changes: ${says(value)}.`;
    this.log.add(at, warns && value !== usual ? 'warning' : 'info', text);
  }

  /** An application that overruns explains such a bit as well as a faulty pair does, so it never convicts. */
  #isOverrun(field: string, track: Track, poll: Poll, at: number): boolean {
    const { overrunCure, usual, name = field } = track.diagnostic;
    if (overrunCure === undefined) return false;
    const side = sideOf(field);
    const isPrimary = roleIn(poll, side) === 'primary';
    const isPaired = isPrimary && [roleIn(poll, partnerOf(side))].flat().includes('standby');
    if (!isPaired || (poll.facts[field] ?? usual) === usual) {
      track.overrunSince = undefined;
      return !isPrimary;
    }
    track.overrunSince ??= at;
    if (roleIn(poll, partnerOf(side)) !== 'standby') return true;
    if (this.#deviceMs(track.overrunSince, at) >= this.options.settleMs) {
      this.findings.doubt(`${name} stayed ${track.value} beside a standby`);
      const text = `${name} stays ${track.value} although there is a standby. The roles are still judged.`;
      this.log.add(at, 'warning', `${text} ${overrunCure}`);
      track.overrunSince = Infinity;
    }
    return true;
  }

  #deviceMs(from: number, to: number): number {
    return (to - from) * this.options.pair.speed;
  }
}

function sideOf(field: string): Side {
  return field.startsWith('A.') ? 'A' : 'B';
}

function roleIn({ facts, inferred }: Poll, side: Side): unknown {
  return facts[`${side}.role`] ?? inferred[`${side}.role`];
}

function without(poll: Poll, fields: readonly string[]): Poll {
  if (fields.length === 0) return poll;
  const rest = (facts: Facts): Facts =>
    Object.fromEntries(Object.entries(facts).filter(([field]) => !fields.includes(field)));
  return { ...poll, facts: rest(poll.facts), ifFrozen: poll.ifFrozen?.map(rest) };
}
