import type { StepContext } from '../step-context';

export function goOffline({ self }: StepContext): void {
  self.role = 'offline';
}

export function becomePrimary({ self }: StepContext): void {
  self.role = 'primary';
}

/** The command register lies in the transfer area, so it comes with the first transfer. */
export function becomeStandby({ self, partner }: StepContext): void {
  self.role = 'standby';
  self.command = partner.command;
}

/** For a rule whose point is that the roles stay as they are. */
export function changeNothing(): void {}
