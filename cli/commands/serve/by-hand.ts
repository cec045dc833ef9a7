import { setImmediate as nextTurn } from 'node:timers/promises';
import { quoted, spelled, suggestion } from '../../../adapters/files/text/nearest';
import type { PairControls, PairNews } from '../../../adapters/serve/pair-controls';
import type { Model } from '../../../models/contract';
import { parseEvent } from '../../../models/vocabulary/event-name';
import { groupsOf } from '../../../models/vocabulary/groups';
import { roleInWords } from '../../../models/vocabulary/role-words';
import { SIDES } from '../../../models/vocabulary/sides';

const COMMANDS = ['help', 'status', 'quit'] as const;
const ALSO_SPELLED: ReadonlyMap<string, string> = new Map([
  ['?', 'help'],
  ['exit', 'quit'],
]);

/** A line that comes this soon after the last was pasted with it. */
const PASTED_WITHIN_MS = 100;

const HELP = [
  'Type an event, or several, and press Enter. Of several, each waits until the pair has settled.',
  '  help WORD  what the events with that word do',
  '  status     the roles, and how power, cables and switches stand',
  '  quit       stop serving',
  'The events:',
];

/** A served pair that is worked by typed lines, and that prints what happens to it. */
export class ByHand {
  private readonly says: ReadonlyMap<string, string>;

  constructor(
    model: Model,
    private readonly pair: PairControls,
    private readonly print: (line: string) => void,
  ) {
    this.says = new Map(model.events.map(({ name, says }) => [name, says]));
    pair.subscribe((news) => print(`${(news.atMs / 1000).toFixed(2).padStart(9)} s  ${this.describe(news)}`));
  }

  /**
   * Obeys each line in turn. Resolves with true at `quit`, and with false when the lines end.
   * A line waits for the pair to settle, unless a person has just typed it, who may be aiming at a moment.
   */
  async obey(lines: AsyncIterable<string> | Iterable<string>, atTerminal = false): Promise<boolean> {
    let readyAt = -Infinity;
    for await (const line of lines) {
      const isTyped = atTerminal && performance.now() - readyAt > PASTED_WITHIN_MS;
      const words = line
        .replace(/#.*/s, '')
        .split(/[\s,;]+/)
        .filter(Boolean);
      if (await this.obeyWords(words, isTyped)) return true;
      // A flood of lines must not keep Modbus clients waiting.
      await nextTurn();
      readyAt = performance.now();
    }
    return false;
  }

  private describe(news: PairNews): string {
    if (news.kind === 'role') return `  ${news.side} is ${roleInWords(news.to)} (was ${roleInWords(news.from)})`;
    return `${news.event}  ${this.says.get(news.event)}${news.by === 'fixture' ? ' (through the fixture)' : ''}`;
  }

  /** Says whether to quit. A line with a typo is not begun, and one with an impossible event ends there. */
  private async obeyWords(words: readonly string[], isTyped: boolean): Promise<boolean> {
    const known = [...COMMANDS, ...this.pair.events];
    const names = words.map((word) => ALSO_SPELLED.get(word.toLowerCase()) ?? spelled(word, known));
    if (names[0] === 'help') {
      for (const line of this.help(words[1])) this.print(line);
      return false;
    }
    const typo = words[names.indexOf(undefined)];
    if (typo !== undefined) {
      this.print(this.unknown(typo, words, known));
      return false;
    }
    for (const [place, name] of names.filter((each) => each !== undefined).entries()) {
      if (place > 0 || !isTyped) await this.pair.settled();
      if (name === 'quit') return true;
      if (name === 'help') for (const line of this.help()) this.print(line);
      else if (name === 'status') for (const line of this.status()) this.print(line);
      else if (!(await this.apply(name))) break;
    }
    return false;
  }

  private async apply(event: string): Promise<boolean> {
    const outcome = await this.pair.apply(event);
    if (!outcome.done) this.print(`${event} is impossible now: ${outcome.reason}.`);
    else
      for (const [field, value] of Object.entries(outcome.facts ?? {}))
        this.print(`${' '.repeat(15)}${field}: ${value}`);
    return outcome.done;
  }

  private unknown(typo: string, words: readonly string[], known: readonly string[]): string {
    const unoffered = spelled(typo, [...this.says.keys()]);
    if (unoffered !== undefined) return `${unoffered} is a trial that only a run can make.`;
    // `power off A` is nearer to an event as a whole than any of its words is.
    const isPhrase = words.length > 1 && !words.some((word) => word.includes(':'));
    const meant = isPhrase ? `${words.slice(0, -1).join('-')}:${words.at(-1)}` : typo;
    return `There is no event ${quoted(isPhrase ? words.join(' ') : typo)}. ${suggestion(meant, known)} Type help for the list.`;
  }

  private help(word?: string): string[] {
    const { events } = this.pair;
    if (word === undefined) {
      return [...HELP, ...groupsOf(events, (event) => parseEvent(event).verb).map((group) => `  ${group.join('  ')}`)];
    }
    const rows = events
      .map((event) => `  ${event.padEnd(26)} ${this.says.get(event)}`)
      .filter((row) => row.toLowerCase().includes(word.toLowerCase()));
    return rows.length > 0 ? rows : [`No event has the word ${quoted(word)}. ${suggestion(word, events)}`];
  }

  private status(): string[] {
    const setting = Object.entries(this.pair.setting()).map(([name, value]) => `  ${name.padEnd(24)} ${value}`);
    const seen = this.pair.observe();
    return [`${SIDES.map((side) => `${side} is ${roleInWords(seen[`${side}.role`])}`).join(', ')}.`, ...setting];
  }
}
