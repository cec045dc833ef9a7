import type { RolePeriod, WatchRecord } from '../../engine/contracts/watch-record';
import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { lasting, percent } from '../../models/vocabulary/durations';
import { SIDES } from '../../models/vocabulary/sides';
import { markup, type Markup } from '../markup';
import { timeText } from '../time-text';
import { badge, table, type Section } from './layout';

const [WIDTH, LEFT, TOP, LANE] = [930, 90, 16, 26];
const PLOT = WIDTH - LEFT - 2;
const MOST_ROWS = 100;
const TICKS_MS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400].map(
  (seconds) => seconds * 1000,
);

const FILLS: Readonly<Partial<Record<string, string>>> = {
  ...{ primary: '#8fd0a0', standby: '#a9c8f2', silent: '#d0d7de' },
  ...{ with: '#8fd0a0', without: '#f08b93', unknown: '#d0d7de' },
};
const OTHER = '#f5c869';
const REDUNDANCY = { with: ['yes', 'good'], without: ['no', 'bad'], unknown: ['not known', 'quiet'] } as const;

class TimeAxis {
  readonly start: number;

  constructor(private readonly result: RunResult) {
    this.start = Date.parse(result.startedAt);
  }

  xOf(at: number): number {
    return Number((LEFT + (PLOT * (at - this.start)) / Math.max(1, this.result.durationMs)).toFixed(1));
  }

  ticks(y: number): Markup[] {
    const { durationMs } = this.result;
    const step = TICKS_MS.find((ms) => durationMs / ms <= 9) ?? Math.ceil(durationMs / 9 / 86_400_000) * 86_400_000;
    const first = Math.ceil(this.start / step) * step;
    return Array.from({ length: Math.floor((this.start + durationMs - first) / step) + 1 }, (_, index) => {
      const at = first + index * step;
      const [x, iso] = [this.xOf(at), new Date(at).toISOString()];
      const label = at % 86_400_000 === 0 ? iso.slice(0, 10) : iso.slice(11, step < 60_000 ? 19 : 16);
      return markup`<path d="M${x} ${y}v5" stroke="#57606a"/><text x="${x}" y="${y + 18}" text-anchor="${x > WIDTH - 35 ? 'end' : 'middle'}" fill="#57606a">${label}</text>`;
    });
  }
}

/** Periods that follow each other with one value are one bar. The short bars are drawn last, so that none is hidden. */
function lane(
  name: string,
  y: number,
  axis: TimeAxis,
  periods: readonly RolePeriod[],
  valueOf: (period: RolePeriod) => string,
): Markup {
  const bars: { value: string; from: number; to: number }[] = [];
  for (const period of periods) {
    const [value, from, to] = [valueOf(period), axis.xOf(Date.parse(period.from)), axis.xOf(Date.parse(period.to))];
    const last = bars.at(-1);
    if (last?.value === value && from - last.to < 1) last.to = to;
    else bars.push({ value, from, to });
  }
  const shapes = bars
    .sort((one, other) => other.to - other.from - (one.to - one.from))
    .map(({ value, from, to }) => {
      const label = to - from > 6.2 * value.length + 6 && markup`<text x="${from + 4}" y="${y + 15}">${value}</text>`;
      return markup`<rect x="${from}" y="${y}" width="${Math.max(2, to - from).toFixed(1)}" height="${LANE - 4}" fill="${FILLS[value] ?? OTHER}"><title>${value}</title></rect>${label}`;
    });
  return markup`<text x="0" y="${y + 15}">${name}</text><rect x="${LEFT}" y="${y}" width="${PLOT}" height="${LANE - 4}" fill="none" stroke="#d0d7de"/>${shapes}\n`;
}

function picture(result: RunResult, { timeline, switchovers }: WatchRecord): Markup {
  const axis = new TimeAxis(result);
  const lanes = SIDES.map((side, index) =>
    lane(`Controller ${side}`, TOP + index * LANE, axis, timeline, ({ roles }) => roles[side]),
  );
  const marks = switchovers.map(({ at }) => markup`<path d="M${axis.xOf(Date.parse(at))} ${TOP - 2}l-5 -10h10z"/>`);
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${TOP + 3 * LANE + 20}" width="${WIDTH}" font-size="12" role="img" aria-label="The roles of the two controllers over time">
${lanes}${lane('Redundancy', TOP + 2 * LANE, axis, timeline, ({ redundancy }) => redundancy)}${marks}${axis.ticks(TOP + 3 * LANE - 4)}</svg>
<figcaption>A triangle marks a switchover. Where a lane is white, the pair was changing or could not be read.</figcaption></figure>`;
}

function latest(title: string, headings: readonly string[], rows: Parameters<typeof table>[2]): Markup | false {
  const cut = rows.length > MOST_ROWS && markup`<p class="note">The latest ${MOST_ROWS}. watch.log has all.</p>`;
  return rows.length > 0 && markup`<h3>${title}</h3>${table('log', headings, rows.slice(-MOST_ROWS))}${cut}`;
}

function sourceNote({ source }: WatchRecord): Markup | undefined {
  if (!source) return undefined;
  const bad = source.badRows > 0 && `, of which ${source.badRows} could not be read whole`;
  const zone = !source.isUtc && ' The log names no time zone, so all times in this record are its own, and not UTC.';
  return markup`<p>From a log of ${counted(source.rows, 'row')}${bad}, at a resolution of ${lasting(source.resolutionMs)}.${zone}</p>`;
}

export function watchTimelineSection(result: RunResult): Section | undefined {
  const { watch } = result;
  if (!watch) return undefined;
  const { share, withMs, withoutMs, unknownMs } = watch.redundancy;
  const switchovers = watch.switchovers.map(({ at, from, to, andBack, evidence }) => [
    timeText(result, at),
    `${from} to ${to}${andBack ? ' and back' : ''}`,
    evidence.length > 0 ? evidence.join(', ') : badge('unexplained', 'unsure'),
  ]);
  const periods = watch.timeline.map(({ from, to, roles, redundancy }) => [
    timeText(result, from),
    lasting(Date.parse(to) - Date.parse(from)),
    roles.A,
    roles.B,
    badge(REDUNDANCY[redundancy][0], REDUNDANCY[redundancy][1]),
  ]);
  const body = markup`<p><b>With redundancy for ${percent(share)} of the time</b>: ${lasting(withMs)} with it, ${lasting(withoutMs)} without, and ${lasting(unknownMs)} not known.</p>
${sourceNote(watch)}${picture(result, watch)}
${latest('Switchovers', ['Time', 'Control', 'Evidence'], switchovers)}
${latest('Roles', ['From', 'For', 'Controller A', 'Controller B', 'Redundancy'], periods)}`;
  return { id: 'timeline', title: 'Timeline', body };
}
