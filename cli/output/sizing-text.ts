import type { Sizing } from '../../models/sizing';
import type { Finding, Status } from '../../models/sizing/finding';
import { counted } from '../../models/vocabulary/counts';

const LABELS: Readonly<Record<Status, string>> = {
  ok: 'ok',
  figure: '=',
  unchecked: 'not run',
  warning: 'WARNING',
  broken: 'BROKEN',
};
const INDENT = ' '.repeat(9);

function findingText({ status, title, worked, needs, formula, note, source }: Finding, documents: string[]): string {
  if (!documents.includes(source.document)) documents.push(source.document);
  return [
    `${LABELS[status].padEnd(INDENT.length)}${title}: ${needs ? `needs ${needs.join(', ')}` : worked}`,
    formula,
    ...(note ? [note] : []),
    `[${documents.indexOf(source.document) + 1}] ${source.heading}`,
  ].join(`\n${INDENT}`);
}

/** What is wrong comes last, next to the verdict, where a terminal leaves it in view. */
export function sizingText({ family, verdict, findings }: Sizing): string {
  const having = (...wanted: Status[]): Finding[] => findings.filter(({ status }) => wanted.includes(status));
  const documents: string[] = [];
  const ordered = [...having('ok', 'figure'), ...having('unchecked'), ...having('warning'), ...having('broken')];
  const body = ordered.map((finding) => findingText(finding, documents));
  const tally = [
    `${counted(having('ok').length, 'limit')} kept`,
    `${having('broken').length} broken`,
    counted(having('warning').length, 'warning'),
    `${having('unchecked').length} not run`,
  ];
  const sources = documents.map((document, index) => `[${index + 1}] ${document}`);
  const cure =
    verdict === 'inconclusive' ? ['No limit could be checked. Add the keys that the checks above need.'] : [];
  return [...body, '', ...sources, '', ...cure, `${verdict} (${family}): ${tally.join(', ')}`].join('\n');
}
