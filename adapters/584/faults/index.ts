import { j211, type Supervisor } from '../../../reference/584/pair';

export interface OtherSupervisor {
  readonly name: string;
  readonly says: string;
  readonly supervisor: Supervisor;
}

export const FAULTS: readonly OtherSupervisor[] = [
  {
    name: 'failure-missed',
    says: 'The J211 moves control when the primary loses power, but not when it fails.',
    supervisor: (health, selected) => (selected && health[selected] === 'failed' ? selected : j211(health, selected)),
  },
  {
    name: 'control-returns-to-a',
    says: 'The J211 gives control back as soon as A runs.',
    supervisor: (health) => j211(health, undefined),
  },
  {
    name: 'switch-sticks-at-b',
    says: 'The J212 does not leave B while B has power or A runs.',
    supervisor: (health, selected) =>
      selected === 'B' && (health.B !== 'off' || health.A === 'running') ? 'B' : j211(health, selected),
  },
];
