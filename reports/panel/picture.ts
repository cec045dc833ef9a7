/** The pair as it stands: two racks, the link between them, and the remote I/O below. */
import type { PanelState, ShownPair } from '../../engine/contracts/panel-state';
import type { Fact, Side } from '../../models/contract';
import { lasting } from '../../models/vocabulary/durations';
import { SIDES } from '../../models/vocabulary/sides';
import { markup, type Content, type Markup } from '../markup';
import { addresses } from './addresses';
import { button, controlFor } from './button';
import { CABLE_WORDS, linkInWords, ringCable, ringJoins, seesDrop, strandTo, trunkFrom } from './cable-states';
import { hardwareOf, type Hardware } from './hardware';
import { rack } from './rack';
import { headlineOf, type Look } from './roles';

/** A look that is older than this says how old it is. */
const FRESH_MS = 3000;

/** The order that the operator has for one of these cables. */
function orderFor({ prompt }: PanelState, ...cables: string[]): Markup | undefined {
  const move = prompt?.cables.find(({ cable }) => cables.includes(cable));
  return move && markup`<b class="order">${move.move === 'pull' ? 'Unplug' : 'Plug in'}</b>`;
}

function link(state: PanelState, { link: name }: Hardware): Content {
  if (name === undefined) return false;
  const strands = SIDES.map((side) => {
    const marked = orderFor(state, 'link', `linkTo${side}`) && 'marked';
    return markup`<i class="wire to-${side} ${strandTo(state, side)} ${marked}"></i>`;
  });
  const own = state.pair?.cableNames?.link;
  const content = markup`<span class="name">${name}${own && markup`<small>${own}</small>`}</span>${strands}<span class="state">${linkInWords(state)}</span>${orderFor(state, 'link', 'linkToA', 'linkToB')}`;
  const isUp = state.bench?.setting?.link === 'up';
  const control = controlFor(state, isUp ? 'link:down' : 'link:up');
  if (!control) return markup`<div id="link" class="cable link">${content}</div>`;
  const label = `${isUp ? 'Pull' : 'Plug in'} the ${name} (${linkInWords(state)})`;
  const options = { id: 'link', classes: 'cable link', label, refusal: control.refusal };
  return button({ kind: 'event', event: control.event }, content, options);
}

function cableOfRing(state: PanelState, number: 1 | 2 | 3 | 4): Markup {
  const [cable, now] = [`ring${number}`, ringCable(state, number)];
  const [order, own] = [orderFor(state, cable), state.pair?.cableNames?.[cable]];
  const classes = `cable ${number % 2 === 0 ? 'upright' : 'level'} ${cable}`;
  const words = markup`<span class="state ${now !== 'pulled' && now !== 'silent' && 'unseen'}">${CABLE_WORDS[now]}</span>`;
  const content = markup`<i class="wire ${now} ${order && 'marked'}"></i><span class="tag"><span class="unseen">Ring cable </span>${number}</span><span class="beside">${own && markup`<small>${own}</small>`}${words}${order}</span>`;
  if (!controlFor(state, 'ring:one-break')) return markup`<div id="${cable}" class="${classes}">${content}</div>`;
  const label = `${now === 'pulled' ? 'Plug in' : 'Pull'} ring cable ${number} (${CABLE_WORDS[now]})`;
  return button({ kind: now === 'pulled' ? 'plug' : 'pull', cable }, content, { id: cable, classes, label });
}

function drop(name: string, place: string, look: Look): Markup {
  return markup`<div class="drop ${place} ${look}"><span class="cards" aria-hidden="true"><i></i><i></i><i></i><i></i></span>${name}</div>`;
}

/** `outputs` says that some drop is driven. Which of them are follows only from cables that are known. */
function lookOfDrop({ bench, sight }: PanelState, outputs: Fact | undefined, side?: Side): Look {
  if (outputs !== 'driven') return outputs === 'fallback' ? 'bad' : 'unknown';
  if (!bench?.isComplete) return 'unknown';
  const isSplit = bench.pulled.includes('ring1') && bench.pulled.includes('ring3');
  return isSplit && side && sight?.facts[`${side}.drivesOutputs`] !== true ? 'bad' : 'good';
}

