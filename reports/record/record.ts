import type { RunResult } from '../../engine/result';
import { formatDate } from '../../models/vocabulary/text';
import { Markup, markup } from '../markup';
import { failuresSection } from './failures';
import { gapsSection } from './gaps';
import { logSection } from './log';
import { matrixSection } from './matrix';
import { opening } from './opening';
import { readingsSection } from './readings';
import { roleDiagramSection } from './role-diagram';
import { signaturesSection } from './signatures';
import { styleSheet } from './style';
import { timesSection } from './times';

/** One page that holds all it needs, and no script. Its policy forbids the browser to fetch anything. */
export async function recordHtml(result: RunResult, version: string): Promise<string> {
  const sections = [
    gapsSection(result),
    failuresSection(result),
    logSection(result),
    matrixSection(result),
    readingsSection(result),
    timesSection(result),
    await roleDiagramSection(result),
    signaturesSection(result),
  ].filter((section) => section !== undefined);
  const footer = `Conformance record, ${result.family}, ${formatDate(result.startedAt)}, ${result.verdict}`;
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
${opening(result, version)}
<nav>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a> `)}</nav>
<main>
${sections.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
</body>
</html>
`.text;
}
