/** A test bench of any family in virtual time, on which things go wrong. It knows the truth about its pair. */
import { readRig } from '../../adapters/rig/file/read-rig';
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { fixtureBank } from '../../adapters/fixtures/protocol-bank';
import { REGISTER, wordsOfText } from '../../adapters/fixtures/protocol';
import { MemoryBank } from '../../adapters/modbus/bank';
import { rigFamily } from '../../adapters/families';
import { openRig } from '../../adapters/rig/open-rig';
import { markedBank } from '../../adapters/serve/marked-bank';
import { modelOf } from '../../models/families';
import { divertClients, replyOf, SILENT } from '../../adapters/virtual/lines';
import { sleep } from '../../adapters/virtual/time';
import { scratch } from '../hsby';

const PLACES = ['A', 'B', 'main', 'mainPlusOne', 'turnedA', 'turnedB', 'fixture', 'relays', 'strangerB'];
const FILE = join(scratch(), 'rig.json');
/** By coil: the event when it is on, and when it is off. */
const COILS = [
  ['power-on:A', 'power-off:A'],
  ['power-on:B', 'power-off:B'],
  ['link:up', 'link:down'],
];
/** What a person at the bench can do at all, by the role of the controller. */
const NEEDS_ROLE = {
  'power-on': /off/,
  'power-off': /^(?!off$)/,
  stop: /primary|standby|wait/,
  halt: /primary|standby|wait/,
  run: /stop/,
  init: /halt/,
  reset: /error/,
};
const OPERATOR_MS = 1500;

const MOST_REMEMBERED = 400_000;
const models = new Map();

/** The family's model with its pure steps remembered, since thousands of runs search the same states. */
function rememberingModel(family) {
  const model = modelOf(family);
  const steps = new Map();
  const step = (state, event) => {
    const key = `${model.key(state)} ${event}`;
    if (steps.size >= MOST_REMEMBERED) steps.clear();
    return steps.get(key) ?? steps.set(key, model.step(state, event)).get(key);
  };
  return models.get(family) ?? models.set(family, { ...model, step }).get(family);
}

let current: Bench;

divertClients(({ port, unit }, request) =>
  current.exchange({ place: PLACES[port % 10], sitting: Math.floor(port / 10), unit, ...request }),
);

Object.assign(childProcess, {
  spawn(_program, [event]) {
    const child = Object.assign(new EventEmitter(), { stderr: new PassThrough(), kill: () => undefined });
    void current.command(event).then((status) => child.emit('exit', status));
    return child;
  },
});

export class Bench {
  readonly model;
  readonly emulation;
  readonly writes = [];
  readonly notices = [];
  readonly prompts = [];
  /** What was really done, by the harness's fixtures or by another hand. */
  readonly done = [];
  /** What the operator does when asked for an event: that, another, or nothing. */
  operator = (event) => event;
  /** Whether the operator, asked to look over the bench, really does. */
  looks = () => true;
  commandFails = () => false;
  isStuck = () => false;
  readBack = (_, on) => on;
  isLost = () => false;
  /** Called before each write, command and prompt of the harness. */
  onAction = () => undefined;
  /** Each sitting reaches the bench at ports of its own, so that nothing of a killed one is answered. */
  sitting = 1;
  /** The parts of the setting that a person could see to have been moved against the run's will, with their values. */
  private strays = [];
  private readonly coils = new MemoryBank(8);
  private readonly fixture;
  private readonly stranger;
  private readonly options;
  private syncedAt = performance.now();

  constructor(options = {}) {
    const { family = 'm580', after = ['power-on:both'], fault, variant, seed, isCrossed } = (this.options = options);
    this.model = rememberingModel(family);
    this.emulation = rigFamily(family).emulate({ fault, variant, seed });
    for (const event of after) this.emulation.settleAfter(event);
    if (isCrossed) {
      this.stranger = rigFamily(family).emulate({ seed: seed + 1 });
      this.stranger.settleAfter('power-on:both');
      this.stranger.advance(60_000);
    }
    this.fixture = fixtureBank({
      emulator: options.marked === true,
      events: this.model.events.map(({ name }) => name).filter((name) => this.emulation.offers(name)),
      setting: () => this.emulation.setting(),
      apply: async (event) => ({ done: true, facts: await this.perform(event) }),
    });
    this.coils.coil.set(COILS.map((_, coil) => this.contact(coil)));
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- one bench at a time answers the clients
    current = this;
  }

