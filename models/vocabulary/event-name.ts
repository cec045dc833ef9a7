/** The syntax of an event's name: `link:down`, `stop:A`, `power-on:both` or `key-A:run`. */
import type { Side } from '../contract';
import { SIDES } from './sides';

/** The names that a family's declaration stands for. In a declaration, `@` stands for each controller. */
export type Expanded<Pattern> = Pattern extends `${infer Start}@${infer End}` ? `${Start}${Side}${End}` : Pattern;

type WithoutSide<Head> = Head extends `${infer Verb}-${Side}` ? Verb : Head;
export type VerbOf<Name> = Name extends `${infer Head}:${string}` ? WithoutSide<Head> : string;
export type ArgumentOf<Name> = Name extends `${string}:${infer Argument}` ? Argument : string;

export interface ParsedEvent<Name extends string = string> {
  readonly name: Name;
  /** What precedes the colon, less the controller: `key` for `key-A:run`. */
  readonly verb: VerbOf<Name>;
  readonly argument: ArgumentOf<Name>;
  /** The controllers that it names. */
  readonly sides: readonly Side[];
}

/** A name that is not one of `Name` is parsed all the same, and then equals no verb that the caller knows. */
export function parseEvent<Name extends string = string>(name: string): ParsedEvent<Name> {
  const [head = '', argument = ''] = name.split(':');
  const [, verb = head, named = argument] = /^(.+)-([AB])$/.exec(head) ?? [];
  const sides: readonly Side[] = SIDES.filter((side) => named === side || named === 'both');
  return { name: name as Name, verb: verb as VerbOf<Name>, argument: argument as ArgumentOf<Name>, sides };
}

/** The rows of a table by pattern, once for each name that the pattern stands for, with the controller in that name. */
export function expand<Row>(table: Readonly<Record<string, Row>>): [name: string, row: Row, side: Side | undefined][] {
  return Object.entries(table).flatMap(([pattern, row]) =>
    (pattern.includes('@') ? SIDES : [undefined]).map((side): [string, Row, Side | undefined] => [
      pattern.replace('@', side ?? ''),
      row,
      side,
    ]),
  );
}

type RowKey<Name, Split> = Name extends unknown
  ? VerbOf<Name> extends Split
    ? `${VerbOf<Name> & string}:${ArgumentOf<Name>}`
    : VerbOf<Name>
  : never;

/** A row for each verb of a family. A verb among `Split` has one for each argument instead, such as `key:run`. */
export type EventTable<Name, Split extends VerbOf<Name>, Row> = Readonly<Record<RowKey<Name, Split> & string, Row>>;

/** Gives each event parsed, with its row. A search asks for each event in each state, so the answers are kept. */
export class EventRows<Name extends string, Split extends VerbOf<Name>, Row> {
  private readonly known = new Map<string, ParsedEvent<Name> & Row>();

  constructor(
    private readonly table: EventTable<Name, Split, Row>,
    /** For a name that the family does not have. */
    private readonly otherwise: Row,
  ) {}

  named(name: string): ParsedEvent<Name> & Row {
    let event = this.known.get(name);
    if (!event) {
      const rows: Readonly<Record<string, Row>> = this.table;
      const parsed = parseEvent<Name>(name);
      const row = rows[`${parsed.verb}:${parsed.argument}`] ?? rows[parsed.verb] ?? this.otherwise;
      this.known.set(name, (event = { ...parsed, ...row }));
    }
    return event;
  }
}
