/** What goes wrong on a bench. Each mishap says which rigs it can befall, and whether it clears by itself. */
import { defaultMap } from '../../adapters/m580/driver/map';
import { COMMAND, TARGET } from '../../adapters/m580/shim/protocol';
import { sleep } from '../../adapters/virtual/time';

const BLOCK = defaultMap(1000, false);
export const MAILBOX = {
  ticket: BLOCK.ticket.offset,
  command: BLOCK.command.offset,
  release: COMMAND.release,
  target: TARGET,
};
const INTRUSIONS = /^(power-o.*:[AB]|link:(up|down)|ring:|key-.:(run|offline)|(stop|run|halt|swap|offline|online):)/;

const hasRelays = ({ kind }) => kind.startsWith('relays');

const hasCablesByHand = ({ kind, family }) => kind === 'operator' && family.startsWith('m580');

/** True once: at the call with this number, counted from 0. */
function onCall(number) {
  let calls = 0;
  return () => calls++ === number;
}

/** Has a hook of the bench go wrong on top of whatever goes wrong there already. */
function also(bench, hook, happens, trial) {
  const earlier = bench[hook];
  bench[hook] = (...args) => (happens(...args) ? (trial.struck = true) : earlier(...args));
}

function slip(trial, happens, instead = () => undefined) {
  const earlier = trial.bench.operator;
  trial.bench.operator = (event) => (happens(event) ? ((trial.struck = true), instead(event)) : earlier(event));
}

function later(trial, act) {
  void sleep(5000 + trial.random.below(25_000)).then(() => trial.isOver || act());
}

function forAWhile(trial, isLost) {
  let until = 0;
  also(trial.bench, 'isLost', (request) => performance.now() < until && isLost(request), trial);
  later(trial, () => (until = performance.now() + 1000 + trial.random.below(7000)));
}

function pullAnotherCable(trial) {
  const isDue = onCall(trial.random.below(2));
  const other = () => {
    const event = trial.random.pick(['link:down', 'ring:split', 'ring:a-no-drops', 'ring:b-isolated']);
    trial.intrusions.push({ event, at: performance.now() });
    return event;
  };
  slip(trial, (event) => /^(link|ring)/.test(event) && isDue(), other);
}

export const MISHAPS = {
  'another hand': {
    clears: true,
    befall(trial) {
      const { bench, random, rig } = trial;
      const events = bench.model.suites.find(({ name }) => name === 'roles').events.filter((it) => INTRUSIONS.test(it));
      later(trial, () => {
        const event = random.pick(events);
        if (!bench.intrude(event, rig.kind)) return;
        trial.struck = true;
        const isRecorded = rig.kind === 'protocol' || (hasRelays(rig) && /^(power|link)/.test(event));
        trial.intrusions.push({ event, at: performance.now(), isRecorded });
      });
    },
  },
  'the operator slips once': {
    clears: true,
    fits: ({ kind }) => kind === 'operator',
    befall: (trial) => slip(trial, onCall(trial.random.below(4))),
  },
  'the operator pulls another cable': { clears: true, fits: hasCablesByHand, befall: pullAnotherCable },
  'the operator pulls another cable, and never looks': {
    fits: hasCablesByHand,
    befall(trial) {
      trial.bench.looks = () => false;
      pullAnotherCable(trial);
    },
  },
  'the operator never does it': {
    fits: ({ kind }) => kind === 'operator',
    befall(trial) {
      const verb = trial.random.pick(['link', 'ring', 'power-on', 'power-off', 'key']);
      slip(trial, (event) => event.startsWith(verb));
    },
  },
  'a command fails once': {
    clears: true,
    fits: ({ kind }) => kind === 'commands',
    befall: (trial) => also(trial.bench, 'commandFails', onCall(trial.random.below(4)), trial),
  },
  'a command always fails': {
    fits: ({ kind }) => kind === 'commands',
    befall(trial) {
      const verb = trial.random.pick(['power-on', 'power-off', 'link:up', 'run']);
      also(trial.bench, 'commandFails', (event) => event.startsWith(verb), trial);
    },
  },
  'a relay sticks once': {
    clears: true,
    fits: hasRelays,
    befall: (trial) => also(trial.bench, 'isStuck', onCall(trial.random.below(3)), trial),
  },
  'a relay sticks for good': {
    fits: hasRelays,
    befall(trial) {
      const [stuck, begins] = [trial.random.below(3), onCall(trial.random.below(2))];
      let has = false;
      also(trial.bench, 'isStuck', (coil) => coil === stuck && (has ||= begins()), trial);
    },
  },
  'the read-back is wrong': {
    fits: hasRelays,
    befall(trial) {
      const shown = trial.random.below(2);
      trial.struck = true;
      trial.bench.readBack = () => shown;
    },
  },
  'the line is noisy': { clears: true, befall: (trial) => forAWhile(trial, () => trial.random.below(4) === 0) },
  "the harness's cable is out": {
    clears: true,
    befall(trial) {
      const out = trial.random.pick(['A', 'B', trial.rig.kind === 'protocol' ? 'fixture' : 'relays']);
      forAWhile(trial, ({ place }) => place === out);
    },
  },
  'B is of another pair': { crossed: true, befall: (trial) => (trial.struck = true) },
  'another harness': {
    fits: ({ family }) => family.startsWith('m580'),
    befall: (trial) => later(trial, () => trial.bench.useTicket(MAILBOX) && (trial.struck = true)),
  },
  'Ctrl-C': { befall: (trial) => later(trial, () => ((trial.struck = true), trial.interrupt.abort())) },
  'kill -9, then --resume': {
    clears: true,
    befall: (trial) => later(trial, () => ((trial.struck = true), trial.kill())),
  },
};
