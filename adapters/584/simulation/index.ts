import type { Facts } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { j211, Pair584, type Health, type Side, type Supervisor } from '../../../reference/584/pair';
import { named, systemOn, type ReferenceFamily, type Workable } from '../../simulation/reference-family';

/** What each event makes of a controller, and what it must have been before. */
const EVENTS: Readonly<Record<string, { from: readonly Health[]; to: Health }>> = {
  'power-on': { from: ['off'], to: 'running' },
  'power-off': { from: ['running', 'failed'], to: 'off' },
  error: { from: ['running'], to: 'failed' },
};

interface OtherSupervisor {
  readonly name: string;
  readonly says: string;
  readonly supervisor: Supervisor;
}

const FAULTS: readonly OtherSupervisor[] = [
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

const VARIANTS: readonly OtherSupervisor[] = [
  {
    name: 'b-starts-first',
    says: 'B is primary after a simultaneous start.',
    supervisor: (health, selected) => j211(health, selected ?? 'B'),
  },
];

function observe({ health, selected }: Pair584): Facts {
  const roleOf = (side: Side): string =>
    ({ off: 'off', failed: 'error', running: selected === side ? 'primary' : 'standby' })[health[side]];
  return Object.fromEntries(
    SIDES.flatMap((side) => [
      [`${side}.role`, roleOf(side)],
      [`${side}.drivesOutputs`, selected === side && health[side] === 'running'],
    ]),
  );
}

function benchOf(pair: Pair584): Workable {
  const parse = (event: string): { change?: (typeof EVENTS)[string]; sides: Side[] } => {
    const [verb = '', target] = event.split(':');
    return { change: EVENTS[verb], sides: SIDES.filter((side) => side === target || event === 'power-on:both') };
  };
  return {
    observe: () => observe(pair),
    refusal(event) {
      const { change, sides } = parse(event);
      if (!change?.from || sides.length === 0) return 'family 584 has no such event';
      const unready = sides.find((side) => !change.from.includes(pair.health[side]));
      return unready && `controller ${unready} is ${pair.health[unready]}`;
    },
    apply(event) {
      const { change, sides } = parse(event);
      for (const side of sides) pair.health[side] = change?.to ?? pair.health[side];
      pair.supervise();
      return observe(pair);
    },
  };
}

export const REFERENCE_584: ReferenceFamily = {
  faults: FAULTS.map(({ name, says }) => ({ name, says })),
  variants: VARIANTS.map(({ name }) => name),
  open(options = {}) {
    const [other] = [...named('584 fault', FAULTS, options.fault), ...named('584 variant', VARIANTS, options.variant)];
    return systemOn('584', options, () => benchOf(new Pair584(other?.supervisor)));
  },
};
