const SCREEN = `
:root { color-scheme: light; --line: #d0d7de; --quiet: #57606a; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 14px/1.45 "Segoe UI", Helvetica, Arial, "Liberation Sans", sans-serif; color: #1f2328; background: #fff;
  max-width: 980px; margin: 0 auto; padding: 24px; overflow-wrap: break-word; }
h1 { font-size: 1.6em; margin: 0 0 .6em; }
h2 { font-size: 1.3em; margin: 1.7em 0 .5em; padding-bottom: .2em; border-bottom: 2px solid #1f2328; }
h3 { font-size: 1.1em; margin: 1.2em 0 .4em; }
h4 { font-size: 1em; margin: 1em 0 .3em; }
p, ol, ul { margin: .4em 0; }
a { color: #0b57a8; }
code, pre, .id { font-family: Consolas, Menlo, "Liberation Mono", monospace; font-size: .92em; }
code { background: #f1f3f5; padding: 0 .25em; border-radius: 3px; }
pre { background: #f1f3f5; padding: .6em .8em; margin: .4em 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.id { white-space: nowrap; }
cite, small, .note, figcaption { color: var(--quiet); font-size: .9em; font-style: normal; }
cite, small, td em { display: block; }
nav { margin-top: 1em; }
nav a { margin-right: 1em; white-space: nowrap; }

.good { --ink: #1a6b35; --wash: #e3f4e8; }
.bad { --ink: #b3202c; --wash: #fde8e9; }
.unsure { --ink: #8a4d00; --wash: #fdf0d5; }
.quiet { --ink: #57606a; --wash: #f1f3f5; }
.badge { color: var(--ink); background: var(--wash); font-weight: 600; padding: .05em .45em; border-radius: 3px;
  white-space: nowrap; }
.verdict { display: flex; align-items: center; gap: 1.4em; padding: .7em 1.2em; background: var(--wash);
  border: 2px solid var(--ink); }
.verdict strong { color: var(--ink); font-size: 2.1em; white-space: nowrap; }
.verdict div { min-width: 0; }
.verdict p { margin: .1em 0; }
.tally { font-size: 1.2em; font-weight: 600; }
.caveat { margin: .6em 0; padding: .4em .8em; font-weight: 600; border: 1px solid var(--ink, #8a4d00);
  background: var(--wash, #fdf0d5); }
dl { display: grid; grid-template-columns: auto minmax(0, 3fr) auto minmax(0, 2fr); gap: .25em 1.2em; margin: 1em 0 0; }
dt { color: var(--quiet); }
dd { margin: 0; overflow-wrap: anywhere; }
dt.wide { grid-column: 1; }
dt.wide + dd { grid-column: 2 / -1; }
header h2 { font-size: 1.1em; margin: 1.1em 0 .1em; border-bottom-width: 1px; }
.verdict ol { margin: .2em 0; padding-left: 1.4em; }

table { width: 100%; border-collapse: collapse; margin: .4em 0; }
th, td { text-align: left; vertical-align: top; padding: .35em .6em; border-bottom: 1px solid var(--line); }
thead th { color: var(--quiet); font-weight: 600; }
td p { margin: 0 0 .2em; }
.gaps { table-layout: fixed; }
.gaps th:first-child { width: 8.5em; }
.gaps th:last-child { width: 45%; }
#method .gaps th:last-child { width: 25%; }
.controllers { table-layout: fixed; }
.controllers th:first-child { width: 6.5em; }
.controllers td:first-child, .topics tr:last-child td { font-weight: 600; }
.topics td { padding-block: .2em; }
.topics :is(td, th):not(:first-child, :last-child) { text-align: right; }
.topics :is(td, th):last-child { padding-left: 2em; width: 9.5em; }
.punch, .steps { table-layout: fixed; }
.punch th:nth-child(1) { width: 6em; }
.punch th:nth-child(3) { width: 8em; }
.punch th:nth-child(4) { width: 12em; }
.punch td { height: 3.6em; }
.punch td:last-child { border: 1px solid var(--quiet); }
.test { margin-bottom: 1.6em; }
.test h3 { display: flex; justify-content: space-between; align-items: baseline; gap: 1em; }
.test h3 span:first-child { min-width: 0; }
.test > p { margin: .15em 0; }
.steps > thead th:nth-child(1) { width: 3.9em; }
.steps > thead th:nth-child(2) { width: 9em; }
.steps > thead th:nth-child(4) { width: 12.5em; }
.steps > thead th:nth-child(5) { width: 7.6em; }
.steps > * > tr > * { padding: .15em .4em; }
.steps > tbody > tr > td { border-bottom: 0; }
.steps > tbody > :not(.check) > td { border-top: 1px solid var(--line); }
.steps { border-bottom: 1px solid var(--line); }
.steps > tbody > .action > td:nth-child(3) > p:first-child { font-weight: 600; }
.steps td p { margin: 0; }
.data { width: auto; margin: .2em 0; font-size: .92em; }
.data td { padding: .05em .5em; border: 1px solid var(--line); overflow-wrap: anywhere; }
.test > .outcome { margin-top: .4em; padding: .3em .7em; border-left: 3px solid var(--ink); background: var(--wash); }
.remark { font-style: italic; }
.topic th { background: #f1f3f5; }
.matrix td:first-child, .matrix td:last-child { width: 8.5em; }
.tested td:last-child { width: 10em; }
.tested cite { display: inline; }
.matrix td:nth-child(2), .log td:last-child { overflow-wrap: anywhere; }
.tests td.id { width: 16em; }
.tests .id, .gaps .id { white-space: normal; display: inline-block; overflow-wrap: anywhere; }
.tests td.id { display: table-cell; }
.readings td:first-child code, .times td + td, .log td:first-child { white-space: nowrap; }
.readings td:nth-child(2) { width: 36%; }
.times { font-size: .92em; }
.times td, .times th { padding-inline: .4em; }
.failure + .failure { margin-top: 1.4em; border-top: 1px solid var(--quiet); }
.also { margin-top: 1.8em; }
.failure h3, .also, .mismatches b { color: #b3202c; }
.timeline { table-layout: fixed; border-collapse: separate; border-spacing: 2px 3px; font-size: .9em; }
.timeline th, .timeline td { border: 0; padding: .25em .4em; vertical-align: middle; }
.timeline th { font-weight: normal; color: var(--quiet); }
.timeline th:first-child { width: 8em; padding-left: 0; }
.timeline tr:first-child th + th { border-left: 1px solid var(--quiet); color: inherit; }
.timeline .primary { background: #bfe3c8; font-weight: 600; }
.timeline .standby { background: #cfe0f7; }
.timeline .off { background: #f1f3f5; }
.timeline .other { background: #fbe3b0; }
.timeline .wrong { background: #fde8e9; color: #b3202c; font-weight: 600; box-shadow: inset 0 0 0 2px #b3202c; }
figure { margin: .6em 0; text-align: center; }
figure svg { max-width: 100%; height: auto; }
.signatures th { border-color: var(--quiet); }
.signatures td { height: 4.2em; vertical-align: middle; border: 1px solid var(--quiet); }
.signatures td:first-child { width: 7em; font-weight: 600; }
.signatures td:last-child { width: 30%; }
@media screen and (max-width: 700px) {
  dl { grid-template-columns: auto minmax(0, 1fr); }
  .verdict { display: block; }
  section { overflow-x: auto; }
}
`;

