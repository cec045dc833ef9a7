import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { formatDate } from '../../models/vocabulary/text';
import { markup, type Markup } from '../markup';
import {
  countOf,
  coverageOf,
  groundsOf,
  nounOf,
  rigTimeOf,
  scopeOf,
  sittingsOf,
  stepsOf,
  verifiedOverTotal,
} from '../run-text';
import { capitalised, formatDuration } from '../wording';

const TONES = { pass: 'good', fail: 'bad', inconclusive: 'unsure' } as const;

/** What a reader who signs must not overlook. */
function caveats({ system, cover, shard }: RunResult): string[] {
  return [
    system.kind === 'reference' &&
      'No controller was tested. The system was the built-in reference, a simulation of the pair.',
    system.kind === 'emulator' && 'No controller was tested. The system was an emulator.',
    cover === 'watch' && 'This was a passive watch. Nothing was provoked, so the verdict covers only what was seen.',
    cover === 'replay' && 'This was the replay of one saved sequence. The verdict covers that sequence alone.',
    shard !== undefined && shard.of > 1 && `This is shard ${shard.index} of ${shard.of}, and only a part of the run.`,
  ].filter((text) => text !== false);
}

function basis(result: RunResult, version: string): [string, string | undefined][] {
  const watched = result.cover === 'watch';
  const notRun = countOf(result, 'not run');
  const where = watched ? 'listed in matrix.csv' : 'listed below';
  return [
    ['System', [result.system.name, result.system.address].filter(Boolean).join(' at ')],
    ['Family', result.family],
    ['Started', formatDate(result.startedAt)],
    ['Model version', result.modelVersion],
    ['Duration', formatDuration(result.durationMs / 1000)],
    ['Harness', `hsby ${version}`],
    ['Scope', capitalised(scopeOf(result))],
    ['Seed', watched ? undefined : String(result.seed)],
    ['Coverage', watched ? undefined : coverageOf(result)],
    ['Steps', watched ? undefined : stepsOf(result)],
    ['Not run', notRun === 0 ? 'Nothing that was asked for' : `${counted(notRun, nounOf(result))}, ${where}`],
    ['Rig time', watched ? undefined : rigTimeOf(result)],
    ['Sittings', sittingsOf(result)],
  ];
}

export function opening(result: RunResult, version: string): Markup {
  const left = result.leftChanged.map((text) => markup`<li>${text}</li>`);
  return markup`<header>
<h1>Hot-standby conformance record</h1>
<div class="verdict ${TONES[result.verdict]}"><strong>${result.verdict.toUpperCase()}</strong>
<div><p class="tally">${verifiedOverTotal(result)}</p><p>${groundsOf(result)}</p></div></div>
${[...caveats(result), ...(result.unconfirmed ?? [])].map((text) => markup`<p class="caveat">${text}</p>\n`)}
${left.length > 0 && markup`<div class="caveat bad">The pair was left changed:<ul>${left}</ul></div>`}
<dl>${basis(result, version).map(([name, value]) => value !== undefined && markup`<dt>${name}</dt><dd>${value}</dd>\n`)}</dl>
</header>`;
}
