import { join } from 'node:path';
import { PACKAGE_ROOT } from '../adapters/files/package-root';
import { isLed } from '../adapters/operator/by-hand';
import { describeBench, type Bench } from '../adapters/rig/describe-bench';
import { readRig } from '../adapters/rig/file/read-rig';
import { faultsOf, openReference } from '../adapters/simulation/references';
import type { PlannedProcedure, PlannedTest } from '../engine/contracts/procedure';
import type { Applied, System } from '../engine/system';
import type { Facts, Model } from '../models/contract';
import { modelOf } from '../models/families';
import { planProcedure } from '../steps/procedure/plan-procedure';
import { OnSystem } from '../steps/run/on-system';
import type { WrittenScenario } from '../steps/run/scenario';
import { ScenarioRun } from '../steps/run/scenario-run';
import { PROCEDURE_TAG } from '../steps/run/test-result';
import { homesOf } from '../steps/vocabulary/given-state';
import { count, type Section } from './table';

const TWO_HOURS = 7200;

function scenarioOf({ number, title, start, actions }: PlannedTest): WrittenScenario {
  const steps = actions.flatMap(({ says, expected }) => [
    { keyword: 'When', text: says } as const,
    ...expected.map((check) => ({ keyword: 'Then', ...check }) as const),
  ]);
  const place = { file: '', line: number, feature: '', tags: [PROCEDURE_TAG], stepLikeProse: [] };
  return { ...place, name: title, steps: [{ keyword: 'Given', text: start }, ...steps] };
}

/** A reference that is never restarted, does only what the bench can, and shows only what it can see or is told. */
async function onTheBench({ system: bench }: Bench, model: Model, fault?: string): Promise<System> {
  const pair = openReference(model.family, { fault, project: model.project });
  const expectation = { fits: () => true, before: {} };
  for (const event of ['power-on:A', 'power-on:B']) await pair.apply(event, expectation);
  let whole: Facts = {};
  const seen = (facts: Facts): Facts => {
    whole = facts;
    return Object.fromEntries(
      Object.entries(facts).filter(([field]) => !isLed(field) && !bench.blindTo?.(field, facts)),
    );
  };
  const filtered = (applied: Applied): Applied =>
    applied.kind === 'settled' ? { ...applied, facts: seen(applied.facts) } : applied;
  const nothing = (): undefined => undefined;
  return {
    ...bench,
    kind: 'reference',
    // It spares the search for the pair at the start, and is not asked for again unless the pair is lost.
    setting: async () => model.setting(homesOf(model)[0]?.state),
    observe: async () => seen(await pair.observe()),
    apply: async (event) => filtered(await pair.apply(event, expectation)),
    hold: async (seconds) => filtered((await pair.hold?.(seconds, expectation)) as Applied),
    operator: {
      ...{ beginTest: nothing, showCheck: nothing, endTest: async () => undefined, takeNotes: () => ({}) },
      agrees: async () => false,
      sees: isLed,
      read: async (field) => String(whole[field]),
    },
  };
}

/** The first test that does not pass, and whether it fails. */
async function firstStop(
  procedure: PlannedProcedure,
  model: Model,
  system: System,
): Promise<{ number: number; hasFailed: boolean } | undefined> {
  const executor = new OnSystem({ model, system });

  for (const test of procedure.tests) {
    const scenario = scenarioOf(test);
    const run = new ScenarioRun(scenario, executor);
    let stop = await run.begin();
    for (let at = 0; !stop && at < scenario.steps.length; at++) stop = await run.next();
    if (stop) return { number: test.number, hasFailed: stop.status === 'failed' };
  }
  return undefined;
}

/** Which seeded faults fail the procedure of the example bench, each with the number of the test that finds it. */
export async function faultsCaught(
  budget: number,
  all = faultsOf('m580').map(({ name }) => name),
): Promise<{ procedure: PlannedProcedure; caught: Map<string, number>; all: string[] }> {
  const rig = readRig(join(PACKAGE_ROOT, 'examples/procedure/rig.yaml'), modelOf);
  const [model, bench] = [modelOf(rig.family, rig.project), describeBench(rig)];
  const procedure = planProcedure({ model, bench, pinned: {}, budget });
  const sound = await firstStop(procedure, model, await onTheBench(bench, model));
  if (sound) throw new Error(`A sound pair does not pass test ${sound.number}.`);

  const caught = new Map<string, number>();
  for (const fault of all) {
    const stop = await firstStop(procedure, model, await onTheBench(bench, model, fault));
    if (stop?.hasFailed) caught.set(fault, stop.number);
  }
  return { procedure, caught, all };
}

export async function procedures(): Promise<Section> {
  const { procedure, caught, all } = await faultsCaught(TWO_HOURS);
  const { tests, manualActions, requirements } = procedure;
  const early = [...caught.values()].filter((number) => number <= 10).length;
  const rows = [
    ['Tests', 'Actions by hand', 'Requirements', 'Seeded faults', 'Caught', 'Caught by the first 10 tests'],
    [tests.length, manualActions, requirements.length, all.length, caught.size, early].map(count),
  ];
  const target = {
    figure: 'Actions by hand in a procedure of 2 h',
    target: 'at most 40',
    measured: count(manualActions),
  };
  return { title: 'A procedure of two hours', rows, targets: [{ ...target, holds: manualActions <= 40 }] };
}
