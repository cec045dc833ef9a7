import type { Controller, Values, Variable } from '../../../reference/m580';
import { sameWords } from '../../../reference/m580';
import type { Draws } from './draws';

/** Values that were written to a controller, with the variables that they went to. */
export interface Written {
  readonly variables: readonly Variable[];
  readonly values: Values;
}

export function writeDrawnValues({ self, memory }: Controller, draws: Draws): Written {
  const variables = self.application?.variables ?? [];
  memory.values = variables.map(({ initial }) => draws.words(initial.length));
  return { variables, values: memory.values };
}

/** Whether a controller holds all, none or some of what was written to the variables of one kind. */
export function readBack(
  { self, memory }: Controller,
  written: Written,
  ofKind: (variable: Variable) => boolean,
): 'fresh' | 'stale' | 'torn' {
  let fresh = false;
  let stale = false;
  self.application?.variables.forEach((variable, at) => {
    const source = written.variables.findIndex(({ name }) => name === variable.name);
    if (source < 0 || !ofKind(variable)) return;
    if (sameWords(memory.values[at], written.values[source])) fresh = true;
    else stale = true;
  });
  if (fresh && stale) return 'torn';
  return fresh ? 'fresh' : 'stale';
}

export const isExchanged = (variable: Variable): boolean => variable.exchanged;
