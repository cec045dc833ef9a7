/**
 * - `plain`: always there, on both controllers or on one.
 * - `state`: there only in a particular state of the pair.
 * - `transient`: wrong for 0.5 to 2 s, and then right.
 * - `late`: needs 20 s to 10 min to pass.
 * - `repeated`: shows only the second time, or as damage that an earlier event has left.
 */
export type BlindKind = 'plain' | 'state' | 'transient' | 'late' | 'repeated';

/** A fault written from the manuals, without sight of the model, the planner or the seeded faults. */
export interface BlindFault {
  readonly name: string;
  readonly says: string;
  readonly kind: BlindKind;
  /** Events from both controllers off, of which the last shows it. `hold:1min` and `hold:12min` let time pass. */
  readonly shownBy: readonly string[];
  /** The second set was written without sight of the first. Omitted: the first. */
  readonly set?: 2;
  /** The heading in the family's manual that it departs from. The first set gives none. */
  readonly source?: string;
}

export interface SourcedFault extends BlindFault {
  readonly source: string;
}

export function inSecondSet<Fault extends SourcedFault>(faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => ({ ...fault, set: 2 }));
}
