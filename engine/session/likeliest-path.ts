import type { Reading } from '../../models/contract';
import { at } from '../collections/at';
import type { Survivor } from '../judge/judge';

/** One step as the model tells it. */
export interface Move<S> {
  readonly from: S;
  readonly event: string;
  /** Its place among the outcomes of `Model.step`. */
  readonly outcome: number;
  readonly readings: readonly Reading[];
  readonly to: S;
  /** The move just before it, while that may still matter. */
  previous: Move<S> | undefined;
}

/**
 * Follows the likeliest candidate of the judge, so that coverage counts one path. When a later observation
 * shows that the pair took another branch, the moves since the fork are taken back and the true ones are told.
 */
export class LikeliestPath<S> {
  private ends: (Move<S> | undefined)[] = [];

  constructor(private readonly tell: (move: Move<S>, change: 1 | -1) => void) {}

  get last(): Move<S> | undefined {
    return this.ends[0];
  }

  cut(): void {
    this.ends = [];
  }

  extend(before: readonly S[], event: string, survivors: readonly Omit<Survivor<S>, 'fired'>[]): void {
    const moves = survivors.map(({ candidate, outcome, taken, state }): Move<S> => {
      return {
        from: at(before, candidate),
        event,
        outcome,
        readings: taken,
        to: state,
        previous: this.ends[candidate],
      };
    });
    const lead = at(moves, 0);
    if (lead.previous !== this.last) this.retell(this.last, lead.previous);
    this.tell(lead, 1);
    // With one candidate nothing can be taken back, so the older moves are let go.
    if (moves.length === 1 && lead.previous) lead.previous.previous = undefined;
    this.ends = moves;
  }

  /** All paths have the same length, so they reach the fork together. */
  private retell(wrong: Move<S> | undefined, right: Move<S> | undefined): void {
    const told: Move<S>[] = [];
    for (; wrong && right && wrong !== right; [wrong, right] = [wrong.previous, right.previous]) {
      this.tell(wrong, -1);
      told.push(right);
    }
    for (const move of told.reverse()) this.tell(move, 1);
  }
}
