import { distance } from 'fastest-levenshtein';
import { breadthFirst } from '../../engine/model/breadth-first';
import { enabledEvents } from '../../engine/model/suites';
import type { Claim, Fact, Model, Span, Value } from '../../models/contract';
import { isSpan, valuesOf } from '../../models/vocabulary/facts';
import { FaultyScenario, nearest, quoted, spelled } from './faulty-scenario';
import type { Condition } from './phrases';
import { writeFact } from './values';

/** How far each suite is searched for a field that no scenario has come across. Only a mistyped name pays it all. */
const STATES_FOR_EACH_SUITE = 600;

/** What people write for a bit, beside true and false. */
const LEVELS = new Map(Object.entries({ set: true, clear: false, 1: true, 0: false }));

function* sampleClaims(model: Model): Generator<readonly Claim[]> {
  for (const suite of model.suites) {
    let count = 0;
    for (const { state } of breadthFirst(model, suite, { certain: true })) {
      if (count++ === STATES_FOR_EACH_SUITE) break;
      yield model.predict(state);
      for (const event of enabledEvents(model, suite, state)) {
        for (const outcome of model.step(state, event)) yield outcome.fired;
      }
    }
  }
}

/** The fields of a family and their values. A model lists neither, so they are gathered from what it claims. */
export class Fields {
  private static readonly byModel = new WeakMap<Model, Fields>();
  private readonly values = new Map<string, Set<Value>>();
  private readonly unread: Iterator<readonly Claim[]>;

  private constructor(private readonly model: Model) {
    this.unread = sampleClaims(model);
  }

  static of(model: Model): Fields {
    const fields = Fields.byModel.get(model) ?? new Fields(model);
    Fields.byModel.set(model, fields);
    return fields;
  }

  learn(claims: readonly Claim[]): void {
    for (const facts of claims.flatMap((claim) => [claim.facts, ...Object.values(claim.open?.readings ?? {})])) {
      for (const [field, fact] of Object.entries(facts)) {
        const values = this.values.get(field) ?? new Set();
        for (const value of isSpan(fact) ? [fact.min] : valuesOf(fact)) values.add(value);
        this.values.set(field, values);
      }
    }
  }

  /** The condition with each name as the model spells it. A name that the model does not know is a mistake. */
  spell(condition: Condition): Condition {
    return condition.map((facts) => {
      const entries = Object.entries(facts).map(([typed, fact]): [string, Fact] => {
        const field = /^[AB]\.role$/.test(typed) ? typed : this.field(typed);
        const [, excluded] = (field.endsWith('.role') && /^not (.+)$/i.exec(String(fact))) || [];
        if (excluded !== undefined)
          return [field, this.model.roles.filter((role) => role !== this.value(field, excluded))];
        if (isSpan(fact)) return [field, this.span(field, fact)];
        return [field, typeof fact === 'object' ? fact.map((one) => this.value(field, one)) : this.value(field, fact)];
      });
      if (new Map(entries).size < entries.length) throw new FaultyScenario('The step names a field twice.');
      return Object.fromEntries(entries);
    });
  }

  private readUntil(found: () => boolean): void {
    while (!found()) {
      const next = this.unread.next();
      if (next.done) return;
      this.learn(next.value);
    }
  }

  private field(typed: string): string {
    this.readUntil(() => this.values.has(typed));
    return this.values.has(typed) ? typed : spelled(`${this.model.family} field`, typed, [...this.values.keys()]);
  }

  private span(field: string, span: Span): Span {
    if ([...(this.values.get(field) ?? [])].some((one) => typeof one === 'number')) return span;
    throw new FaultyScenario(`${field} is not a number, so it has no bounds. Name a value.`);
  }

  private value(field: string, value: Value): Value {
    if (field.endsWith('.role')) return spelled(`${this.model.family} role`, String(value), this.model.roles);
    const known = (): Value[] => [...(this.values.get(field) ?? [])];
    const level = LEVELS.get(String(value).toLowerCase());
    if (level !== undefined && typeof known()[0] === 'boolean') return level;
    this.readUntil(() =>
      known().some((one) => (typeof value === 'string' ? one === value : typeof one === typeof value)),
    );
    if (!known().some((one) => typeof one === typeof value)) {
      const such = writeFact(field, known().slice(0, 4));
      throw new FaultyScenario(`${field} cannot be ${quoted(String(value))}. It takes values such as ${such}.`);
    }
    if (typeof value !== 'string') return value;
    // A word far from every known one may be a value that only a faulty pair shows, so it is left to be checked.
    const meant = nearest(value, known().map(String));
    const slips = distance(value.toLowerCase(), meant.toLowerCase());
    if (slips === 0) return meant;
    if (slips <= meant.length / 3)
      throw new FaultyScenario(`${field} cannot be ${quoted(value)}. Did you mean "${meant}"?`);
    return value;
  }
}
