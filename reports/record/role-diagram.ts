import type { RoleChange, RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { plain } from '../../models/vocabulary/text';
import { Markup, markup } from '../markup';
import type { Section } from './layout';

const FILLS = new Map([
  ['primary', '#bfe3c8'],
  ['standby', '#cfe0f7'],
]);

function quoted(role: string): string {
  return `"${plain(role).replace(/["\\]/g, '\\$&')}"`;
}

/** Two opposite changes with the same result share one line, which halves the number of lines. */
function edges(changes: readonly RoleChange[]): string[] {
  return changes.flatMap(({ from, to, covered }) => {
    const mirrored = changes.some((other) => other.from === to && other.to === from && other.covered === covered);
    if (mirrored && from > to) return [];
    const look = covered ? 'class=covered, color="#1a6b35"' : 'class=uncovered, color="#a35a00", style=dashed';
    return [`${quoted(from)} -> ${quoted(to)} [${look}, dir=${mirrored ? 'both' : 'forward'}]`];
  });
}

async function svgOf(changes: readonly RoleChange[]): Promise<Markup> {
  const roles = [...new Set(changes.flatMap(({ from, to }) => [from, to]))];
  const nodes = roles.map((role, index) => {
    const angle = Math.PI - (2 * Math.PI * index) / roles.length;
    const place = `${(3.1 * Math.cos(angle)).toFixed(2)},${(1.6 * Math.sin(angle)).toFixed(2)}!`;
    return `${quoted(role)} [pos="${place}", fillcolor="${FILLS.get(role) ?? '#f1f3f5'}"]`;
  });
  const dot = `digraph roles {
    graph [bgcolor=transparent, splines=line]
    node [style=filled, color="#57606a", fontname=Helvetica, fontsize=12, width=1.15, height=0.55]
    edge [arrowsize=0.8, penwidth=1.2]
    ${[...nodes, ...edges(changes)].join('\n')}
  }`;
  const { Graphviz } = await import('@hpcc-js/wasm-graphviz');
  const svg = (await Graphviz.load()).neato(dot);
  return new Markup(svg.slice(svg.indexOf('<svg')));
}

export async function roleDiagramSection({ roleChanges, cover }: RunResult): Promise<Section | undefined> {
  const changes = roleChanges.filter(({ from, to }) => from !== to);
  if (changes.length === 0) return undefined;
  const missed = changes.filter(({ covered }) => !covered);
  const caption =
    cover === 'watch'
      ? "The changes of one controller's role that were seen while both were running."
      : `${changes.length - missed.length} of ${counted(changes.length, 'change')} of one controller's role covered. ` +
        'A solid arrow was covered, and a dashed one was not.';
  const picture = await svgOf(changes).catch(
    (error: unknown) => markup`<p>The diagram could not be drawn: ${String(error).split('\n')[0] ?? ''}</p>`,
  );
  const body = markup`<figure>${picture}
<figcaption>${caption}
${missed.length > 0 && `Not covered: ${missed.map(({ from, to }) => `${from} to ${to}`).join(', ')}.`}</figcaption></figure>`;
  return { id: 'roles', title: 'Role changes', body };
}
