export type Side = 'A' | 'B';

/** All that the J211 learns of a 584. The controllers know nothing of each other. */
export type Health = 'off' | 'failed' | 'running';

/** The J211's one decision: to which controller it throws the J212 switch. */
export type Supervisor = (health: Readonly<Record<Side, Health>>, selected: Side | undefined) => Side | undefined;

/** Control stays where it is for as long as that controller runs. */
export const j211: Supervisor = (health, selected) => {
  const runs = (side: Side): boolean => health[side] === 'running';
  return selected && runs(selected) ? selected : (['A', 'B'] as const).find(runs);
};

/** Two 584s and the J212 switch. The lesson gives no times, so there is no clock: `supervise` is one round. */
export class Pair584 {
  readonly health: Record<Side, Health> = { A: 'off', B: 'off' };
  selected: Side | undefined;

  constructor(private readonly supervisor: Supervisor = j211) {}

  supervise(): void {
    this.selected = this.supervisor(this.health, this.selected);
  }
}
