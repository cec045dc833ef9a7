/** How far a run or a watch has come, and how it ended. */
import type { PanelState, ShownResult } from '../../engine/contracts/panel-state';
import type { TestStatus } from '../../engine/contracts/record';
import { formatCount, plural } from '../../models/vocabulary/counts';
import { percent } from '../../models/vocabulary/durations';
import { markup, type Content, type Markup } from '../markup';
import { capitalised } from '../wording';
import { statusMark } from './status-mark';

const VERDICT_LOOKS = { pass: 'good', fail: 'bad', inconclusive: 'warning' };

function result({ number, title, status, reason }: ShownResult): Markup {
  return markup`<li id="result-${number}"><span class="number">${formatCount(number)}</span><span>${statusMark(status)}${capitalised(title)}${reason && markup` <small>${reason}</small>`}</span></li>`;
}

function list(title: string, results: readonly ShownResult[]): Content {
  return (
    results.length > 0 &&
    markup`<h3>${title}</h3><ol class="lines results" tabindex="0" aria-label="${title}">${results.toReversed().map(result)}</ol>`
  );
}

export function progress({ command, progress: shown, ending }: PanelState): Content {
  if (!shown) return false;
  const { done, total, doing, isPlanning, counts, results } = shown;
  const [unit, what] = command === 'run' ? ['Steps', 'targets covered'] : ['Tests', 'tests done'];
  // The log has each step of a run.
  const troubled = results.filter(({ status }) => status === 'failed' || status === 'inconclusive');
  const others = results.filter((each) => !troubled.includes(each));
  const tally = Object.entries(counts).map(([status, count]) =>
    statusMark(status as TestStatus, `${formatCount(count)} ${status}`),
  );
  return markup`<h2>Progress</h2><progress aria-label="${what}" value="${done}" max="${Math.max(1, total)}"></progress>
<p class="share">${total > 0 ? `${formatCount(done)} of ${formatCount(total)} ${what}` : !ending && !isPlanning && 'Getting ready'}</p>
${!ending && markup`<p class="doing">${isPlanning ? 'Planning the next steps…' : doing && capitalised(doing)}</p>`}
${results.length > 0 && markup`<p>${tally}</p>`}${list(`${unit} that failed or were inconclusive`, troubled)}${command === 'features' && list(troubled.length > 0 ? 'Other tests' : unit, others)}`;
}

export function figures({ command, figures: shown }: PanelState): Content {
  if (command !== 'watch') return false;
  const rows = shown && [
    ['of the time with redundancy', percent(shown.redundancy)],
    [plural(shown.switchovers, 'switchover'), formatCount(shown.switchovers)],
    [plural(shown.warnings, 'warning'), formatCount(shown.warnings)],
    ['flagged against the manuals', formatCount(shown.flags)],
  ];
  return markup`<h2>So far</h2><dl class="figures">${rows?.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
<p class="hint">A watch only reads. Nothing on this page can touch the pair.</p>`;
}

export function ending({ ending: shown }: PanelState): Content {
  if (!shown) return false;
  const { verdict, text, leftChanged = [] } = shown;
  return markup`<div class="verdict ${verdict ? VERDICT_LOOKS[verdict] : 'unknown'}"><h2>${verdict?.toUpperCase() ?? 'Ended'}</h2><p>${text}</p>${
    leftChanged.length > 0 &&
    markup`<h3>Left changed, to be put back by hand</h3><ul>${leftChanged.map((each) => markup`<li>${each}</li>`)}</ul>`
  }</div>`;
}
