/** The shim. This one definition is printed for the controller, and run by the emulator on every scan. */
import { commands } from './commands';
import {
  CONTROL_BITS,
  COUNTS,
  HALVES,
  isSafetyElement,
  REGISTER_WORDS,
  STATE_BITS,
  STATUS_BITS,
  TASK_STATES,
} from './ddt';
import { flag } from './idioms';
import { SIGNATURE, TRIAL_WORDS, VERSION } from './protocol';
import { tracking } from './tracking';
import {
  above,
  any,
  bit,
  comment,
  convert,
  element,
  repeat,
  set,
  when,
  type Expression,
  type Section,
  type Statement,
  type Variable,
} from './tree';
import { BLOCK, ddt, EXCHANGED, KEPT, OWN, register, SHIM_BITS, SYSTEM } from './variables';

function publishDdt(safety: boolean): Statement[] {
  const each = (names: readonly string[], copy: (name: string, at: number) => Statement): Statement[] =>
    names.flatMap((name, at) => (safety || !isSafetyElement(name) ? [copy(name, at)] : []));
  const bits = (word: Variable<'WORD'>, names: readonly string[], prefix = ''): Statement[] =>
    each(names, (name, at) => set(bit(word, at), flag(prefix + name)));
  const tasks = HALVES.flatMap((half) => TASK_STATES.map((name) => `${half}.${name}`));
  return [
    comment('The DDT.'),
    ...bits(BLOCK.local, STATUS_BITS, 'LOCAL_HSBY_STS.'),
    ...bits(BLOCK.remote, STATUS_BITS, 'REMOTE_HSBY_STS.'),
    ...bits(BLOCK.state, STATE_BITS),
    ...bits(BLOCK.control, CONTROL_BITS),
    ...each(tasks, (name, at) => set(element(BLOCK.tasks, at), convert('INT', ddt('BYTE', name)))),
    ...each(COUNTS, (name, at) => set(element(BLOCK.counts, at), ddt('UINT', name))),
    ...(safety ? [set(BLOCK.mode, SYSTEM.mode)] : []),
  ];
}

const shimBit = (name: (typeof SHIM_BITS)[number], value: Expression<'BOOL'>): Statement =>
  set(bit(BLOCK.shim, SHIM_BITS.indexOf(name)), value);

const publishOwn: Statement[] = [
  comment("On a standby the primary's words have just replaced these, so they are all written again on every scan."),
  set(BLOCK.signature, SIGNATURE),
  set(BLOCK.version, VERSION),
  set(BLOCK.clock, OWN.now),
  set(BLOCK.period, SYSTEM.period),
  set(BLOCK.loop, EXCHANGED.loopIn),
  ...(Object.keys(KEPT) as (keyof typeof KEPT)[]).map((name) => set<'INT' | 'DINT'>(BLOCK[name], KEPT[name])),
  shimBit('enabled', EXCHANGED.enable),
  shimBit('holding', any(OWN.holdsBits, OWN.holdsRegister)),
  shimBit('savingBackup', SYSTEM.saveBackup),
  shimBit('standbyDrivesLoop', above(OWN.strayScans, 0)),
  shimBit('ranLastSection', OWN.ranLast),
  set(OWN.ranLast, false),
  repeat(OWN.index, TRIAL_WORDS, [
    set(element(BLOCK.exchangedValues, OWN.index), element(EXCHANGED.values, OWN.index)),
    set(element(BLOCK.unexchangedValues, OWN.index), element(OWN.values, OWN.index)),
  ]),
  when(OWN.holdsRegister, [
    repeat(OWN.index, REGISTER_WORDS, [
      set(element(BLOCK.remoteRegister, OWN.index), element(register('REMOTE_HSBY_STS'), OWN.index)),
    ]),
  ]),
];

export function firstSection(safety: boolean): Section {
  const heading = [
    comment(`hsby shim, layout ${VERSION}. It must be the first section of MAST, and run in Standby and in Wait too.`),
    comment('Clear Exchange On STBY on HSBY_Own. Commands are obeyed only while HSBY_Enable is TRUE.'),
  ];
  return {
    name: 'HSBY_First',
    statements: [...heading, ...tracking(safety), ...commands, ...publishDdt(safety), ...publishOwn],
  };
}

export const LAST_SECTION: Section = {
  name: 'HSBY_Last',
  statements: [
    comment('hsby shim. Make it the last section of MAST: it shows whether a controller runs every section.'),
    set(OWN.ranLast, true),
  ],
};
