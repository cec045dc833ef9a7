import { isDeepStrictEqual } from 'node:util';
import type { Controller, Values, Variable, Words } from '../../../reference/m580';
import type { Stage } from './script';

export type Kind = Pick<Variable, 'exchanged' | 'retained'>;

/** The memory beside the variables. The guide has located words always exchanged and retained. */
const AREAS = [
  { area: 'words', exchanged: true, retained: true },
  { area: 'own', exchanged: false, retained: true },
] as const;

/** Values that were written to a controller, with the places that they went to. */
export interface Written {
  readonly variables: readonly Variable[];
  readonly values: Values;
  readonly areas: readonly ((typeof AREAS)[number] & { readonly words: Words })[];
}

export function writeDrawnValues({ self, memory }: Controller, { draws, hasSection }: Stage): Written {
  const { variables } = self.application;
  memory.values = variables.map(({ initial }) => draws.words(initial.length));
  // The last word keeps a drawn value from ever equalling one that was reset.
  const areas = hasSection ? [] : AREAS.map((each) => ({ ...each, words: [...draws.words(2), 1] }));
  for (const { area, words } of areas) memory[area].set(words);
  return { variables, values: memory.values, areas };
}

/** Whether a controller holds all, none or some of what was written to the places of one kind. */
export function readBack(
  { memory }: Controller,
  { variables, values, areas }: Written,
  ofKind: (kind: Kind) => boolean,
): 'fresh' | 'stale' | 'torn' {
  const held = areas.filter(ofKind).map(({ area, words }) => words.every((word, at) => word === memory[area][at]));
  variables.forEach((variable, at) => {
    if (ofKind(variable)) held.push(isDeepStrictEqual(memory.values[at], values[at]));
  });
  if (!held.includes(true)) return 'stale';
  return held.includes(false) ? 'torn' : 'fresh';
}

export function holdsInitialValues({ self, memory }: Controller, ofKind: (kind: Kind) => boolean): boolean {
  return self.application.variables.every(
    (variable, at) => !ofKind(variable) || isDeepStrictEqual(memory.values[at], variable.initial),
  );
}

export const isExchanged = ({ exchanged }: Kind): boolean => exchanged;
export const isUnexchanged = ({ exchanged }: Kind): boolean => !exchanged;
