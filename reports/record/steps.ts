/** The steps of one test, numbered as in the procedure: each action, and under it what was expected and observed. */
import type { TestResult, TestStep } from '../../engine/contracts/record';
import type { RunResult } from '../../engine/result';
import type { Fact } from '../../models/contract';
import { headingOf, statementOf, valueOf } from '../field-text';
import { markup, type Content, type Markup } from '../markup';
import { breakable, stepMarkup } from '../step-text';
import { capitalised, formatDuration } from '../wording';
import { badge, STATUS_TONES } from './layout';

type Kind = 'start' | 'action' | 'check';

/** A step without its keyword. */
type Step = TestStep & { readonly kind: Kind };

const KINDS: Readonly<Record<string, Kind>> = { Given: 'start', When: 'action', Then: 'check', '*': 'action' };

/** The harness marks a remark of its own, such as that a test was begun again. */
const OF_THE_HARNESS = '(hsby)';

export function remarksOf({ remarks = [] }: TestResult | TestStep): Content {
  return remarks.map((remark) =>
    remark.startsWith(OF_THE_HARNESS)
      ? markup`<p class="note">${remark.slice(OF_THE_HARNESS.length).trim()}</p>`
      : markup`<p class="remark">Operator's remark: ${remark}</p>`,
  );
}

function withKinds(steps: readonly TestStep[]): Step[] {
  let kind: Kind = 'action';
  return steps.map((step) => {
    const [, keyword = '', text = step.text] = /^(Given|When|Then|And|\*) (.*)$/s.exec(step.text) ?? [];
    kind = KINDS[keyword] ?? kind;
    return { ...step, text, kind };
  });
}

/** A table of fields and values that passed gets a row for each, so that what was observed stands beside it. */
function spreadOut(step: Step): Step[] {
  const { text, table = [], observed = {}, status, answers, remarks } = step;
  const [, side] = /^controller ([AB]) shows:$/.exec(text) ?? [];
  const rows = table.flatMap(([name, value]): Step[] => {
    const fact = observed[`${side}.${name}`];
    const own = { text: `${name} is ${value} on controller ${side}`, table: [], durationMs: 0 };
    return fact === undefined ? [] : [{ ...step, ...own, observed: { [`${side}.${name}`]: fact } }];
  });
  return side && status === 'passed' && !answers && !remarks && rows.length === table.length ? rows : [step];
}

const isRole = (field: string): boolean => field.endsWith('.role');

/** The step beside it has named the field. */
function valueAlone(result: RunResult, { text, status }: Step, field: string, fact: Fact): string {
  const [heading, statement] = [headingOf(result, field), statementOf(result, field, fact)];
  if (typeof fact === 'boolean' && valueOf(result, field, fact) === String(fact)) return fact ? 'set' : 'clear';
  if (heading.endsWith('…') || typeof fact === 'number' || typeof fact === 'object')
    return valueOf(result, field, fact);
  return status === 'passed' && statement.toLowerCase() === text.toLowerCase() ? 'as expected' : statement;
}

/** Whether the one thing observed is an LED, of which the answers tell. */
function isAnswered({ observed = {}, answers }: Step): boolean {
  return answers !== undefined && /^[AB]\.led\.\w+$/.test(Object.keys(observed).join());
}

function observedIn(result: RunResult, step: Step): Content {
  const facts = Object.entries(step.observed ?? {});
  const [[field, fact] = [], second] = facts;
  if (field === undefined || fact === undefined) return undefined;
  if (isAnswered(step))
    return markup`${step.answers?.map(({ answer }) => answer).join(', then ')} <span class="note">(operator)</span>`;
  if (facts.every(([each]) => isRole(each)))
    return facts
      .map(([each, role]) => `${each[0]} ${valueOf(result, each, role)}`)
      .sort()
      .join(', ');
  if (!second && step.kind === 'check') return valueAlone(result, step, field, fact);
  return facts.map(([each, value]) => markup`<p>${breakable(capitalised(statementOf(result, each, value)))}</p>`);
}

function written(step: Step): Markup {
  const answers = (isAnswered(step) ? [] : (step.answers ?? [])).map(
    ({ question, answer }) => markup`<p class="remark">${question} Operator's answer: <b>${answer}</b></p>`,
  );
  return markup`${stepMarkup(step)}${step.action && markup`<small>By hand: ${step.action}</small>`}${answers}${remarksOf(step)}`;
}

export function stepsTable(result: RunResult, test: TestResult): Markup {
  const steps = withKinds(test.steps).flatMap(spreadOut);
  const rows = steps.map((step, index) => {
    const { kind, at, durationMs = 0, status, reason } = step;
    const actions = steps.slice(0, index + 1).filter((each) => each.kind === 'action').length;
    const label = { start: index === 0 && 'Start', action: `${test.number}.${actions}`, check: false }[kind];
    // A check is made on what the action before it left, so it has a time only if it took some.
    const time = (kind !== 'check' || durationMs >= 1000) && [
      at?.slice(11, 19),
      durationMs >= 100 && markup` <span class="note">${formatDuration(durationMs / 1000)}</span>`,
    ];
    const next = steps[index + 1];
    const isSaidNext =
      kind === 'action' &&
      next?.kind === 'check' &&
      Object.keys(next.observed ?? {}).some(isRole) &&
      Object.keys(step.observed ?? {}).every(isRole);
    const outcome =
      status === 'not run' && !reason ? badge('not reached', 'quiet') : badge(status, STATUS_TONES[status]);
    const cells = [label, time, written(step), !isSaidNext && observedIn(result, step), outcome] as Content[];
    return markup`<tr class="${kind}">${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  });
  const head = ['Step', 'Time (UTC)', 'Action, and expected results', 'Observed', 'Result'];
  return markup`<table class="steps"><thead><tr>${head.map((each) => markup`<th>${each}</th>`)}</tr></thead>\n<tbody>${rows}</tbody></table>\n`;
}
