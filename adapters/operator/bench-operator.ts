import type { Operator, OperatorNotes, TestHeading } from '../../engine/contracts/operator';
import type { Answer, TestStatus } from '../../engine/contracts/record';
import type { EventInfo, Value } from '../../models/contract';
import { failed, type Acted } from '../fixtures/fixture';
import type { OperatorAction, Rig } from '../rig/file/rig';
import { isLed } from './by-hand';
import { Cabling } from './cables';
import type { Choice, Dialogue, Notice, Prompt } from './dialogue';
import { actionFor, ledQuestion } from './wording';

export const SKIPPED = 'the operator skipped it';
export const SLIPPED = 'the operator slipped, and asked to do it again';
export const DISTURBED = 'the operator found the bench not as they had left it';
export const PAUSED = 'the operator paused';

const LONGEST_REMARK = 2000;

const FOR_AN_ACTION: Prompt['choices'] = [
  { choice: 'done', means: 'when it is done' },
  { choice: 'retry', means: 'if you slipped' },
  { choice: 'skip', means: 'to leave it out' },
  { choice: 'pause', means: 'to do it later' },
];

const AFTER_A_SURPRISE: Prompt['choices'] = [
  { choice: 'done', means: 'if so' },
  { choice: 'retry', means: 'if you slipped, or somebody else moved something' },
  { choice: 'skip', means: 'not to be asked for it again' },
];

const AFTER_A_LOOK: Prompt['choices'] = [
  { choice: 'done', means: 'if so' },
  { choice: 'retry', means: 'if somebody moved something' },
];

const AS_LEFT = 'cable, breaker and keyswitch as you left it?';

const FOR_AN_LED: Prompt['choices'] = [
  { choice: 'on', means: '' },
  { choice: 'off', means: '' },
  { choice: 'flashing', means: '' },
  { choice: 'skip', means: 'if you cannot tell' },
];

const YES_OR_NO: Prompt['choices'] = [
  { choice: 'yes', means: '' },
  { choice: 'no', means: '' },
];

const TO_GO_ON: Prompt['choices'] = [{ choice: 'done', means: 'to go on' }];

/** The person at the bench: what they are asked through a dialogue, and what is kept of their answers. */
export class BenchOperator implements Operator {
  readonly cabling: Cabling;
  /** What should come of the event in hand. */
  expected: string | undefined;
  private test?: TestHeading;
  private onRemark?: (text: string) => void;
  private isPaused = false;
  /** The action that they last said they had done. */
  private lastDone?: { readonly text: string; readonly timeoutMs?: number };
  private notes = { actions: [] as string[], answers: [] as Answer[], remarks: [] as string[] };

  constructor(
    private readonly dialogue: Dialogue,
    private readonly rig: Pick<Rig, 'cables' | 'operator'> & Partial<Pick<Rig, 'fixtures'>>,
  ) {
    this.cabling = new Cabling(rig.cables);
    dialogue.listen({
      remark: (text) => this.remark(text.slice(0, LONGEST_REMARK)),
      pause: () => {
        this.isPaused = true;
        this.tell({ kind: 'info', text: 'The run will pause before its next event.' });
      },
    });
  }

  async act(event: Pick<EventInfo, 'name' | 'says'>, action: OperatorAction, signal?: AbortSignal): Promise<Acted> {
    const { instruction, timeoutMs } = action;
    const { text, cables } = actionFor(event, this.cabling, instruction);
    const prompt = { kind: 'action', event: event.name, text, cables, expected: this.expected } as const;
    const choice = await this.ask({ ...prompt, choices: FOR_AN_ACTION }, signal, timeoutMs);
    this.isPaused ||= choice === 'pause';
    if (choice === 'pause') return failed(PAUSED, false);
    this.notes.actions.push(text);
    if (choice === 'done') {
      this.lastDone = { text, timeoutMs };
      return { kind: 'done', proven: true };
    }
    if (choice === 'skip' || choice === 'retry') this.notes.answers.push({ question: text, answer: choice });
    if (choice === 'skip') return { kind: 'failed', mayHaveActed: false, reason: SKIPPED, declined: true };
    if (choice === 'retry') return failed(SLIPPED, true);
    if (signal?.aborted) return failed('the operator was interrupted', true);
    const late = `the operator did not answer within ${timeoutMs} ms`;
    return failed(
      choice === 'late' ? late : 'the terminal was closed, or no panel was open, before the operator answered',
      true,
    );
  }

  /** Call it before each event. It returns once the operator has ended a pause, if there is one. */
  async beforeEvent(signal?: AbortSignal): Promise<void> {
    this.lastDone = undefined;
    if (!this.isPaused) return;
    const text = 'Paused. Leave the bench as it is. Ctrl-C puts the pair back and ends this sitting.';
    await this.ask({ kind: 'wait', isPause: true, text, cables: [], choices: TO_GO_ON }, signal);
    this.isPaused = false;
  }

