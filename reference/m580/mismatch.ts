import { isDeepStrictEqual } from 'node:util';
import type { Application, Words } from './application';
import { sameBuild } from './application';
import type { Heartbeat, Self } from './state';
import { applicationOf } from './state';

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
  const own = applicationOf(self);
  const other = applicationOf(partner);
  const related = own.project === other.project;
  return {
    application: !related,
    offlineBuild: related && own.build !== other.build,
    logic: related && own !== other,
    safeLogic: own.safeProgram !== other.safeProgram,
    charts: !isDeepStrictEqual(own.charts, other.charts),
    layout: own.arrays.added !== other.arrays.added || own.arrays.deleted !== other.arrays.deleted,
    backup: self.backup !== partner.backup,
    firmware: self.firmware !== partner.firmware,
  };
}

export function changesApart(self: Self): number {
  const own = applicationOf(self);
  return sameBuild(own, self.counterpart) ? Math.abs(own.changes - self.counterpart.changes) : 0;
}

/** A limit of 0 does not forbid changes: it takes away the standby's right to differ. */
export function acceptsChange(self: Self, touchesSafeProgram: boolean): boolean {
  const limit = applicationOf(self).maxChanges;
  return (limit === 0 || changesApart(self) < limit) && (self.maintenance || !touchesSafeProgram);
}

export function initialValuesDiffer(self: Self): boolean {
  const compared = ({ variables }: Application): Words[] =>
    variables.filter(({ exchanged }) => exchanged).map(({ initial }) => initial);
  return !isDeepStrictEqual(compared(applicationOf(self)), compared(self.counterpart));
}
