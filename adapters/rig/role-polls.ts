import type { Transient } from '../../engine/result';
import type { Fact, Facts, Side } from '../../models/contract';
import { ownRole, POLLS_OF_AN_OVERLAP, shownRole } from '../../models/vocabulary/polls';
import { partnerOf, SIDES } from '../../models/vocabulary/sides';
import type { Snapshot } from './driver';

const MOST_TRANSIENTS = 24;

interface Track {
  role: Fact | undefined;
  /** A role that one poll has shown. Without a scan counter, it takes a second to be believed. */
  next?: Fact;
  changes: number;
}

/** What the polls of one step prove of the roles on the way. A state that falls between two polls is missed. */
export class RolePolls {
  readonly transients: Transient[] = [];
  private readonly tracks: Readonly<Record<Side, Track>>;
  private pollsOfTwo = 0;
  private overlaps = 0;

  constructor(private last: Snapshot) {
    const trackOf = (side: Side): Track => ({ role: shownRole(side, last), changes: 0 });
    this.tracks = { A: trackOf('A'), B: trackOf('B') };
  }

  see(now: Snapshot, atMs: number): void {
    const roles = SIDES.map((side) => (this.isWrittenAnew(side, now) ? ownRole(side, now) : undefined));
    const changed = SIDES.filter((side, place) => this.follow(side, roles[place], now.clock[side] !== undefined));
    if (changed.length > 0 && this.transients.length < MOST_TRANSIENTS) {
      this.transients.push({ atMs: Math.round(atMs), roles: { A: this.tracks.A.role, B: this.tracks.B.role } });
    }
    if (roles.every((role) => role === 'primary')) this.overlaps += Number(++this.pollsOfTwo === POLLS_OF_AN_OVERLAP);
    else if (SIDES.some((side) => ownRole(side, now) !== 'primary')) this.pollsOfTwo = 0;
    this.last = now;
  }

  get hasChanged(): boolean {
    return this.transients.length > 0;
  }

  /** The counts of the step. `counted` are the pair's own, which miss nothing. */
  facts(counted: Facts): Facts {
    const facts: Record<string, Fact> = {};
    let { overlaps } = this;
    for (const side of SIDES) {
      const { role, changes } = this.tracks[side];
      if (changes > 0 || ownRole(side, this.last) !== undefined) facts[`${side}.roleChanges`] = changes;
      const ledThroughout =
        role === 'primary' && ['takeovers', 'restarts'].every((name) => counted[`${side}.${name}`] === 0);
      const rivals = counted[`${partnerOf(side)}.takeovers`];
      if (ledThroughout && typeof rivals === 'number') overlaps = Math.max(overlaps, rivals);
    }
    return overlaps > 0 || SIDES.every((side) => this.last.contact[side] === 'live') ? { ...facts, overlaps } : facts;
  }

  /** A controller that has stopped goes on showing its last words. */
  private isWrittenAnew(side: Side, { clock }: Snapshot): boolean {
    const was = this.last.clock[side];
    return clock[side] === undefined || (was !== undefined && was !== clock[side]);
  }

  /** Says whether the role has changed. */
  private follow(side: Side, role: Fact | undefined, isSure: boolean): boolean {
    const track = this.tracks[side];
    if (role === undefined) return false;
    const isChange = role !== track.role && (isSure || role === track.next);
    track.next = role;
    if (!isChange) return false;
    if (track.role !== undefined) track.changes++;
    track.role = role;
    return true;
  }
}
