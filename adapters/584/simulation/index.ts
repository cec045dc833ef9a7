import type { EventName } from '../../../models/584';
import type { Facts584 } from '../../../models/584/fields';
import { EventRows } from '../../../models/vocabulary/event-name';
import { SIDES } from '../../../models/vocabulary/sides';
import { j211, Pair584, type Health } from '../../../reference/584/pair';
import { named, systemOn, type ReferenceFamily, type SimulatedBench } from '../../simulation/reference-family';
import { FAULTS, type OtherSupervisor } from '../faults';

/** What each event makes of a controller, and what it must have been before. */
const EVENTS = new EventRows<EventName, never, { readonly from?: readonly Health[]; readonly to?: Health }>(
  {
    'power-on': { from: ['off'], to: 'running' },
    'power-off': { from: ['running', 'failed'], to: 'off' },
    error: { from: ['running'], to: 'failed' },
  },
  {},
);

const VARIANTS: readonly OtherSupervisor[] = [
  {
    name: 'b-starts-first',
    says: 'B is primary after a simultaneous start.',
    supervisor: (health, selected) => j211(health, selected ?? 'B'),
  },
];

function observe({ health, selected }: Pair584): Facts584 {
  const facts: Facts584 = {};
  for (const side of SIDES) {
    const roles = { off: 'off', failed: 'error', running: selected === side ? 'primary' : 'standby' } as const;
    facts[`${side}.role`] = roles[health[side]];
    facts[`${side}.drivesOutputs`] = selected === side && health[side] === 'running';
  }
  return facts;
}

function benchOf(pair: Pair584): SimulatedBench {
  return {
    observe: () => observe(pair),
    refusal(event) {
      const { from, verb, sides } = EVENTS.named(event);
      if (!from || sides.length === 0 || (sides.length > 1 && verb !== 'power-on'))
        return 'family 584 has no such event';
      const unready = sides.find((side) => !from.includes(pair.health[side]));
      return unready && `controller ${unready} is ${pair.health[unready]}`;
    },
    apply(event) {
      const { to, sides } = EVENTS.named(event);
      for (const side of sides) pair.health[side] = to ?? pair.health[side];
      pair.supervise();
      return observe(pair);
    },
  };
}

export const REFERENCE_584: ReferenceFamily = {
  faults: FAULTS,
  variants: VARIANTS.map(({ name }) => name),
  open(options = {}) {
    const [other] = [...named('584 fault', FAULTS, options.fault), ...named('584 variant', VARIANTS, options.variant)];
    return systemOn('584', options, () => benchOf(new Pair584(other?.supervisor)));
  },
};
