import type { PlannedAction, PlannedTest } from '../../engine/contracts/procedure';
import { formatMinutes } from '../../models/vocabulary/minutes';
import { markup, type Markup } from '../markup';
import { table } from '../record/layout';
import { stepMarkup } from '../step-text';
import { capitalised } from '../wording';

function actionCell({ says, byHand, onlyIf }: PlannedAction): Markup {
  if (onlyIf)
    return markup`<p>${capitalised(says)}.</p><small>Automatic, but by hand if ${onlyIf}:</small><p><b>${byHand}</b></p>`;
  if (byHand === undefined) return markup`<p>${capitalised(says)}.</p><small>Automatic</small>`;
  return markup`<p><b>${byHand}</b></p><small>By hand: ${says}</small>`;
}

export function testSheet(test: PlannedTest): Markup {
  const { number, title, purpose, requirements, start, preparation, actions, seconds } = test;
  const rows = actions.map((action, at) => [
    `${number}.${at + 1}`,
    actionCell(action),
    action.expected.length > 0 ? action.expected.map(stepMarkup) : 'The bench cannot see the pair in this state.',
    markup`<span class="box"></span>`,
  ]);
  return markup`<article class="test" id="test-${number}">
<h3><span>${number}. ${title}</span><span class="note">about ${formatMinutes(seconds)}</span></h3>
<p><b>Purpose.</b> ${purpose}</p>
<p><b>Start.</b> ${capitalised(start)}.${preparation !== undefined && ` If not, the roles are exchanged first. ${preparation}`}</p>
${table('actions', ['Step', 'Action', 'Expected result', 'Seen'], rows)}
<p class="note">Verifies ${requirements.map(({ id }, at) => markup`${at > 0 && ', '}<a class="id" href="#${id}">${id}</a>${test.conditional.includes(id) && ' (if it arises)'}`)}</p>
<div class="sign"><span><span class="box"></span> Passed</span><span><span class="box"></span> Failed</span><span>Remarks</span><span>Date</span><span>Signature</span></div>
</article>\n`;
}

export function overview(tests: readonly PlannedTest[]): Markup {
  const rows = tests.map(({ number, title, requirements, manualActions, seconds }) => [
    markup`<a href="#test-${number}">${number}</a>`,
    title,
    requirements[0]?.topic,
    manualActions || '',
    formatMinutes(seconds),
  ]);
  return table('overview', ['No.', 'Test', 'Topic', 'By hand', 'Time'], rows);
}
