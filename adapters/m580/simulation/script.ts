import type { Side, Value } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { recordOf } from '../../../models/vocabulary/records';
import { SIDES } from '../../../models/vocabulary/sides';
import { isConfigured, isRunning, type Controller, type Ddt, type Pair } from '../../../reference/m580';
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
  measure<Field extends keyof M580Facts>(field: Field, value: M580Facts[Field] & Value): void;
}

/** Does its work at once, or returns the script that will. */
export type Action = (stage: Stage) => Script | undefined;

export function partnerOf(pair: Pair, { side }: Controller): Controller {
  return pair.controllers[side === 'A' ? 'B' : 'A'];
}

export function onlyPrimary({ controllers: { A, B } }: Pair): Controller | undefined {
  if (A.role === 'primary') return B.role === 'primary' ? undefined : A;
  return B.role === 'primary' ? B : undefined;
}

export function isRunningOrStopped({ role }: Controller): boolean {
  return isRunning(role) || role === 'stop';
}

/** The DDT, if the controller has one and can be reached to read it. */
export function readDdt(controller: Controller): Ddt | undefined {
  return isConfigured(controller.role) ? controller.ddt() : undefined;
}

/** An action that is over at once. */
export function atOnce<Rest extends unknown[]>(act: (...given: Rest) => unknown): (...given: Rest) => undefined {
  return (...given) => void act(...given);
}

type ControllerAction = (controller: Controller, stage: Stage) => Script | undefined;

/** `stop` becomes `stop:A` and `stop:B`. Each does nothing to a controller for which it is not `possible`. */
export function onEachController<Verb extends string>(
  actions: Readonly<Record<Verb, ControllerAction>>,
  possible: (controller: Controller) => boolean = () => true,
): Record<`${Verb}:${Side}`, Action> {
  const events = (Object.keys(actions) as Verb[]).flatMap((verb) => SIDES.map((side) => [verb, side] as const));
  return recordOf(events, ([verb, side]) => {
    const action: Action = (stage) => {
      const controller = stage.pair.controllers[side];
      return possible(controller) ? actions[verb](controller, stage) : undefined;
    };
    return [`${verb}:${side}`, action];
  });
}

/** The same for what needs an application in the controller, and a tool connected to it. */
export function onEachConfigured<Verb extends string>(
  actions: Readonly<Record<Verb, ControllerAction>>,
): Record<`${Verb}:${Side}`, Action> {
  return onEachController(actions, ({ role }) => isConfigured(role));
}

/** An action that needs one primary, and does nothing without. */
export function onThePrimary(act: ControllerAction): Action {
  return (stage) => {
    const primary = onlyPrimary(stage.pair);
    return primary && act(primary, stage);
  };
}
