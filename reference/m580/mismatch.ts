import { sameBuild, sameWords } from './application';
import type { Heartbeat, Self } from './state';

export interface Mismatch {
  readonly application: boolean;
  readonly offlineBuild: boolean;
  readonly logic: boolean;
  readonly safeLogic: boolean;
  readonly charts: boolean;
  readonly layout: boolean;
  readonly backup: boolean;
  readonly firmware: boolean;
}

export const NO_MISMATCH: Mismatch = {
  application: false,
  offlineBuild: false,
  logic: false,
  safeLogic: false,
  charts: false,
  layout: false,
  backup: false,
  firmware: false,
};

export function mismatchWith(self: Self, partner: Heartbeat): Mismatch {
  const own = self.application;
  const other = partner.application;
  const backup = self.backup !== partner.backup;
  const firmware = self.firmware !== partner.firmware;
  if (own === undefined || other === undefined || (own === other && !backup && !firmware)) return NO_MISMATCH;
  const related = own.project === other.project;
  return {
    application: !related,
    offlineBuild: related && own.build !== other.build,
    logic: related && own !== other,
    safeLogic: own.safeProgram !== other.safeProgram,
    charts: !sameWords(own.charts, other.charts),
    layout: own.arrays.added !== other.arrays.added || own.arrays.deleted !== other.arrays.deleted,
    backup,
    firmware,
  };
}

export function changesApart({ application, counterpart }: Self): number {
  if (application === undefined || counterpart === undefined || !sameBuild(application, counterpart)) return 0;
  return Math.abs(application.changes - counterpart.changes);
}

/** A limit of 0 does not forbid changes: it takes away the standby's right to differ. */
export function acceptsChange(self: Self, touchesSafeProgram: boolean): boolean {
  const limit = self.application?.maxChanges ?? 0;
  return (limit === 0 || changesApart(self) < limit) && (self.maintenance || !touchesSafeProgram);
}

export function initialValuesDiffer(self: Self): boolean {
  const others = self.partner?.application?.variables;
  if (others === undefined || self.application === undefined) return true;
  return self.application.variables.some(
    ({ name, initial, exchanged }) =>
      exchanged && !sameWords(initial, others.find((other) => other.name === name)?.initial),
  );
}
