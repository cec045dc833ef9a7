import type { PanelParts, ShownPair, ShownResult, Sight } from '../../engine/contracts/panel-state';
import type { TestStatus } from '../../engine/contracts/record';
import type { JournalEntry } from '../../engine/journal-entry';
import type { Progress } from '../../engine/options';
import type { Applied } from '../../engine/system';
import type { Model, Value } from '../../models/contract';
import { parseEvent } from '../../models/vocabulary/event-name';
import type { Notice } from '../operator/dialogue';
import { seenRoles } from '../operator/wording';
import { PageDialogue } from './page-dialogue';
import { pushWithin, type Panel, type PanelSource } from './panel';
import type { Handlers } from './panel-server';
import { pulledIn } from './pulled-cables';

const MOST_RESULTS = 100;

/** A shorter gap between two steps is not worth a word. */
const PLANNING_AFTER_MS = 1000;

/** `run` or `features` on the panel. A page may answer for the operator, and can apply no event. */
export class RunSource implements PanelSource {
  readonly dialogue: PageDialogue;
  private says = new Map<string, string>();
  /** How the command's own events have left the link and the ring. */
  private cables: Record<string, Value> = {};
  /** A rig's polls tell what was seen from what was concluded, which its journal does not. */
  private isPolled = false;
  private share = { done: 0, total: 0 };
  private doing: string | undefined;
  /** When the last step had its result. */
  private resultAt = -Infinity;
  private readonly counts: Partial<Record<TestStatus, number>> = {};
  private readonly latest: ShownResult[] = [];
  private readonly troubled: ShownResult[] = [];
  private steps = 0;
  /** The step that has settled and has not been judged. */
  private unjudged: string | undefined;

  /** `unit` is what has a result: each step of a run, or each test of `features`. */
  constructor(
    private readonly panel: Panel,
    private readonly unit: 'step' | 'test',
  ) {
    this.dialogue = new PageDialogue(panel, (notice) => this.hear(notice));
  }

  get handlers(): Handlers {
    return this.dialogue.handlers;
  }

  parts(): PanelParts {
    const { share, doing, counts, latest, troubled } = this;
    const kept = new Set([...troubled.slice(-MOST_RESULTS), ...latest.slice(-MOST_RESULTS)]);
    const asked = this.dialogue.parts();
    const isBetweenSteps = this.unit === 'step' && this.panel.pair !== undefined && doing === undefined;
    const isPlanning = isBetweenSteps && !asked.prompt && this.panel.now() - this.resultAt > PLANNING_AFTER_MS;
    return {
      ...asked,
      bench: { pulled: pulledIn(this.cables), isComplete: this.panel.pair?.kind === 'reference' },
      progress: { ...share, doing, isPlanning, counts, results: [...kept].sort((a, b) => a.number - b.number) },
    };
  }

  /** The pair that the steps which follow are about. */
  show(model: Model, { name, kind }: Pick<ShownPair, 'name' | 'kind'>, cableNames = this.panel.pair?.cableNames): void {
    this.panel.pair = { name, kind, family: model.family, project: model.project, cableNames };
    this.says = new Map([...model.events, ...(model.holds ?? [])].map((event) => [event.name, event.says]));
  }

  notePoll(poll: Omit<Sight, 'at'>): void {
    this.isPolled = true;
    this.panel.see(poll);
  }

  noteEntry(entry: JournalEntry): void {
    // The judge keeps quiet about a step that a mishap explains.
    if (this.unjudged !== undefined) this.endStep('inconclusive', 'a mishap may explain what the pair did');
    if (entry.kind === 'step') return this.noteApplied(entry.event, entry.applied);
    if (entry.kind === 'intent') {
      const text = this.says.get(entry.event) ?? entry.event;
      if (this.unit === 'step') this.doing = text;
      return this.panel.note({ kind: 'event', text, reason: 'not yet done' });
    }
    if (entry.kind === 'restarted') this.cables = {};
    else if (!this.isPolled) this.panel.see({ facts: entry.facts });
  }

  noteProgress({ covered, total, broken }: Progress): void {
    this.share = { done: covered, total };
    if (this.unjudged === undefined) return;
    if (broken) this.endStep('failed', `${this.unjudged}, against ${broken.join(', ')}`);
    else this.endStep('passed', this.unjudged);
  }

  expectTests(total: number): void {
    this.share = { done: 0, total };
  }

  noteTest(result: ShownResult): void {
    this.share = { ...this.share, done: this.share.done + 1 };
    this.add(result);
  }

  private noteApplied(event: string, applied: Applied): void {
    const { verb, argument } = parseEvent(event);
    const movesCables = (verb === 'link' || verb === 'ring') && argument !== 'blip';
    if (applied.kind === 'inconclusive') {
      if (movesCables && !applied.withheld) this.cables[verb] = 'not known';
      return this.endStep('inconclusive', applied.reason);
    }
    if (movesCables) this.cables[verb] = argument;
    if (!this.isPolled) this.panel.see({ facts: applied.facts });
    const reason = seenRoles(applied.facts);
    if (this.unit === 'step') this.unjudged = reason;
    else if (!this.dialogue.parts().hasOperator) this.panel.noteResult({ reason });
  }

  private endStep(status: TestStatus, reason: string): void {
    this.unjudged = undefined;
    this.panel.noteResult({ status, reason });
    if (this.unit === 'step') this.add({ number: ++this.steps, title: this.doing ?? '', status, reason });
  }

  private add(result: ShownResult): void {
    this.doing = undefined;
    this.resultAt = this.panel.now();
    this.counts[result.status] = (this.counts[result.status] ?? 0) + 1;
    pushWithin(this.latest, result, MOST_RESULTS);
    if (result.status === 'failed' || result.status === 'inconclusive') pushWithin(this.troubled, result, MOST_RESULTS);
  }

  private hear(notice: Notice): void {
    const { panel } = this;
    if (notice.kind === 'info') return panel.note(notice);
    if (notice.kind === 'step') {
      const isEvent = [...this.says.values()].includes(notice.text) && notice.reason !== undefined;
      return isEvent ? panel.noteResult(notice) : panel.note({ ...notice, kind: 'info' });
    }
    const text = `Test ${notice.test.number}: ${notice.test.title}`;
    if (notice.kind === 'test') this.doing = text;
    panel.note({
      kind: 'info',
      text,
      ...(notice.kind === 'result' && { status: notice.status, reason: notice.reason }),
    });
  }
}
