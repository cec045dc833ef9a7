import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openBench as openChs } from '../../../adapters/chs/simulation';
import { openBench as openM580, type Bench } from '../../../adapters/m580/simulation';
import type { BlindFault } from '../../../adapters/simulation/blind-fault';
import type { SimulatedBench } from '../../../adapters/simulation/reference-family';
import { blindFaultsOf, faultsOf } from '../../../adapters/simulation/references';
import { chooseReference } from '../../../cli/flags/system-flags';
import type { Facts } from '../../../models/contract';

const HOLD_SECONDS: Readonly<Record<string, number>> = { 'hold:1min': 60, 'hold:12min': 720 };
const POLL_MS = 100;
/** Four polls span 300 ms. */
const LEAST_POLLS = 4;

const M580_SHOWS =
  /^([AB]\.(role|takeovers|waits|address|exchanged|unexchanged|trails|[A-Z][A-Z_.]+)|main|mainPlusOne|DATA_[A-Z_]+)$/;
const QUANTUM_SHOWS = /^([AB]\.(role|command|status\.\w+|transferred|nontransfer)|reverse\.arrived)$/;

interface Step {
  readonly settled: Facts;
  readonly polls: readonly Facts[];
}

/** The words of an M580 that is not running are not its present ones. */
function shownOf(family: string, facts: Facts): Facts {
  const runs = (side: string): boolean => ['primary', 'standby', 'wait'].includes(String(facts[`${side}.role`]));
  const shows = (field: string): boolean =>
    family === 'quantum'
      ? QUANTUM_SHOWS.test(field)
      : M580_SHOWS.test(field) && (!/^[AB]\.(?!role)/.test(field) || runs(field.charAt(0)));
  return Object.fromEntries(Object.entries(facts).filter(([field]) => shows(field)));
}

/** `trails` stands for the shim's `count`, which a standby has from its primary. */
function pollInto(polls: Facts[], bench: Bench): void {
  const { clock, controllers } = bench.pair;
  const { A, B } = controllers;
  const timer = clock.watchdog(() => {
    const trails = B.role === 'standby' && A.memory.headCount - B.memory.headCount > 2;
    polls.push(shownOf('m580', { ...bench.observe(), 'B.trails': trails }));
    timer.start(POLL_MS);
  });
  timer.start(POLL_MS);
}

/** The steps of `shownBy`, and the pair 5 s later. A Quantum pair counts as settled while a transient still lasts. */
function play(family: string, { kind, shownBy }: BlindFault, fault?: string): { steps: Step[]; later: Facts } {
  const polls: Facts[] = [];
  const isPolled = family === 'm580' && kind === 'transient';
  // With a first section, no scan is left out.
  const m580 = family === 'm580' && openM580('m580', { fault, firstSection: isPolled ? () => undefined : undefined });
  if (m580 && isPolled) pollInto(polls, m580);
  const bench: SimulatedBench = m580 || openChs('quantum', { fault });
  const steps = shownBy.map((event) => {
    const seconds = HOLD_SECONDS[event];
    if (seconds === undefined) assert.equal(bench.refusal?.(event), undefined);
    const facts = seconds === undefined ? bench.apply(event) : bench.hold?.(seconds);
    return { settled: shownOf(family, facts ?? {}), polls: polls.splice(0) };
  });
  if (kind === 'transient') bench.hold?.(5);
  return { steps, later: shownOf(family, bench.observe()) };
}

/** The fields that settle on another value, or that have a passing one for 300 ms longer than on the sound pair. */
function differences(faulty: Step, sound: Step): string[] {
  const fields = Object.keys({ ...sound.polls.at(-1), ...sound.settled, ...faulty.settled });
  return fields.filter((field) => {
    const right = sound.settled[field] ?? sound.polls.at(-1)?.[field];
    const wrongPolls = ({ polls }: Step): number =>
      polls.filter((poll) => poll[field] !== undefined && poll[field] !== right).length;
    return faulty.settled[field] !== sound.settled[field] || wrongPolls(faulty) - wrongPolls(sound) >= LEAST_POLLS;
  });
}

const SET_SIZES = { m580: { first: 40, second: 20 }, quantum: { first: 20, second: 10 } };

for (const [family, { first, second }] of Object.entries(SET_SIZES)) {
  describe(`the blind faults of ${family}`, () => {
    const faults = blindFaultsOf(family);

    it('have names of their own, which --fault accepts and faultsOf does not list', () => {
      const names = faults.map(({ name }) => name);
      assert.equal(new Set(names).size, first + second);
      assert.deepEqual(
        faultsOf(family)
          .map(({ name }) => name)
          .filter((name) => names.includes(name)),
        [],
      );
      for (const fault of names) assert.equal(chooseReference(family, { fault }).fault, fault);
    });

    it('end with the second set, in which each has a source', () => {
      const secondSet = faults.filter(({ set }) => set === 2);
      assert.deepEqual(secondSet, faults.slice(first));
      for (const { name, source } of secondSet) assert.ok(source, name);
    });

    for (const fault of faults) {
      it(`${fault.name} shows in what Modbus can read, at the last of its events`, () => {
        const [faulty, sound] = [play(family, fault, fault.name), play(family, fault)];
        const differing = faulty.steps.map((step, at) => differences(step, sound.steps[at] ?? step));
        assert.notDeepEqual(differing.pop(), []);
        assert.deepEqual(differing.flat(), []);
        if (fault.kind === 'transient') assert.deepEqual(faulty.later, sound.later);
      });
    }
  });
}