  roleOf(side) {
    this.sync();
    const { pair } = this.emulation.bench;
    if (this.emulation.setting()[`${side}.power`] === 'off') return 'off';
    return (pair.controllers ?? pair)[side].role;
  }

  get primaries() {
    return ['A', 'B'].filter((side) => this.roleOf(side) === 'primary').length;
  }

  /** The emulator's own word on all that a run must put back. */
  get truth() {
    return { ...this.emulation.setting(), 'A.role': this.roleOf('A'), 'B.role': this.roleOf('B') };
  }

  /** The rig file's keys for one way of working the bench. */
  fixtures(kind) {
    const at = (place) => ({ address: `127.0.0.1:${10 * this.sitting + PLACES.indexOf(place)}` });
    const relay = (coil, on) => ({
      coils: { [`%M${coil}`]: on },
      ...(kind === 'relays with feedback' && { feedback: { [`%I${coil}`]: on } }),
    });
    const relays = COILS.flatMap(([on, off], coil) => [
      [on, relay(coil, true)],
      [off, relay(coil, false)],
    ]);
    const each = (action) => {
      const events = this.model.events.map(({ name }) => name);
      const byHand = /^(power-|link:(up|down)|ring:|key-.:(run|offline)|(stop|run|halt|init):)/;
      return { fixtures: Object.fromEntries(events.filter((it) => byHand.test(it)).map((it) => [it, action])) };
    };
    const keys = {
      protocol: { fixture: at('fixture') },
      operator: each('operator'),
      commands: each({ command: [process.execPath, '{event}'] }),
    }[kind] ?? { relays: { bench: at('relays') }, fixtures: Object.fromEntries(relays) };
    const moving = this.emulation.ports.includes('main') && this.model.family.startsWith('m580');
    return {
      ...keys,
      controllers: { A: at('A'), B: at(this.stranger ? 'strangerB' : 'B') },
      ...(moving && this.options.main && { main: at('main'), mainPlusOne: at('mainPlusOne') }),
    };
  }

  async open(kind, keys = {}, options = {}) {
    const { rigFile } = this.emulation;
    const { family } = this.model;
    const older = !family.startsWith('m580') && {
      map: { signals: { ...rigFile.map.signals, command: '400005' } },
      layoutConfirmed: family === '984' || undefined,
    };
    const timeouts = { ...rigFile.timeouts, settleMs: 8000, startMs: 4000, pollMs: 500 };
    writeFileSync(FILE, JSON.stringify({ family, ...rigFile, ...older, timeouts, ...this.fixtures(kind), ...keys }));
    const input = new PassThrough();
    const output = new Writable({ write: (text, _, next) => (void this.prompt(String(text), input), next()) });
    const onNotice = (text) => this.notices.push(text);
    return openRig(readRig(FILE, modelOf), {
      allowWrites: true,
      model: modelOf(family),
      terminal: { input, output },
      onNotice,
      ...options,
    });
  }

  /** Somebody else does this: through the fixture, the relay board, or by hand. */
  intrude(event, through = 'hand') {
    const coil = COILS.findIndex((events) => events.includes(event));
    if (!this.isPossible(event)) return false;
    if (through === 'protocol') {
      const sequence = this.fixture.read('holding', REGISTER.acknowledged, 1)[0] + 1;
      return !this.fixture.write('holding', REGISTER.sequence, [sequence, ...wordsOfText(event, 32)]);
    }
    if (through.startsWith('relays') && coil >= 0) this.coils.coil[coil] = Number(COILS[coil][0] === event);
    void this.performAmiss(event);
    return true;
  }

