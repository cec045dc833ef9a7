import type { Clock } from '../../../../reference/clock';
import type { Controller, Parts } from '../../../../reference/m580';
import type { BlindFault, SourcedFault } from '../../../simulation/blind-fault';
import type { Fault } from '../fault';

/** The controller that has a defect, and its clock. Parts are made before either exists, so ask only once they run. */
export interface Host {
  controller(): Controller;
  clock(): Clock;
}

export type HostedDefect = (sound: Parts, host: Host) => Partial<Parts>;

/** A fault whose defect may keep time. Every seeded fault fits this too. */
export interface HostedFault extends Omit<Fault, 'controller'> {
  readonly controller?: HostedDefect;
}

export type M580BlindFault = BlindFault & HostedFault;

export type M580SourcedFault = SourcedFault & HostedFault;
