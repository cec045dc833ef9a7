import type { Ddt, Obstacle, Parts, PlantParts, Self, Side, Status, StepDown, Timing } from '../../../reference/m580';

/** Gives the parts that replace sound ones. It is called for each controller, so each has its own memory of the past. */
export type Defect = (sound: Parts) => Partial<Parts>;

export interface Fault {
  readonly name: string;
  readonly says: string;
  readonly controller?: Defect;
  /** The one physical controller that has it. Omitted: both have. */
  readonly only?: Side;
  readonly plant?: Partial<PlantParts>;
}

export function fault(name: string, says: string, controller: Defect, only?: Side): Fault {
  return { name, says, controller, only };
}

export function overlooks(obstacle: Obstacle, when: (self: Self) => boolean = () => true): Defect {
  return (sound) => ({ obstacles: (self) => ({ ...sound.obstacles(self), ...(when(self) && { [obstacle]: false }) }) });
}

export function refusesStandby(obstacle: Obstacle, when: (self: Self) => boolean): Defect {
  return (sound) => ({ obstacles: (self) => (when(self) ? { [obstacle]: true } : sound.obstacles(self)) });
}

export function staysPrimary(reason: StepDown, when: (self: Self) => boolean = () => true): Defect {
  return (sound) => ({
    whyStepDown: (self) => ({ ...sound.whyStepDown(self), ...(when(self) && { [reason]: false }) }),
  });
}

export function hasReadyStandby({ partner }: Self): boolean {
  return partner?.phase === 'standby' && partner.settled;
}

export function dropsMissing({ drops }: Self): number {
  return drops.filter((drop) => drop === undefined).length;
}

/** The primary hands over to a ready standby although the guide gives it no cause. */
export function handsOver(when: (self: Self) => boolean): Defect {
  return (sound) => ({
    whyStepDown: (self) => ({ ...sound.whyStepDown(self), ...(hasReadyStandby(self) && when(self) && { swap: true }) }),
  });
}

export function staysStandby(when: (self: Self) => boolean): Defect {
  return (sound) => ({ standbyTakesOver: (self) => sound.standbyTakesOver(self) && !when(self) });
}

export function takes(timing: Partial<Timing>): Defect {
  return (sound) => ({ timing: { ...sound.timing, ...timing } });
}

export function reports(wrong: (ddt: Ddt, self: Self) => Partial<Ddt>): Defect {
  return (sound) => ({
    ddt(self) {
      const ddt = sound.ddt(self);
      return { ...ddt, ...wrong(ddt, self) };
    },
  });
}

export function reportsStatus(
  section: 'LOCAL_HSBY_STS' | 'REMOTE_HSBY_STS',
  wrong: (status: Status, self: Self) => Partial<Status>,
): Defect {
  return reports((ddt, self) => ({ [section]: { ...ddt[section], ...wrong(ddt[section], self) } }));
}
