import { IntList } from '../collections/int-list';

/**
 * Finds the states from which no events lead home. States arrive in breadth-first order, and nearly all have a
 * successor that is already known to lead home, so only the edges of the few others are stored.
 */
export class CanRecover {
  private readonly leadsHome = new IntList();
  /** For each state, a linked list of the undecided states that have an edge to it. */
  private readonly firstWaiting = new IntList();
  private readonly waiting = new IntList();
  private readonly nextWaiting = new IntList();

  addState(isHome: boolean): void {
    this.leadsHome.push(isHome ? 1 : 0);
    this.firstWaiting.push(-1);
  }

  addSuccessors(id: number, successors: IntList): void {
    if (this.leadsHome.get(id) === 1) return;
    for (let place = 0; place < successors.length; place++) {
      if (this.leadsHome.get(successors.get(place)) === 1) return this.spread(id);
    }
    for (const successor of new Set(successors.toArray())) {
      if (successor === id) continue;
      this.nextWaiting.push(this.firstWaiting.get(successor));
      this.firstWaiting.set(successor, this.waiting.length);
      this.waiting.push(id);
    }
  }

  /** The first state that does not lead home, or -1. */
  firstTrapped(): number {
    return this.leadsHome.toArray().indexOf(0);
  }

  private spread(from: number): void {
    this.leadsHome.set(from, 1);
    const stack = [from];
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      for (let edge = this.firstWaiting.get(id); edge >= 0; edge = this.nextWaiting.get(edge)) {
        const earlier = this.waiting.get(edge);
        if (this.leadsHome.get(earlier) === 1) continue;
        this.leadsHome.set(earlier, 1);
        stack.push(earlier);
      }
    }
  }
}
