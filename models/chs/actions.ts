import type { Event } from './events';
import type { Family } from './family';
import { type Controller, DEFAULT_COMMAND, type Pair, copyOf, runBitOf, works } from './state';

/** The controllers that an event acts on: the one that it names, or both. */
export function targetsOf(pair: Pair, { side }: Event): Controller[] {
  return side ? [pair[side]] : [pair.A, pair.B];
}

/** What the command register of a controller holds after the event. */
export function commanded(pair: Pair, event: Event & { verb: 'command' }, { command }: Controller): number {
  const bit = event.bit ?? runBitOf(pair[event.side ?? 'A']);
  return event.set ? command | bit : command & ~bit;
}

function start(family: Family, controller: Controller): void {
  controller.role = 'offline';
  if (family !== '984') controller.command = DEFAULT_COMMAND;
}

function actOnController(family: Family, self: Controller, event: Event): void {
  switch (event.verb) {
    case 'power-on':
    case 'restart':
    case 'download':
    case 'firmware':
      return start(family, self);
    case 'power-off':
    case 'repair':
      return void Object.assign(self, { role: 'off', fault: 'none', keyRuns: self.key === 'run' });
    case 'fail':
      return void Object.assign(self, { role: event.fault === 'cpu' ? 'off' : 'offline', fault: event.fault });
    case 'switch':
      return void (self.designation = event.designation);
    case 'key':
      self.key = event.key;
      if (event.key !== 'xfer') self.keyRuns = event.key === 'run';
      return;
    case 'update':
      return void Object.assign(self, { role: 'offline', key: event.key, keyRuns: event.key === 'run' });
  }
}

function actOnPair(family: Family, pair: Pair, event: Event): void {
  const fromPc = family === 'quantum-iec' ? 'copied' : 'equal';
  switch (event.verb) {
    case 'link':
      return void (pair.link = event.link);
    case 'command':
      for (const each of [pair.A, pair.B]) if (works(each)) each.command = commanded(pair, event, each);
      return;
    case 'modify':
      return void (pair.programs = 'edited');
    case 'download':
      return void (pair.programs = event.foreign ? 'foreign' : fromPc);
    case 'firmware':
      pair.execsDiffer = !pair.execsDiffer;
      if (pair.programs === 'equal') pair.programs = fromPc;
      if (family === 'quantum-iec') pair.behind ??= event.side;
      return;
    case 'update':
      pair.programs = 'equal';
      pair.A.command = pair.B.command = pair[event.side === 'A' ? 'B' : 'A'].command;
  }
}

/** A copy of the pair with the event done to it, before any rule has reacted. */
export function acted(family: Family, before: Pair, event: Event): Pair {
  const pair = copyOf(before);
  for (const controller of targetsOf(pair, event)) actOnController(family, controller, event);
  actOnPair(family, pair, event);
  return pair;
}
