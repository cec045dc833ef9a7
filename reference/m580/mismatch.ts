import { isDeepStrictEqual } from 'node:util';
import { sameBuild, type Application, type Words } from './application';
import type { Self } from './state';

export interface Mismatch {
  readonly application: boolean;
  readonly offlineBuild: boolean;
  readonly logic: boolean;
  readonly safeLogic: boolean;
  readonly charts: boolean;
  readonly layout: boolean;
  readonly firmware: boolean;
}

/** Without a partner to compare with, nothing differs. */
export function mismatchOf(self: Self): Mismatch {
  const { partner = self } = self;
  const [own, other] = [self.application, partner.application];
  const related = own.project === other.project;
  return {
    application: !related,
    offlineBuild: related && own.build !== other.build,
    logic: related && own !== other,
    safeLogic: own.safeProgram !== other.safeProgram,
    charts: !isDeepStrictEqual(own.charts, other.charts),
    layout: !isDeepStrictEqual(own.arrays, other.arrays),
    firmware: self.firmware !== partner.firmware,
  };
}

export function changesApart(self: Self): number {
  const own = self.application;
  return sameBuild(own, self.counterpart) ? Math.abs(own.changes - self.counterpart.changes) : 0;
}

/** A limit of 0 does not forbid changes: it takes away the standby's right to differ. */
export function acceptsChange(self: Self, touchesSafeProgram: boolean): boolean {
  const limit = self.application.maxChanges;
  return (limit === 0 || changesApart(self) < limit) && (self.maintenance || !touchesSafeProgram);
}

export function initialValuesDiffer(self: Self): boolean {
  const compared = ({ variables }: Application): Words[] =>
    variables.filter(({ exchanged }) => exchanged).map(({ initial }) => initial);
  return !isDeepStrictEqual(compared(self.application), compared(self.counterpart));
}
