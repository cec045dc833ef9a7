/** What the procedure needs beside the record's style. */
export const PROCEDURE_STYLE = `
.overview td, .listed td { padding-block: .15em; }
.overview :is(td, th):is(:first-child, :nth-child(n + 4)) { text-align: right; white-space: nowrap; }
.overview td:nth-child(3) { white-space: nowrap; }
.scope { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2.5em; align-items: start; }
.scope .topics :is(td, th):last-child { text-align: right; padding-left: 0; width: auto; }
.scope .topics:first-child tr:last-child td { font-weight: normal; }
.actions { table-layout: fixed; }
.actions > thead th:nth-child(1) { width: 3.8em; }
.actions > thead th:nth-child(2) { width: 37%; }
.actions > thead th:nth-child(4) { width: 3.6em; }
.actions td p { margin: 0; overflow-wrap: anywhere; }
.test h3 .note { white-space: nowrap; font-weight: normal; }
.box { display: inline-block; width: 1.05em; height: 1.05em; border: 1px solid #1f2328; vertical-align: -.15em; }
.sign { display: grid; grid-template-columns: 6.5em 6.5em 1fr 7em 12em; margin-top: .35em; height: 2.6em;
  border: 1px solid var(--quiet); }
.sign > span { padding: .15em .5em; }
.sign > span:nth-child(-n + 2) { align-self: center; }
.sign > span:nth-child(n + 3) { border-left: 1px solid var(--quiet); color: var(--quiet); font-size: .85em; }
.left-out { margin: 0; }
.listed td:first-child { width: 9em; }
.listed td:last-child { white-space: nowrap; }
@media screen and (max-width: 700px) { .sign { display: none; } .scope { display: block; } }
@media print {
  #overview h2 { margin-top: 0; }
  #tests { break-before: page; }
  #tests h2 { margin-top: 0; }
  .overview, .listed, .left-out { font-size: .92em; line-height: 1.3; }
  .overview td { padding: .1em .4em; }
  .test { margin-bottom: 1em; }
  .test h3 { margin: .6em 0 .2em; }
  .actions > * > tr > * { padding-block: .2em; }
  #approval { break-inside: avoid; }
}
`;
