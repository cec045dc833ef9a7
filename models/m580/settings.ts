import type { Project } from '../vocabulary/project';

/** A project with the defaults filled in. Those that have no default stay open. */
export interface Settings extends Required<Pick<Project, Defaulted>> {
  readonly stated: Project;
}

type Defaulted = keyof typeof DEFAULTS;

const DEFAULTS = {
  startInRun: true,
  onlineA: true,
  onlineB: true,
  onlineModification: true,
  modifications: 20,
  // No rule tells two drops from more.
  drops: 2,
  ringLink: true,
  fastTask: true,
};

/** The most that the number of modifications can be. */
export const MOST_MODIFICATIONS = 50;

export function withDefaults(stated: Project): Settings {
  return { ...DEFAULTS, ...stated, stated };
}

/** For each setting that is not stated, the values under which a sound pair would depart from the model. */
export function otherSettings(stated: Project): Project[] {
  const others: Project[] = [
    { startInRun: false },
    { onlineA: false },
    { onlineB: false },
    // The pair may show this number, which then tells it from the next setting.
    { modifications: 0 },
    { modifications: 1 },
    { onlineModification: false },
    { standbyRuns: 'none' },
    { drops: 0 },
    { drops: 1 },
    { ringLink: false },
    { fastTask: false },
  ];
  return others.filter((other) => Object.keys(other).every((key) => !(key in stated)));
}

/** Whether LOGIC_MISMATCH_ALLOWED can keep a standby. */
export function toleratesChanges({ modifications, onlineModification }: Settings): boolean {
  return modifications > 0 && onlineModification;
}

/** "Controller A Online" and "Controller B Online" go by the switch. */
export function isConfiguredOnline({ onlineA, onlineB }: Settings, position: 'a' | 'b' | 'clear'): boolean {
  return position === 'clear' || (position === 'a' ? onlineA : onlineB);
}

/** After a cold start both controllers take a role by themselves. */
export function startsByItself({ startInRun, onlineA, onlineB }: Settings): boolean {
  return startInRun && onlineA && onlineB;
}
