import type { ChsFacts, OwnFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { recordOf } from '../../../models/vocabulary/records';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Controller } from '../../../reference/chs/controller';
import type { Family } from '../../../reference/chs/families';
import type { Pair } from '../../../reference/chs/pair';
import { hasPowerAnd } from '../../../reference/chs/rack';
import { STATUS } from '../../../reference/chs/registers';

const ROLES = ['none', 'offline', 'primary', 'standby'] as const;
const LEDS = ['READY', 'COM_ACT', 'PRIMARY', 'COM_ERR', 'STANDBY'] as const;
const COMMAND_BITS = 0x071f;

const FIELDS = [
  ...(['role', 'drivesOutputs', 'command', 'solves', 'modbusPlus', 'port1', 'port2', 'port3'] as const),
  ...(['other', 'mismatch', 'designation', 'interfaceFault', 'active'] as const).map((bit) => `status.${bit}` as const),
  ...(['block.running', 'block.fault'] as const),
  ...LEDS.map((led) => `led.${led}` as const),
];

type Names = { readonly [Field in (typeof FIELDS)[number]]: `${Side}.${Field}` };

/** Field names are made once: joining strings for every observation would cost more than the scans do. */
const NAMES = recordOf(SIDES, (side) => [side, recordOf(FIELDS, (field) => [field, `${side}.${field}`]) as Names]);

/** The role as a user would read it: from the status register. */
export function roleOf(controller: Controller): OwnFacts['role'] & string {
  return hasPowerAnd('cpu', controller.rack) ? (ROLES[controller.status & STATUS.own] ?? 'none') : 'off';
}

function observeController(family: Family, side: Side, controller: Controller, seen: ChsFacts): void {
  const name = NAMES[side];
  const { status, addresses, firmware } = controller;
  const role = (seen[name.role] = roleOf(controller));
  seen[name.drivesOutputs] = controller.polling;
  if (family !== '984' && (role !== 'off' || !controller.rack.powered)) {
    const leds = firmware.leds(controller);
    seen[name['led.READY']] = leds.READY;
    seen[name['led.COM_ACT']] = leds.COM_ACT;
    seen[name['led.PRIMARY']] = leds.PRIMARY;
    seen[name['led.COM_ERR']] = leds.COM_ERR;
    seen[name['led.STANDBY']] = leds.STANDBY;
  }
  if (role === 'off') return;
  seen[name['status.other']] = ROLES[(status & STATUS.other) >> 2] ?? 'none';
  seen[name['status.mismatch']] = (status & STATUS.mismatch) !== 0;
  seen[name['status.designation']] = status & STATUS.designatedB ? 'B' : 'A';
  seen[name.command] = controller.command & COMMAND_BITS;
  seen[name.port1] = addresses.portOffset[0] ? 'n+128' : 'n';
  seen[name.port2] = addresses.portOffset[1] ? 'n+128' : 'n';
  seen[name.port3] = addresses.portOffset[2] ? 'n+128' : 'n';
  seen[name.solves] = firmware.solves(controller);
  if (family !== '984') {
    seen[name['status.interfaceFault']] = (status & STATUS.interfaceFault) !== 0;
    seen[name['status.active']] = (status & STATUS.active) !== 0;
    seen[name.modbusPlus] = firmware.isModbusPlusOffset(controller) ? 'n+32' : 'n';
  }
  if (family !== 'quantum-iec') {
    const block = firmware.blockOutputs(controller);
    seen[name['block.running']] = block.running;
    seen[name['block.fault']] = block.fault;
  }
}

/** Adds the fields of a settled pair, as docs/reference/older-families.md lists them. */
export function observe(family: Family, pair: Pair, seen: ChsFacts = {}): ChsFacts {
  for (const side of SIDES) observeController(family, side, pair[side], seen);
  return seen;
}
