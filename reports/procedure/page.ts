import type { PlannedProcedure } from '../../engine/contracts/procedure';
import type { RecordDetails } from '../../engine/contracts/record';
import { counted } from '../../models/vocabulary/counts';
import { groupsOf } from '../../models/vocabulary/groups';
import { formatMinutes } from '../../models/vocabulary/minutes';
import { Markup, markup } from '../markup';
import { code, particulars, table, type Section } from '../record/layout';
import { styleSheet } from '../record/style';
import { PROCEDURE_STYLE } from './style';
import { overview, testSheet } from './tests';

export interface PageOptions {
  /** Of the Gherkin that this page shows. */
  readonly checksum: string;
  readonly record?: RecordDetails;
  readonly version: string;
}

/** The checksum that a page of this kind was written for. Undefined if it is another kind of page. */
export function checksumIn(html: string): string | undefined {
  return /<meta name="hsby-procedure" content="([\w-]+)">/.exec(html)?.[1];
}

function topicsTable({ requirements, leftOut }: PlannedProcedure): Markup {
  const all = [...requirements, ...leftOut.flatMap((group) => group.requirements)];
  const counts = (rules: typeof all): number[] => {
    const { length } = rules.filter((rule) => requirements.some(({ id }) => id === rule.id));
    return [length, rules.length - length];
  };
  const rows = groupsOf(all, ({ topic }) => topic).map((rules) => [rules[0]?.topic, ...counts(rules)]);
  const half = Math.ceil((rows.length + 1) / 2);
  const halves = [rows.slice(0, half), [...rows.slice(half), ['All', ...counts(all)]]];
  return markup`<div class="scope">${halves.map((part) => table('topics', ['Requirements by topic', 'Tested', 'Left out'], part))}</div>`;
}

function cover(procedure: PlannedProcedure, { checksum, record }: PageOptions): Markup {
  const { name, family, tests, seconds, manualActions, conditions } = procedure;
  const signers = ['Contractor', 'Client'].map((signer) => [signer, '', '', '', '']);
  return markup`<header><h1>${name}</h1>
${particulars([
  ['Client', record?.client],
  ['Site', record?.site],
  ['Project', record?.project],
  ['Family', family.toUpperCase()],
  ['Procedure', code(checksum)],
  ['Tests', `${tests.length}, in about ${formatMinutes(seconds)}`],
  ['By hand', counted(manualActions, 'action')],
])}
<h2>How it is run</h2>
<p>The program hsby runs the tests in this order, asks the operator for each action by hand, and reads both controllers.
It checks the results that are listed, and judges all else that it can see against the manuals. Each test starts and ends with a sound pair.
The verdict is PASS only if every test passes. The record of the run names this procedure by the checksum above.</p>
<p>In a sound pair the primary controls the outputs, and the standby is ready to take over. A controller in Wait runs, but is not ready.
The shim is the test code in the controllers. A requirement is one statement of the manuals.</p>
<h2>Before it starts</h2>
<ul>${conditions.map((condition) => markup`<li>${condition}</li>`)}</ul>
<h2>Scope</h2>
${topicsTable(procedure)}
<div id="approval"><h2>Approval of procedure ${checksum}</h2>
${table('signatures', ['', 'Name', 'Organisation', 'Date', 'Signature'], signers)}</div></header>`;
}

function sectionsOf({ tests, ending, requirements, soundOnly, leftOut }: PlannedProcedure): Section[] {
  const isConditional = (id: string): boolean => tests.some(({ conditional }) => conditional.includes(id));
  const verified = requirements.map((rule) => [
    markup`<span class="id" id="${rule.id}">${rule.id}</span>`,
    markup`${rule.says}${soundOnly.includes(rule.id) && markup`<small>Checked on a sound pair only.</small>`}${isConditional(rule.id) && markup`<small>Only if it arises: the manuals let a sound pair take another way in this test.</small>`}`,
    tests.flatMap((test) => (test.requirements.includes(rule) ? [test.number] : [])).join(', '),
  ]);
  const left = leftOut.map(({ reason, requirements }) => {
    const items = requirements.map(
      ({ id, title, needs }) =>
        markup`<li>${title}${needs !== undefined && markup` <span class="note">(when ${needs})</span>`} <span class="id note">${id}</span></li>`,
    );
    return markup`<h4>${reason}</h4><ul class="left-out">${items}</ul>\n`;
  });
  const last =
    ending !== undefined &&
    markup`<p>If the roles are not as they were found, they are exchanged at the end. ${ending}</p>`;
  return [
    { id: 'overview', title: 'The tests at a glance', body: overview(tests) },
    { id: 'tests', title: 'The tests', body: markup`${tests.map(testSheet)}${last}` },
    { id: 'requirements', title: 'What is tested', body: table('listed', ['Id', 'Requirement', 'Tests'], verified) },
    {
      id: 'left-out',
      title: 'What is left out, and why',
      body: markup`<p>A PASS says nothing of these.</p>${left}`,
    },
  ];
}

/** The procedure as a page to print, approve and tick off. It holds no date, so the same procedure gives the same page. */
export function procedureHtml(procedure: PlannedProcedure, options: PageOptions): string {
  const sections = sectionsOf(procedure);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="hsby ${options.version}">
<meta name="hsby-procedure" content="${options.checksum}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${procedure.name}</title>
<style>${new Markup(styleSheet(`Acceptance procedure ${options.checksum}`) + PROCEDURE_STYLE)}</style>
</head>
<body>
${cover(procedure, options)}
<nav>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a> `)}</nav>
<main>
${sections.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
</body>
</html>
`.text;
}
