import type { RunResult } from '../../engine/result';
import { Markup, markup } from '../markup';
import { timeText } from '../time-text';
import { exposureSection } from './exposure';
import { failuresSection } from './failures';
import { gapsSection } from './gaps';
import type { Section } from './layout';
import { logSection } from './log';
import { matrixSection } from './matrix';
import { methodSection } from './method';
import { opening } from './opening';
import { punchListSection } from './punch-list';
import { readingsSection } from './readings';
import { roleDiagramSection } from './role-diagram';
import { signaturesSection } from './signatures';
import { styleSheet } from './style';
import { testedRequirementsSection } from './tested-requirements';
import { testsSection } from './tests';
import { timesSection } from './times';
import { watchTimelineSection } from './watch-timeline';

function sectionOf({ id, title, body }: Section): Markup {
  return markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`;
}

/** One page that holds all it needs, and no script. Its policy forbids the browser to fetch anything. */
export async function recordHtml(result: RunResult, version: string): Promise<string> {
  const sections = [
    testsSection(result),
    punchListSection(result),
    gapsSection(result),
    watchTimelineSection(result),
    logSection(result),
    signaturesSection(result),
  ].filter((section) => section !== undefined);
  const appendices = [
    result.tests?.length ? testedRequirementsSection(result) : matrixSection(result),
    failuresSection(result),
    timesSection(result),
    readingsSection(result),
    exposureSection(result),
    await roleDiagramSection(result),
    methodSection(result, version),
  ]
    .filter((section) => section !== undefined)
    .map((section, index) => ({ ...section, title: `Appendix ${String.fromCharCode(65 + index)}. ${section.title}` }));
  const checksum = result.procedure ? `, procedure ${result.procedure.checksum}` : '';
  const footer = `Conformance record, ${result.family}, ${timeText(result, result.startedAt)}${checksum}, ${result.verdict.toUpperCase()}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="hsby ${version}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Conformance record: ${result.system.name}, ${result.verdict}</title>
<style>${new Markup(styleSheet(footer))}</style>
</head>
<body>
${opening(result)}
<nav>${[...sections, ...appendices].map(({ id, title }) => markup`<a href="#${id}">${title}</a> `)}</nav>
<main>
${sections.map(sectionOf)}
</main>
<div class="appendices">
${appendices.map(sectionOf)}
</div>
</body>
</html>
`.text;
}
