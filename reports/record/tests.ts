import type { TestResult } from '../../engine/contracts/record';
import type { RunResult } from '../../engine/result';
import { partsOf } from '../../models/vocabulary/symptoms';
import { formatDate } from '../../models/vocabulary/text';
import { defectNumberOf, sentenceOf } from '../defect-text';
import { markup, type Markup } from '../markup';
import { capitalised, formatDuration } from '../wording';
import { badge, STATUS_TONES, type Section } from './layout';
import { remarksOf, stepsTable } from './steps';

/** A generated scenario describes itself by its requirements' ids and sources, which the appendix has. */
function purposeOf({ purpose = '', requirements }: TestResult): string {
  const bare = requirements.reduce((text, id) => text.replaceAll(`${id}: `, ''), purpose);
  return bare === purpose ? purpose : bare.replace(/ ?Source: [^"]*"[^"]*"\./g, '');
}

/** A failure's own reason is for engineers, and stands in the appendix. */
function outcome(result: RunResult, { place, status, reason, steps }: TestResult): Markup | false {
  const number = defectNumberOf(result, place);
  const symptom = result.failures.flatMap(partsOf).find(({ requirements }) => requirements.includes(place));
  if (symptom) {
    const link = markup`<a href="#punch-list">Defect&nbsp;${number} of the punch list</a>`;
    return markup`<p class="outcome bad">${sentenceOf(result, symptom)} ${link}.</p>`;
  }
  const why = reason || steps.find((step) => step.reason)?.reason;
  return (
    status !== 'passed' &&
    markup`<p class="outcome ${STATUS_TONES[status]}">${capitalised(status)}${why && `: ${why}`}</p>`
  );
}

function test(result: RunResult, one: TestResult): Markup {
  const { number, title, topic, status, startedAt, durationMs, steps } = one;
  const purpose = purposeOf(one);
  const wasBegun = steps.some(
    (step) => step.status === 'passed' || step.status === 'failed' || step.status === 'inconclusive',
  );
  const facts = [
    topic,
    wasBegun && startedAt !== undefined && `started ${formatDate(startedAt)}`,
    wasBegun && durationMs !== undefined && `took ${formatDuration(durationMs / 1000)}`,
  ];

  return markup`<article class="test" id="test-${number}">
<h3><span>Test ${number}. ${title}</span> ${badge(status, STATUS_TONES[status])}</h3>
${purpose && markup`<p>${purpose}</p>`}<p class="note">${facts.filter(Boolean).join('; ')}</p>
${wasBegun && stepsTable(result, one)}
${outcome(result, one)}${remarksOf(one)}</article>\n`;
}

export function testsSection(result: RunResult): Section | undefined {
  if (!result.tests?.length) return undefined;
  return { id: 'tests', title: 'Tests', body: markup`${result.tests.map((one) => test(result, one))}` };
}