  /** A harness on another machine has the primary's shim take a command that changes nothing. */
  useTicket(map) {
    const side = ['A', 'B'].find((each) => this.roleOf(each) === 'primary');
    const bank = side && this.emulation.bank(side);
    if (!bank) return false;
    const [ticket] = bank.read('holding', map.ticket, 1);
    return !bank.write('holding', map.command, [map.release, map.target[side], ticket]);
  }

  async command(event) {
    this.onAction();
    await sleep(100);
    if (this.commandFails(event)) return 1;
    await this.perform(event);
    return 0;
  }

  async exchange(request) {
    await sleep(2);
    if (request.sitting !== this.sitting) await new Promise(() => undefined);
    this.sync();
    const sentAt = performance.now();
    if (this.isLost(request)) return SILENT;
    if (request.values) {
      this.writes.push(request);
      this.onAction();
    }
    return { ...replyOf(this.bankAt(request), request), sentAt, receivedAt: performance.now() };
  }

  private bankAt({ place, unit }) {
    if (place === 'strangerB') return this.stranger.bank('B', unit);
    if (place === 'relays') return this.relays();
    const bank = place === 'fixture' ? this.fixture : this.emulation.bank(place, unit);
    return bank && this.options.marked ? markedBank(bank, () => ({ speed: 1, clock: this.emulation.now })) : bank;
  }

  private relays() {
    const range = (offset, count, read) => Array.from({ length: count }, (_, at) => read(offset + at));
    return {
      read: (table, offset, count) =>
        range(offset, count, (coil) =>
          table === 'coil' ? this.readBack(coil, this.coils.coil[coil]) : this.contact(coil),
        ),
      write: (table, offset, values) => {
        values.forEach((on, at) => this.isStuck(offset + at) || void this.perform(COILS[offset + at][on ? 0 : 1]));
        return this.coils.write(table, offset, values);
      },
    };
  }

  private contact(coil) {
    const setting = this.emulation.setting();
    return Number([setting['A.power'] === 'on', setting['B.power'] === 'on', setting.link === 'up'][coil] ?? false);
  }

  private async prompt(text, input) {
    const [, event] = /\n(\S+): .*\nType "done"/.exec(text) ?? [];
    if (!event) return void (text.includes('\nType "') && (await sleep(OPERATOR_MS), input.write(this.answerTo(text))));
    this.prompts.push(event);
    this.onAction();
    await sleep(OPERATOR_MS);
    const really = this.operator(event);
    if (really) await (really === event ? this.perform(event) : this.performAmiss(really));
    input.write('done\n');
  }

  /** The operator sees what stands wrong at that moment, never recalls an action left undone, and agrees to all else. */
  private answerTo(question) {
    if (!question.includes('Look over the bench')) return 'yes\n';
    const setting = this.emulation.setting();
    const isAmiss = this.strays.splice(0).some(([name, value]) => setting[name] === value);
    return isAmiss && this.looks() ? 'retry\n' : 'yes\n';
  }

  private performAmiss(event) {
    const before = this.emulation.setting();
    const performed = this.perform(event);
    const moved = Object.entries(this.emulation.setting()).filter(([name, value]) => value !== before[name]);
    if (/^(power-|link:|ring:|key-)/.test(event)) this.strays.push(...moved);
    return performed;
  }

  private isPossible(event) {
    const [verb, side] = event.split(':');
    return !/^[AB]$/.test(side) || (NEEDS_ROLE[verb]?.test(this.roleOf(side)) ?? true);
  }

  private async perform(event) {
    this.sync();
    if (!this.isPossible(event)) return undefined;
    const begun = this.emulation.begin(event);
    if (begun.refused) return undefined;
    this.done.push(event);
    for (; !begun.over(); this.sync()) await sleep(50);
    return begun.facts?.();
  }

  private sync() {
    for (const each of [this.emulation, this.stranger]) each?.advance(performance.now() - this.syncedAt);
    this.syncedAt = performance.now();
  }
}