const PRINT = `
@media print {
  body { font-size: 9pt; max-width: none; padding: 0; }
  nav { display: none; }
  header { line-height: 1.3; }
  .topics td { padding-block: .12em; }
  main, .appendices { break-before: page; }
  main > :first-child h2, .appendices > :first-child h2 { margin-top: 0; }
  a { color: inherit; text-decoration: none; }
  h2, h3, h4, .topic, .lead-in, h2 + p { break-after: avoid; }
  tr, pre, figure, dl, .timeline, .test, #signatures { break-inside: avoid; }
  .gaps tr { break-inside: auto; }
  .steps, .matrix { font-size: .92em; line-height: 1.3; }
  .matrix td { padding: .2em .4em; }
  .test { margin-bottom: 1em; }
  .test h3 { margin: .8em 0 .2em; }
  .undecided { display: none; }
}
`;

/** `footer` stands on every printed sheet. Only characters that mean nothing to CSS or HTML get through. */
export function styleSheet(footer: string): string {
  const font = 'font: 8pt Helvetica, Arial, sans-serif; color: #57606a;';
  return `${SCREEN}${PRINT}@page { margin: 16mm 15mm 18mm;
  @bottom-left { ${font} content: "${footer.replace(/[^\w ,.:-]/g, '')}"; }
  @bottom-right { ${font} content: "Page " counter(page) " of " counter(pages); }
}
`;
}
