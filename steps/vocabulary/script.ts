import type { Visit } from '../../engine/model/breadth-first';
import type { Facts, Model } from '../../models/contract';
import { valuesOf } from '../../models/vocabulary/facts';
import { after, allowedBy, claimsOf, possibly, type Branch } from './branches';
import { FaultyScenario, quoted, spelled } from './faulty-scenario';
import { Fields } from './fields';
import { givenState, homesOf, settingValues } from './given-state';
import { readStep, type Instruction, type WrittenStep } from './instruction';
import type { Condition } from './phrases';

export type Act =
  /** The step only says where the scenario starts. */
  | { readonly kind: 'start' }
  | Extract<Instruction, { kind: 'event' | 'plant' | 'own' }>
  | { readonly kind: 'check' | 'assumption'; readonly condition: Condition };

/** A scenario, read to its end before anything is done to the pair. */
export interface Script {
  readonly start: Visit<unknown>;
  /** It is tagged with several requirements, so its events are worth applying even if some check cannot be seen. */
  readonly servesSeveral?: boolean;
  /** A client has approved it, with the way in which the roles are exchanged before it. */
  readonly isOfProcedure?: boolean;
  /** One for each step, with the states that the model allows before it: none, once a user's own step may have acted. */
  readonly acts: readonly (Act & { readonly before: readonly Branch[] })[];
}

export function atStep<T>(steps: readonly WrittenStep[], at: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FaultyScenario)) throw error;
    throw new FaultyScenario(`At ${quoted(steps[at]?.text ?? '')}: ${error.message}`, at);
  }
}

function checkSpelling(model: Model, setting: Facts): void {
  for (const [name, fact] of Object.entries(setting)) {
    for (const value of valuesOf(fact).map(String)) spelled(`${name} setting`, value, settingValues(model, name));
  }
}

function isOfPlant({ kind }: Instruction): boolean {
  return kind === 'plant' || kind === 'own';
}

/** A plant's check that names no state is meant for a running pair, unless it begins by starting one. */
function unspokenStart(model: Model, instructions: readonly Instruction[], lead: number): Visit<unknown> | undefined {
  const namesState = instructions.slice(0, lead).some((given) => !isOfPlant(given));
  if (namesState || !instructions.some(isOfPlant)) return undefined;
  const home = homesOf(model).find(({ state }) => model.roleOf(state, 'A') === 'primary');
  const first = instructions.find((instruction) => instruction.kind === 'event');
  const startsPair =
    home &&
    first &&
    model.refusal(home.state, first.event) !== undefined &&
    model.refusal(model.initial, first.event) === undefined;
  return startsPair ? undefined : home;
}

function refuseNothingToMeasure(instruction: Instruction, earlier: readonly Instruction[]): void {
  if (instruction.kind !== 'plant' || earlier.some(({ kind }) => kind === 'event' || kind === 'own')) return;
  if (instruction.step.does === 'time' || instruction.step.does === 'follow')
    throw new FaultyScenario('This step is about the events before it, and there is none. Put a When before it.');
}

function startOf(model: Model, steps: readonly WrittenStep[], givens: readonly Instruction[]): Visit<unknown> {
  const conditions = givens.flatMap((given, at) =>
    given.kind === 'state' ? [atStep(steps, at, () => Fields.of(model).spell(given.condition))] : [],
  );
  const settings = givens.flatMap((given) => (given.kind === 'setting' ? Object.entries(given.setting) : []));
  const setting: Facts = Object.fromEntries(settings);
  if (Object.keys(setting).length < settings.length) throw new FaultyScenario('The Given steps name a setting twice.');
  const start = givenState(model, { conditions, setting });
  if (start) return start;
  givens.forEach(
    (given, at) => given.kind === 'setting' && atStep(steps, at, () => checkSpelling(model, given.setting)),
  );
  throw new FaultyScenario(
    'No short sequence of events surely leads to what the Given steps describe. ' +
      'Start from a plainer state, and give the events that lead on from it.',
  );
}

/** Reads a scenario and follows it through the model. Throws `FaultyScenario` for what no pair could perform. */
export function readScript(model: Model, steps: readonly WrittenStep[]): Script {
  const instructions = steps.map((step, at) => atStep(steps, at, () => readStep(model, step)));
  const lead = instructions.findIndex(
    (one, at) =>
      one.kind !== 'setting' && !((one.kind === 'state' || isOfPlant(one)) && steps[at]?.keyword === 'Given'),
  );
  instructions.forEach((one, at) => atStep(steps, at, () => refuseNothingToMeasure(one, instructions.slice(0, at))));
  if (lead < 0 || instructions.slice(lead).every(({ kind }) => kind === 'assumption')) {
    throw new FaultyScenario('The scenario tests nothing. Give it a When or a Then.');
  }
  const start = unspokenStart(model, instructions, lead) ?? startOf(model, steps, instructions.slice(0, lead));
  const fields = Fields.of(model);
  let branches: readonly Branch[] = [{ state: start.state, fired: [] }];

  const follow = (instruction: Instruction, at: number): Act => {
    if (instruction.kind === 'own' && steps[at]?.keyword !== 'Then') branches = [];
    if (instruction.kind === 'own' || instruction.kind === 'plant') return instruction;
    if (instruction.kind === 'setting') {
      throw new FaultyScenario('A setting belongs among the first Given steps. Later on, write the event instead.');
    }
    if (instruction.kind === 'event') {
      const refusals = branches.map(({ state }) => model.refusal(state, instruction.event));
      if (refusals.length > 0 && !refusals.includes(undefined)) {
        throw new FaultyScenario(`The event is impossible here: ${refusals[0]}`);
      }
      branches = after(model, branches, instruction.event);
      return instruction;
    }
    const claims = branches.map((branch) => claimsOf(model, branch));
    claims.forEach((some) => fields.learn(some));
    const condition = fields.spell(instruction.condition);
    // A wrong Then leaves no branch. That is for the run to show, on the pair itself.
    branches = branches.filter((_, at) => allowedBy(claims[at] ?? []).some((facts) => possibly(facts, condition)));
    if (instruction.kind === 'assumption' && claims.length > 0 && branches.length === 0) {
      throw new FaultyScenario('No reading of the manuals allows this here, so the scenario could never apply.');
    }
    return { kind: instruction.kind === 'state' ? 'check' : 'assumption', condition };
  };

  const acts = instructions.map((instruction, at) => {
    const before = branches;
    const isStart = at < lead && !isOfPlant(instruction);
    return { before, ...(isStart ? ({ kind: 'start' } as const) : atStep(steps, at, () => follow(instruction, at))) };
  });
  return { start, acts };
}
