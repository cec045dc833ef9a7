/** The live page: a document of empty regions, and what each holds in a given state. */
import type { PanelUpdate } from '../../engine/contracts/panel-protocol';
import type { PanelState } from '../../engine/contracts/panel-state';
import { markup, type Content } from '../markup';
import { controls } from './controls';
import { explanation } from './explanation';
import { interjections, prompt } from './operator';
import { headline, picture } from './picture';
import { ending, figures, progress } from './results';
import { headlineOf } from './roles';
import { log, timeline } from './timeline';

const KINDS = { reference: 'simulated', emulator: 'emulated', rig: 'real controllers', log: 'recorded' };

function title({ command, pair }: PanelState): Content {
  return markup`<code>hsby ${command}</code> ${pair && markup`${pair.name} <small>${pair.family}, ${KINDS[pair.kind]}</small>`}`;
}

const REGIONS = {
  ...{ title, ending, prompt, headline, picture, timeline, log },
  ...{ explanation, controls, progress, interjections, figures },
};

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E" +
  "%3Cpath d='M0 2h7v12H0z' fill='%2317803d'/%3E%3Cpath d='M9 2h7v12H9z' fill='%231f63c6'/%3E%3C/svg%3E";

export const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>hsby</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="style.css">
<script defer src="morphdom.js"></script>
<script type="module" src="script.js"></script>
</head>
<body>
<svg class="unseen" aria-hidden="true"><pattern id="hatching" width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="8" height="8" fill="#eef1f4"/><rect width="3" height="8" fill="#d3d9e0"/></pattern></svg>
<header class="top"><h1 id="title">hsby</h1><p id="connection" role="status">Connecting…</p></header>
<noscript>This page needs JavaScript.</noscript>
<main>
<div class="calls"><div id="ending" aria-live="polite"></div><div id="prompt"></div></div>
<section class="card pair"><div id="headline" aria-live="polite"></div><div id="picture"></div></section>
<div class="side">
<section class="card" id="explanation"></section>
<section class="card" id="controls"></section>
<section class="card" id="progress"></section>
<section class="card" id="interjections"></section>
<section class="card" id="figures"></section>
</div>
<div class="past"><section class="card" id="timeline"></section><section class="card" id="log"></section></div>
</main>
<p id="message" role="alert"></p>
</body>
</html>
`;

export function updateOf(state: PanelState): PanelUpdate {
  const regions = Object.entries(REGIONS).map(([id, render]) => [id, markup`${render(state)}`.text] as const);
  const news = state.ending ? (state.ending.verdict ?? 'Ended') : state.prompt ? 'Your turn' : undefined;
  return {
    title: `${news ?? headlineOf(state.sight).text} · hsby ${state.command}`,
    regions: Object.fromEntries(regions),
    mayPlan: state.progress !== undefined && !state.prompt,
    hasEnded: state.ending !== undefined,
  };
}
