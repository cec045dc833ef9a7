import type { Expected, PlannedProcedure, PlannedTest } from '../../engine/contracts/procedure';
import { counted } from '../../models/vocabulary/counts';
import { formatMinutes } from '../../models/vocabulary/minutes';
import { plain } from '../../models/vocabulary/text';
import { prose, tableText } from '../generate/gherkin-text';
import { IF_IT_ARISES, PROCEDURE_TAG } from '../run/test-result';

const TAGS_ON_A_LINE = 8;

function indented(lines: readonly string[], depth: number): string[] {
  return lines.map((line) => line && `${'  '.repeat(depth)}${line}`);
}

/** A user's text stays on its line, behind the `#`. */
function comment(text: string): string {
  return `# ${plain(text)}`;
}

function effortOf({ seconds, manualActions }: Pick<PlannedTest, 'seconds' | 'manualActions'>): string {
  return `about ${formatMinutes(seconds)}, with ${manualActions === 0 ? 'no action' : counted(manualActions, 'action')} by hand`;
}

function checkLines(expected: readonly Expected[]): string[] {
  return expected.flatMap(({ text, table = [] }, at) => [`${at === 0 ? 'Then' : 'And'} ${text}`, ...tableText(table)]);
}

function tagLines(tags: readonly string[]): string[] {
  const count = Math.ceil(tags.length / TAGS_ON_A_LINE);
  return Array.from(
    { length: count },
    (_, line) => `@${tags.slice(line * TAGS_ON_A_LINE, (line + 1) * TAGS_ON_A_LINE).join(' @')}`,
  );
}

function testLines(test: PlannedTest): string[] {
  const { number, title, purpose, requirements, start, preparation, actions } = test;
  const body = [
    ...prose(`Purpose: ${purpose}`),
    `Duration: ${effortOf(test)}.`,
    '',
    ...(preparation === undefined
      ? []
      : [comment(`If the roles are the other way round, they are exchanged first. ${preparation}`)]),
    `Given ${start}`,
    ...actions.flatMap(({ says, byHand, onlyIf, expected }) => [
      ...(byHand === undefined ? [] : [comment(`By hand${onlyIf ? `, only if ${onlyIf}` : ''}: ${byHand}`)]),
      `When ${says}`,
      ...checkLines(expected),
    ]),
  ];
  const tags = [...requirements.map(({ id }) => id), ...test.conditional.map((id) => `${IF_IT_ARISES}${id}`)];
  return ['', ...tagLines(tags), `Scenario: ${number}. ${title}`, ...indented(body, 1)];
}

/** The procedure as Gherkin. All that is agreed stands in it, so that its checksum covers it all. */
export function procedureText(procedure: PlannedProcedure): string {
  const { name, family, tests, requirements, conditions, ending, leftOut } = procedure;
  const body = [
    ...prose(
      `${counted(tests.length, 'test')} of ${counted(requirements.length, 'requirement')}: ${effortOf(procedure)}.`,
    ),
    ...prose('After each action, all else that the bench can see is judged against the manuals too.'),
    '',
    ...conditions.map((condition) => comment(`Condition: ${condition}`)),
    ...tests.flatMap(testLines),
    ...(ending === undefined
      ? []
      : ['', comment(`If the roles are not as they were found, they are exchanged at the end. ${ending}`)]),
    ...(leftOut.length > 0 ? ['', comment('Left out, and why')] : []),
    ...leftOut.flatMap(({ reason, requirements }) => [
      '#',
      comment(reason),
      ...requirements.map(
        ({ id, title, needs }) => `#   ${id} ${title}${needs === undefined ? '' : ` (when ${needs})`}`,
      ),
    ]),
  ];
  const head = [
    '# Written by hsby procedure. Run it with: hsby features procedure.feature --rig FILE --allow-writes',
    `@${family} @${PROCEDURE_TAG}`,
    `Feature: ${plain(name)}`,
  ];
  return [...head, ...indented(body, 1), ''].join('\n');
}
