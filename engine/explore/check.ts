import type { Model, Suite } from '../../models/contract';
import { formatCount } from '../../models/vocabulary/counts';
import { at } from '../collections/at';
import { IntList } from '../collections/int-list';
import { KeyIndex } from '../collections/key-index';
import { LIMITS, TooLarge } from '../limits';
import { isEnabled } from '../model/suites';
import { CanRecover } from './can-recover';
import { Sometimes } from './sometimes';

export interface Violation {
  readonly kind: 'always' | 'sometimes' | 'can-recover' | 'no-outcome';
  readonly name: string;
  /** A shortest sequence from the initial state that shows it. A "sometimes" has none. */
  readonly events?: readonly string[];
}

export interface CheckResult {
  readonly states: number;
  /** One for each possible event in each state, however many outcomes it has. */
  readonly transitions: number;
  /** The most events that the shortest way to any state needs. */
  readonly depth: number;
  readonly violations: readonly Violation[];
}

export interface CheckOptions {
  readonly limit?: number;
  onProgress?(found: number, transitions: number, expanded: number): void;
}

const PROGRESS_EVERY = 4096;

/** Checks the model's own properties in every state of a suite, breadth first. Only two levels are kept whole. */
export function check<S>(model: Model<S>, suite: Suite<S>, options: CheckOptions = {}): CheckResult {
  const { limit = LIMITS.checkedStates } = options;
  const index = new KeyIndex();
  const [parent, parentEvent, successors] = [new IntList(), new IntList(), new IntList()];
  const recovery = new CanRecover();
  const unreached = new Sometimes(model, suite);
  const violations = new Map<string, Violation>();
  let nextLevel: S[] = [];
  let transitions = 0;

  function report(kind: Violation['kind'], name: string, id: number, ...last: string[]): void {
    if (violations.has(name)) return;
    const events = last;
    for (let each = id; each > 0; each = parent.get(each)) events.push(at(suite.events, parentEvent.get(each)));
    violations.set(name, { kind, name, events: events.reverse() });
  }

  function idOf(state: S, from: number, event: number): number {
    const key = suite.reducedKey ? suite.reducedKey(state) : model.key(state);
    const known = index.find(key);
    if (known >= 0) return known;
    if (index.size >= limit) {
      throw new TooLarge(`The suite ${suite.name} has more than ${formatCount(limit)} states, the limit for a check.`);
    }
    const id = index.add(key);
    parent.push(from);
    parentEvent.push(event);
    nextLevel.push(state);
    recovery.addState(model.isHome(state));
    unreached.meetState(state);
    for (const property of model.always) if (!property.holds(state)) report('always', property.name, id);
    return id;
  }

  function expand(state: S, id: number): void {
    successors.length = 0;
    suite.events.forEach((event, place) => {
      if (!isEnabled(model, suite, state, event)) return;
      transitions++;
      const outcomes = model.step(state, event);
      if (outcomes.length === 0) report('no-outcome', `${event} has an outcome wherever it is possible`, id, event);
      for (const outcome of outcomes) {
        unreached.meetOutcome(outcome);
        successors.push(idOf(outcome.state, id, place));
      }
    });
    recovery.addSuccessors(id, successors);
    if (id % PROGRESS_EVERY === 0) options.onProgress?.(index.size, transitions, id);
  }

  idOf(model.initial, -1, -1);
  let depth = -1;
  for (let id = 0; nextLevel.length > 0; depth++) {
    const level = nextLevel;
    nextLevel = [];
    for (const state of level) expand(state, id++);
  }
  const trapped = recovery.firstTrapped();
  if (trapped >= 0) report('can-recover', 'some events lead back to primary and standby', trapped);
  const missing = unreached.names().map((name): Violation => ({ kind: 'sometimes', name }));
  return { states: index.size, transitions, depth, violations: [...violations.values(), ...missing] };
}