  /** Whether the event in hand was theirs to do, and they have said that it is done. */
  get hasActed(): boolean {
    return this.lastDone !== undefined;
  }

  /** After their own action went otherwise than it should. */
  async accountFor(seen: string, signal?: AbortSignal): Promise<'retry' | 'skip' | undefined> {
    const text = `You were asked: ${this.lastDone?.text} Look over the bench. Did you do just that, and is every other ${AS_LEFT}`;
    const prompt = { kind: 'question', text, cables: [], choices: AFTER_A_SURPRISE } as const;
    const choice = await this.ask(prompt, signal, this.lastDone?.timeoutMs);
    const answer = { done: 'yes', retry: 'no: I slipped, or something was moved', skip: 'skip' }[choice as string];
    if (answer) this.notes.answers.push({ question: `Not as expected (${seen}). Did you do just that?`, answer });
    return choice === 'retry' || choice === 'skip' ? choice : undefined;
  }

  /** After the pair did what no action of theirs explains. They may be away, so their longest time limit holds. */
  async findsMoved(seen: string, signal?: AbortSignal): Promise<boolean> {
    const limits = Object.values(this.rig.fixtures ?? {}).flatMap((it) =>
      it.kind === 'operator' ? [it.timeoutMs ?? Infinity] : [],
    );
    if (limits.length === 0) return false;
    const timeoutMs = Math.max(...limits);
    const text = `Look over the bench. Is every ${AS_LEFT}`;
    const prompt = { kind: 'question', text, cables: [], choices: AFTER_A_LOOK } as const;
    const choice = await this.ask(prompt, signal, Number.isFinite(timeoutMs) ? timeoutMs : undefined);
    const answer = { done: 'yes', retry: 'no' }[choice as string];
    if (answer)
      this.notes.answers.push({ question: `Not as expected (${seen}). Is the bench as you left it?`, answer });
    if (choice === 'retry') this.cabling.forget();
    return choice === 'retry';
  }

  async agrees(question: string, signal?: AbortSignal): Promise<boolean> {
    return (await this.ask({ kind: 'question', text: question, cables: [], choices: YES_OR_NO }, signal)) === 'yes';
  }

  sees(field: string): boolean {
    return this.rig.operator?.seesLeds === true && isLed(field);
  }

  async read(field: string, options: { again?: boolean; signal?: AbortSignal } = {}): Promise<Value | undefined> {
    const text = `${options.again ? 'Once more, to be sure. ' : ''}${ledQuestion(field)}`;
    const choice = await this.ask({ kind: 'question', field, text, cables: [], choices: FOR_AN_LED }, options.signal);
    const light = choice === 'on' || choice === 'off' || choice === 'flashing' ? choice : undefined;
    if (choice !== undefined) this.notes.answers.push({ question: text, answer: light ?? 'cannot tell' });
    return light;
  }

  beginTest(test: TestHeading, onRemark?: (text: string) => void): void {
    [this.test, this.onRemark] = [test, onRemark];
    this.tell({ kind: 'test', test });
  }

  showCheck(text: string, status: TestStatus, reason?: string): void {
    this.tell({ kind: 'step', text, status, reason });
  }

  async endTest(status: TestStatus, reason: string, signal?: AbortSignal): Promise<void> {
    const { test } = this;
    if (test) this.tell({ kind: 'result', test, status, ...(reason && { reason }) });
    if (status === 'failed') {
      const text = 'The pair is still as the failure left it. Look at it now if you want to.';
      await this.ask({ kind: 'wait', text, cables: [], choices: TO_GO_ON }, signal);
    }
    this.test = undefined;
  }

  takeNotes(): OperatorNotes {
    const { actions, answers, remarks } = this.notes;
    this.notes = { actions: [], answers: [], remarks: [] };
    return {
      ...(actions.length > 0 && { action: actions.join(' Then: ') }),
      ...(answers.length > 0 && { answers }),
      ...(remarks.length > 0 && { remarks }),
    };
  }

  tell(notice: Notice): void {
    this.dialogue.tell(notice);
  }

  close(): void {
    this.dialogue.close();
  }

  private remark(text: string): void {
    this.notes.remarks.push(text);
    this.onRemark?.(text);
    this.tell({ kind: 'info', text: 'Your remark goes into the record.' });
  }

  private async ask(prompt: Prompt, signal?: AbortSignal, timeoutMs?: number): Promise<Choice | 'late' | undefined> {
    const late = new AbortController();
    const timer = timeoutMs === undefined ? undefined : setTimeout(() => late.abort(), timeoutMs);
    try {
      const withdrawn = AbortSignal.any(signal ? [signal, late.signal] : [late.signal]);
      const choice = await this.dialogue.ask({ ...prompt, ...(this.test && { test: this.test }) }, withdrawn);
      return choice ?? (late.signal.aborted ? 'late' : undefined);
    } finally {
      clearTimeout(timer);
    }
  }
}
