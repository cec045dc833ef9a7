import type { Facts } from '../../models/contract';
import { eventsAndHolds } from '../../models/vocabulary/holds';
import { nearestHome } from '../cover/random';
import type { JournalEntry } from '../journal-entry';
import { predictionsOf } from '../model/predictions';
import { suiteOf } from '../model/suites';
import type { RunOptions } from '../options';
import { locateAtStart, look, notFound, PairNotFound } from '../session/locate';
import type { Applied, System } from '../system';
import { modelSystem } from './model-system';

export interface PlannedStep {
  readonly event: string;
  readonly says: string;
  readonly cost: number;
}

export interface StandIn {
  readonly system: System;
  /** The pair could not be read, so the stand-in starts from primary and standby. */
  readonly assumed: boolean;
  /** Those that `onEntry` has been told of. */
  readonly steps: PlannedStep[];
  onEntry(entry: JournalEntry): void;
}

type Options<S> = Pick<RunOptions<S>, 'model' | 'system' | 'suite' | 'pinned'> & {
  /** What the operator could be asked counts as seen. */
  readonly asksOperator?: boolean;
};

async function startOf<S>({ model, system, suite }: Options<S>): Promise<S | undefined> {
  const found = await look(system).catch(notFound);
  return found instanceof PairNotFound ? undefined : locateAtStart(model, system, found, suiteOf(model, suite))[0];
}

function modelAs<S>({ model, system, pinned, asksOperator }: Options<S>, start: S): System {
  const pair = modelSystem(model, { start, pinned });
  const blindTo = (field: string, state: Facts): string | undefined =>
    asksOperator && system.operator?.sees(field) ? undefined : system.blindTo?.(field, state);
  const visible = (facts: Facts): Facts => {
    if (!system.blindTo) return facts;
    const predicted = predictionsOf(model).of(pair.state).facts;
    return Object.fromEntries(Object.entries(facts).filter(([field]) => !blindTo(field, predicted)));
  };
  const seen = (applied: Applied): Applied =>
    applied.kind === 'settled' ? { ...applied, facts: visible(applied.facts) } : applied;
  return {
    name: system.name,
    kind: system.kind,
    permits: system.permits,
    cannot: system.cannot?.bind(system),
    blindTo: system.blindTo && blindTo,
    cost: system.cost?.bind(system),
    extraCost: system.extraCost?.bind(system),
    stepsApart: system.stepsApart?.bind(system),
    restart: system.restart && pair.restart,
    observe: async () => visible(await pair.observe()),
    setting: pair.setting,
    apply: async (event, expectation) => seen(await pair.apply(event, expectation)),
    hold: system.hold && (async (seconds, expectation) => seen(await pair.hold(seconds, expectation))),
    close: pair.close,
  };
}

/** The model, with the abilities, the blind spots and the costs of the real system, which is only read. */
export async function standInFor<S>(options: Options<S>): Promise<StandIn> {
  const { model, system } = options;
  const found = await startOf(options);
  const start = found ?? nearestHome(model, suiteOf(model, model.defaultSuite)) ?? model.initial;
  const known = new Map(
    eventsAndHolds(model).map(({ name, says, cost }) => [
      name,
      { event: name, says, cost: system.cost?.(name, cost) ?? 1 },
    ]),
  );
  const dearest = Math.max(...[...known.values()].map(({ cost }) => cost));
  const restart = { event: 'restart', says: 'the simulated pair is restarted', cost: dearest };
  const steps: PlannedStep[] = [];
  return {
    system: modelAs(options, start),
    assumed: found === undefined,
    steps,
    onEntry(entry) {
      const step = entry.kind === 'step' ? known.get(entry.event) : entry.kind === 'restarted' && restart;
      if (step) steps.push(step);
    },
  };
}
