import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { percent } from '../../models/vocabulary/durations';
import { leftChangedText } from '../bench-text';
import { sentenceOf } from '../defect-text';
import { markup, type Markup } from '../markup';
import { groundsOf, verifiedOverTotal } from '../run-text';
import { statedSettings } from '../settings-text';
import { timeText } from '../time-text';
import { formatDuration } from '../wording';
import { controllers, identityConflicts } from './controllers';
import { particulars, type Particular } from './layout';
import { resultsByTopic } from './topics';

const MOST_DEFECTS = 3;

const TONES = { pass: 'good', fail: 'bad', inconclusive: 'unsure' } as const;

/** What a reader who signs must not overlook. */
function caveats({ system, cover, shard }: RunResult): string[] {
  return [
    system.kind === 'reference' &&
      'No controller was tested. The system was the built-in reference, a simulation of the pair.',
    system.kind === 'emulator' && 'No controller was tested. The system was an emulator.',
    system.kind === 'log' && 'No controller was read. A recorded log was judged, and is taken at its word.',
    cover === 'watch' && 'This was a passive watch. Nothing was provoked, so the verdict covers only what was seen.',
    cover === 'replay' && 'This was the replay of one saved sequence. The verdict covers that sequence alone.',
    shard !== undefined && shard.of > 1 && `This is only part ${shard.index} of a run in ${shard.of} parts.`,
  ].filter((text) => text !== false);
}

function whatWasDone({ cover, procedure, suite, steps }: RunResult): Markup | string {
  if (procedure) return markup`${procedure.name}<br>Checksum <code>${procedure.checksum}</code>`;
  if (cover === 'features') return 'Written test scenarios';
  if (cover === 'watch') return 'None: the running pair was only watched';
  if (cover === 'replay') return 'One saved sequence of steps, repeated';
  const scope = suite === 'all' ? 'all requirements' : `the requirements of the "${suite}" set`;
  return `${counted(steps, 'step')}, chosen ${cover === 'random' ? 'at random' : 'by the test program'} for ${scope}`;
}

/** The left column and the right one, in turn. */
function basis(result: RunResult): Particular[] {
  const { record, system, startedAt, durationMs, family, sittings = [] } = result;
  const unstated = markup`<span class="note">not stated</span>`;
  // The result times the last sitting alone.
  const before = Date.parse(sittings.at(-1) ?? startedAt) - Date.parse(startedAt);
  const duration = formatDuration((before + durationMs) / 1000);
  const settings = statedSettings(result)?.split(/(?<=\.) /);
  return [
    ['Client', record?.client ?? unstated],
    ['Started', timeText(result, startedAt)],
    ['Site', record?.site ?? unstated],
    ['Duration', sittings.length > 1 ? `${duration}, with the breaks between ${sittings.length} sittings` : duration],
    ['Project', record?.project ?? unstated],
    ['Family', family.toUpperCase()],
    ['System', system.name, 'wide'],
    ['Redundancy', result.watch && `For ${percent(result.watch.redundancy.share)} of the time`, 'wide'],
    ['Procedure', whatWasDone(result), 'wide'],
    ['Settings', settings && markup`${settings.map((line) => markup`<div>${line}</div>`)}`, 'wide'],
  ];
}

/** A client has no use for the cure of a spent budget, which is a flag, or for guesses at a mishap beside a defect. */
function grounds(result: RunResult): string {
  const text = groundsOf(result).replace(
    /The budget ran out before [^.]*\./,
    'The time allowed ran out before the end.',
  );
  const troubles = result.verdict === 'fail' ? result.troubles : [];
  const plainly = 'A step was tried again, or could not be judged; the last appendix says why.';
  return troubles.reduce((rest, { event, reason }) => rest.replace(`At ${event}: ${reason}`, plainly), text);
}

function firstDefects(result: RunResult): Markup | false {
  const items = result.failures.slice(0, MOST_DEFECTS).map((defect) => markup`<li>${sentenceOf(result, defect)}</li>`);
  const more = result.failures.length - items.length;
  return items.length > 0 && markup`<ol>${items}</ol>${more > 0 && markup`<p>The punch list has ${more} more.</p>`}`;
}

/** The first page, which is the same for every kind of run. It has no requirement's id. */
export function opening(result: RunResult): Markup {
  const left = result.leftChanged.map((text) => markup`<li>${leftChangedText(text)}</li>`);
  const warnings = [...caveats(result), ...identityConflicts(result), ...(result.unconfirmed ?? [])];
  return markup`<header>
<h1>Hot-standby conformance record</h1>
<div class="verdict ${TONES[result.verdict]}"><strong>${result.verdict.toUpperCase()}</strong>
<div><p class="tally">${verifiedOverTotal(result)}</p><p>${grounds(result)}</p>${firstDefects(result)}</div></div>
${warnings.map((text) => markup`<p class="caveat">${text}</p>\n`)}
${left.length > 0 && markup`<div class="caveat bad">The pair was left changed:<ul>${left}</ul></div>`}
${particulars(basis(result))}
<h2>Controllers</h2>
${controllers(result)}
<h2>Results by topic</h2>
${resultsByTopic(result)}
</header>`;
}
