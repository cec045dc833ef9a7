import type { TestResult } from '../../engine/contracts/record';
import type { RunResult } from '../../engine/result';
import type { Source } from '../../models/contract';
import { grouped } from '../../models/vocabulary/groups';
import { markup, type Markup } from '../markup';
import { badge, STATUS_TONES, testLinks, type Section } from './layout';

function resultsOf(tests: readonly TestResult[]): Markup[] {
  return grouped(tests, ({ status }) => status).map(
    ([status, same]) => markup`<p>${testLinks(same)} ${badge(status, STATUS_TONES[status])}</p>`,
  );
}

/** The requirements that the tests are tagged with, and the tests of each. A tag proves nothing, so the result is the test's. */
export function testedRequirementsSection({ tests = [], glossary }: RunResult): Section {
  const rules = new Map(glossary?.requirements.map((rule) => [rule.id, rule]));
  const ids = [...new Set(tests.flatMap(({ requirements }) => requirements))].sort();
  const documents = [...new Set(ids.flatMap((id) => rules.get(id)?.source.document ?? []))];
  const cited = ({ document, heading }: Source): string => `[${documents.indexOf(document) + 1}]\u00a0${heading}`;
  const rows = ids.map((id) => {
    const rule = rules.get(id);
    return markup`<tr id="${id}"><td class="id">${id}</td>
<td>${rule && markup`<b>${rule.title}.</b> ${rule.says} <cite>${cited(rule.source)}</cite>`}</td>
<td>${resultsOf(tests.filter(({ requirements }) => requirements.includes(id)))}</td></tr>\n`;
  });
  const head = markup`<thead><tr><th>Id</th><th>Requirement and source</th><th>Tests</th></tr></thead>`;
  const body =
    rows.length > 0
      ? markup`<p>A test shows a requirement in the situation that it brings about, and in no other.</p>
${documents.map((document, at) => markup`<p class="note">[${at + 1}] ${document}</p>`)}<table class="matrix tested">${head}<tbody>${rows}</tbody></table>`
      : markup`<p>No test names a requirement.</p>`;
  return { id: 'matrix', title: 'Requirements', body };
}
