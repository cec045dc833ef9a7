import type { Facts } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { j211, Pair584, type Health, type Side } from '../../../reference/584/pair';
import { named, systemOn, type ReferenceFamily, type SimulatedBench } from '../../simulation/reference-family';
import { FAULTS, type OtherSupervisor } from '../faults';

/** What each event makes of a controller, and what it must have been before. */
const EVENTS: Readonly<Record<string, { from: readonly Health[]; to: Health }>> = {
  'power-on': { from: ['off'], to: 'running' },
  'power-off': { from: ['running', 'failed'], to: 'off' },
  error: { from: ['running'], to: 'failed' },
};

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

function benchOf(pair: Pair584): SimulatedBench {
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
