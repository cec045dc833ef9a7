import type { Readings, RunResult } from '../../engine/result';
import { lines, markup } from '../markup';
import { code, table, type Section } from './layout';

/** YAML would read `true`, `null` or `1` as something other than a name. */
function scalar(name: string): string {
  return /^[a-z][\w-]*$/i.test(name) && !/^(true|false|null|yes|no|on|off)$/i.test(name) ? name : JSON.stringify(name);
}

/** The lines of a rig file that allow these readings and no others. Those of the `unsure` points are comments. */
export function pinLines(readings: Readings, unsure: readonly string[] = []): string[] {
  const pins = Object.entries(readings)
    .filter(([, taken]) => taken.length > 0)
    .map(([point, taken]) => {
      const names = taken.map(scalar).join(', ');
      return `  ${unsure.includes(point) ? '# ' : ''}${scalar(point)}: ${taken.length > 1 ? `[${names}]` : names}`;
    });
  if (pins.length === 0) return [];
  return [pins.every((line) => line.startsWith('  #')) ? '# readings:' : 'readings:', ...pins];
}

export function readingsSection({ openPoints, readings, pinned, cover, coverage, shard }: RunResult): Section {
  const metEverySituation = ['transitions', 'pairs'].includes(cover) && coverage.covered === coverage.total && !shard;
  const met = openPoints.filter(({ name }) => readings[name]?.length);
  const rest = openPoints.filter((point) => !met.includes(point));
  const rows = met.map(({ name, situation, readings: meanings }) => [
    markup`${code(name)}${pinned[name] && markup`<small>pinned to ${pinned[name].join(' or ')}</small>`}`,
    situation,
    readings[name]?.map((taken) => markup`<p>${code(taken)} ${meanings[taken]}</p>`),
  ]);
  // A pin that this run did not meet stays, so that pasting the lines loses none.
  const all = { ...pinned, ...Object.fromEntries(met.map(({ name }) => [name, readings[name] ?? []])) };
  const unsure = met.filter(({ name, broad }) => broad && !metEverySituation && !pinned[name]).map(({ name }) => name);
  const pins = pinLines(all, unsure);
  const body = markup`<p>Where the manuals disagree or are silent, several readings pass.
${met.length === 0 && 'The system showed its reading at no such point.'}</p>
${met.length > 0 && table('readings', ['Open point', 'Situation', 'Reading taken'], rows)}
${pins.length > 0 && markup`<p class="lead-in">To pass only these from now on, paste this into the rig file:</p><pre id="pins">${lines(pins)}</pre>`}
${
  pins.length > 0 &&
  markup`<p class="note">A pin holds in every situation of its open point, also those that this run did not meet.
${unsure.length > 0 && 'The lines with # are for points where a sound pair often takes another reading there.'}</p>`
}
${met.length > 0 && rest.length > 0 && markup`<p class="note undecided">Not decided in this run: ${rest.map(({ name }) => name).join(', ')}.</p>`}`;
  return { id: 'readings', title: 'Readings at open points', body };
}
