import type { StepContext } from '../step-context';

export function becomePrimary({ self }: StepContext): void {
  self.role = 'primary';
}

/** Unlike `hold`, it lets a later rule of the step make self standby, if the preconditions hold. */
export function goWait({ self }: StepContext): void {
  self.role = 'wait';
}

export function holdBoth(it: StepContext): void {
  it.hold();
  it.mirror.hold();
}
