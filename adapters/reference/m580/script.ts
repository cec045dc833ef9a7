import type { Value } from '../../../models/contract';
import type { Controller, Pair, Side } from '../../../reference/m580';
import type { Draws } from './draws';
import type { Workstation } from './workstation';

/** An event that takes time yields the milliseconds to wait, or `settle` to wait for every time-out. */
export type Script = Generator<number | 'settle', void, void>;

/** What an event works with. */
export interface Stage {
  readonly pair: Pair;
  readonly draws: Draws;
  readonly workstation: Workstation;
  /** Whether the application has a first section, which then owns the words of the memory. */
  readonly hasSection: boolean;
  measure(field: string, value: Value): void;
}

/** Does its work at once, or returns the script that will. */
export type Action = (stage: Stage) => Script | undefined;

export type Actions = Readonly<Record<string, Action>>;

export const SIDES: readonly Side[] = ['A', 'B'];

export function partnerOf(pair: Pair, { side }: Controller): Controller {
  return pair.controllers[side === 'A' ? 'B' : 'A'];
}

export function onlyPrimary({ controllers: { A, B } }: Pair): Controller | undefined {
  if (A.role === 'primary') return B.role === 'primary' ? undefined : A;
  return B.role === 'primary' ? B : undefined;
}

export function isRunningOrStopped({ role }: Controller): boolean {
  return role === 'primary' || role === 'standby' || role === 'wait' || role === 'stop';
}

/** An action that is over at once. */
export function atOnce<Rest extends unknown[]>(act: (...given: Rest) => unknown): (...given: Rest) => undefined {
  return (...given) => void act(...given);
}

/** `stop` becomes `stop:A` and `stop:B`. */
export function onEachController(
  actions: Readonly<Record<string, (controller: Controller, stage: Stage) => Script | undefined>>,
): Actions {
  return Object.fromEntries(
    Object.entries(actions).flatMap(([name, act]) =>
      SIDES.map((side): [string, Action] => [`${name}:${side}`, (stage) => act(stage.pair.controllers[side], stage)]),
    ),
  );
}

/** An action that needs one primary, and does nothing without. */
export function onThePrimary(act: (primary: Controller, stage: Stage) => Script | undefined): Action {
  return (stage) => {
    const primary = onlyPrimary(stage.pair);
    return primary && act(primary, stage);
  };
}