function outputsInWords(outputs: Fact | undefined): string {
  if (outputs === 'driven') return 'Outputs are being driven.';
  return outputs === 'fallback' ? 'The outputs are in fallback.' : 'The outputs cannot be seen.';
}

function ringInWords(state: PanelState, { project }: ShownPair): string[] {
  const joins = project?.ringLink === false ? undefined : ringJoins(state);
  const sights = SIDES.filter(() => project?.drops !== 0).flatMap((side) => {
    const sees = seesDrop(state, side);
    return sees === undefined ? [] : [`${side} sees ${sees ? 'a' : 'no'} drop.`];
  });
  return [
    ...(joins === undefined ? [] : [joins ? 'The ring joins A and B.' : 'No partner answers over the ring.']),
    ...sights,
    ...(state.bench?.isComplete ? [] : ['One break would not show.']),
  ];
}

function ring(state: PanelState, pair: ShownPair): Markup {
  const { drops, ringLink } = pair.project ?? {};
  const outputs = state.sight?.facts[drops === 0 ? 'devices' : 'outputs'];
  const boxes =
    drops === 0 || drops === 1
      ? drop(drops === 0 ? 'Distributed equipment' : 'Drop', 'across', lookOfDrop(state, outputs))
      : [
          drop('First drop', 'side-A', lookOfDrop(state, outputs, 'A')),
          cableOfRing(state, 3),
          drop('Last drop', 'side-B', lookOfDrop(state, outputs, 'B')),
        ];
  return markup`${ringLink !== false && cableOfRing(state, 1)}${cableOfRing(state, 2)}${cableOfRing(state, 4)}${boxes}
<p class="caption">${[outputsInWords(outputs), ...ringInWords(state, pair)].join(' ')}</p>`;
}

function trunk(state: PanelState, { junction = 'Remote I/O' }: Hardware): Markup {
  const states = { A: trunkFrom(state, 'A'), B: trunkFrom(state, 'B') };
  const drivers = SIDES.filter((side) => states[side] === 'good');
  const isSeen = SIDES.every((side) => states[side] !== 'unknown');
  const shared = drivers.length > 0 ? 'good' : isSeen ? 'idle' : 'unknown';
  const says =
    drivers.length > 0
      ? `${drivers.join(' and ')} ${drivers.length > 1 ? 'both drive' : 'drives'} the remote I/O.`
      : isSeen
        ? 'No controller drives the remote I/O.'
        : 'Who drives the remote I/O cannot be seen.';
  const branches = SIDES.map((side) => markup`<i class="branch from-${side} ${states[side]}"></i>`);
  return markup`<div class="trunk">${branches}<span class="junction">${junction}</span><i class="stem ${shared}"></i></div>
${drop('Remote drops', 'middle', drivers.length === 1 ? 'good' : drivers.length > 1 || isSeen ? 'bad' : 'unknown')}<p class="caption">${says}</p>`;
}

/** A simulated pair changes only when it is told to. */
function ageOf({ sight, pair, now }: PanelState): number {
  return sight && pair?.kind !== 'reference' ? now - sight.at : 0;
}

export function headline(state: PanelState): Markup {
  const { look, text } = state.pair ? headlineOf(state.sight) : { look: 'unknown', text: 'Opening the pair' };
  const isOld = ageOf(state) > FRESH_MS;
  return markup`<h2 class="headline ${isOld ? 'unknown' : look}"><span>${text}${isOld && markup` <small>when last read</small>`}</span></h2>`;
}

export function picture(state: PanelState): Content {
  const { pair, sight, controls } = state;
  if (!pair) return false;
  const hardware = hardwareOf(pair.family);
  const age = ageOf(state);
  const why = state.progress?.isPlanning && !state.ending && 'The pair is not read while hsby plans. ';
  return markup`<div class="bench io-${hardware.io}">${addresses(sight, hardware)}
${rack(state, hardware, 'A')}${link(state, hardware)}${rack(state, hardware, 'B')}
${hardware.io === 'ring' ? ring(state, pair) : trunk(state, hardware)}</div>
${age > FRESH_MS && markup`<p class="age">${why}Last read ${lasting(age - (age % 1000))} ago. It may have changed since.</p>`}
${controls && markup`<p class="hint">Click a power supply or a cable, or send a command.</p>`}`;
}
