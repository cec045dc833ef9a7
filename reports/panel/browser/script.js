// The page's one script. The command renders every region; this puts them in place, and sends back what is clicked.

/** @import { PanelUpdate } from '../../../engine/contracts/panel-protocol' */

/** @type {typeof import('morphdom').default} */
const morph = Reflect.get(window, 'morphdom');

/** The command sends something every second, unless it is planning. */
const SILENT_AFTER_MS = 6000;
const LONGEST_PLANNING_MS = 90_000;
const RETRY_MS = 1000;
const MESSAGE_MS = 8000;

const CONNECTION = {
  live: 'Live',
  planning: 'hsby seems to be planning. The page will catch up.',
  lost: 'No word from hsby. What you see is out of date. Trying again…',
  refused: 'hsby refuses this page. If it was started again, open the address that it printed.',
  ended: 'The command has ended. This is the last that it saw.',
};

/** @type {EventSource | undefined} */
let source;
let silenceTimer = 0;
let messageTimer = 0;

/** @param {string} id */
function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no ${id}.`);
  return element;
}

/** @param {keyof typeof CONNECTION} state */
function showConnection(state) {
  if (document.body.dataset.connection === state) return;
  document.body.dataset.connection = state;
  byId('connection').textContent = CONNECTION[state];
}

/** @param {string} text */
function showMessage(text) {
  clearTimeout(messageTimer);
  byId('message').textContent = text;
  if (text) messageTimer = setTimeout(() => showMessage(''), MESSAGE_MS);
}

/**
 * What the user has typed or unfolded stays as it is.
 * @param {HTMLElement} shown
 * @param {HTMLElement} next
 */
function needsUpdate(shown, next) {
  if (shown instanceof HTMLDetailsElement) next.toggleAttribute('open', shown.open);
  return !(shown instanceof HTMLInputElement) && !shown.isEqualNode(next);
}

/** @param {PanelUpdate} update */
function show({ title, regions }) {
  const [asked, focused] = [document.querySelector('.asked'), document.activeElement];
  for (const [id, html] of Object.entries(regions)) {
    morph(byId(id), `<div>${html}</div>`, { childrenOnly: true, onBeforeElUpdated: needsUpdate });
  }
  document.title = title;
  // An element that is moved loses the focus.
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus({ preventScroll: true });
  // The question takes the focus and none of its buttons does, so that a stray Enter confirms nothing.
  const next = document.querySelector('.asked');
  if (next instanceof HTMLElement && next !== asked && !(document.activeElement instanceof HTMLInputElement)) {
    next.focus();
  }
}

/** @param {number} afterMs */
function reconnect(afterMs) {
  showConnection('lost');
  source?.close();
  clearTimeout(silenceTimer);
  silenceTimer = setTimeout(connect, afterMs);
}

/** @param {MessageEvent<string>} message */
function receive({ data }) {
  /** @type {PanelUpdate} */
  const update = JSON.parse(data);
  show(update);
  showConnection(update.hasEnded ? 'ended' : 'live');
  clearTimeout(silenceTimer);
  if (update.hasEnded) return source?.close();
  // A link that has died, as on a tablet out of range, gives no error. A busy command needs its stream kept.
  silenceTimer = setTimeout(() => {
    showConnection(update.mayPlan ? 'planning' : 'lost');
    silenceTimer = setTimeout(() => reconnect(0), update.mayPlan ? LONGEST_PLANNING_MS : 2 * SILENT_AFTER_MS);
  }, SILENT_AFTER_MS);
}

function connect() {
  const opened = (source = new EventSource('updates'));
  opened.onmessage = receive;
  opened.onerror = () => {
    const isRefused = opened.readyState === EventSource.CLOSED;
    reconnect(isRefused ? 5 * RETRY_MS : RETRY_MS);
    if (isRefused) showConnection('refused');
  };
}

/**
 * Says whether the request was taken. It is never sent twice.
 * @param {string} body
 */
async function send(body) {
  if (document.body.dataset.connection !== 'live') {
    showMessage('Nothing was sent: the page is not connected.');
    return false;
  }
  try {
    const response = await fetch('requests', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
    /** @type {{ refused?: string }} */
    const { refused = '' } = response.ok ? await response.json() : { refused: await response.text() };
    showMessage(refused);
    return response.ok && !refused;
  } catch {
    showMessage('hsby did not answer, so that may or may not have arrived.');
    return false;
  }
}

document.addEventListener('click', ({ target, detail }) => {
  const request = target instanceof Element ? target.closest('button')?.dataset.request : undefined;
  // The second half of a double click would undo the first, or answer the next question.
  if (request !== undefined && detail <= 1) void send(request);
});

document.addEventListener('keydown', (event) => {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
});

document.addEventListener('submit', async (event) => {
  event.preventDefault();
  const input = byId('remark');
  if (!(input instanceof HTMLInputElement) || input.value.trim() === '') return;
  if (await send(JSON.stringify({ kind: 'remark', text: input.value }))) input.value = '';
});

connect();

export {};
