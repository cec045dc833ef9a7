import { recordOf } from '../../../models/vocabulary/records';
import { SIDES } from '../../../models/vocabulary/sides';
import { LINK_STATES, RING_STATES, type Controller, type StartCause } from '../../../reference/m580';
import {
  atOnce,
  onEachConfigured,
  onEachController,
  onThePrimary,
  partnerOf,
  readDdt,
  type Action,
  type Script,
  type Stage,
} from './script';

const BLIP_MS = 2500;
const DISTURBANCE_MS = 4000;
const RESTART_MS = 2000;

/** The drop that `disturb:some-drops-lost` takes off the ring. */
export const UNPLUGGED_DROP = 1;

export function* restart(controller: Controller, cause: StartCause, meanwhile?: () => void): Script {
  if (!controller.powered) return;
  controller.powerOff();
  yield RESTART_MS;
  meanwhile?.();
  if (!controller.powered) controller.powerOn(cause);
}

export function* pulse(
  controller: Controller,
  bit: 'CMD_STOP_REMOTE' | 'CMD_RUN_REMOTE' | 'CMD_APP_TRANSFER',
  stage: Stage,
): Script {
  controller.write(bit, true);
  yield 'settle';
  // Whether the system has reset the bit shows only before the harness does. A transfer ends only on a sound link.
  const ddt = readDdt(controller);
  const resetsItself = bit === 'CMD_RUN_REMOTE' || (bit === 'CMD_APP_TRANSFER' && stage.pair.wiring.link === 'up');
  if (ddt && resetsItself) stage.measure(`${controller.side}.${bit}`, ddt[bit]);
  controller.write(bit, false);
}

function setOnline(controller: Controller, online: boolean): void {
  controller.write(controller.self.designation === 'A' ? 'PLCA_ONLINE' : 'PLCB_ONLINE', online);
}

function powerOn(controller: Controller, { pair, workstation }: Stage): void {
  const partner = partnerOf(pair, controller);
  if (controller.powered) return;
  if (controller.self.designation === 'clear' && !controller.self.cleared && !partner.self.cleared) {
    workstation.current = partner.self.application;
  }
  controller.powerOn();
}

function* blip({ pair }: Stage): Script {
  const before = pair.wiring.link;
  pair.wiring.setLink('down');
  yield BLIP_MS;
  pair.wiring.setLink(before);
}

function trouble(kind: NonNullable<Controller['self']['trouble']>): Action {
  return onThePrimary(function* (primary) {
    primary.change(() => (primary.self.trouble = kind));
    yield DISTURBANCE_MS;
    primary.self.trouble = undefined;
    primary.change(() => undefined);
  });
}

function* removeCard(primary: Controller, stage: Stage): Script {
  primary.change(() => (primary.self.sdCard = false));
  yield DISTURBANCE_MS;
  const ddt = readDdt(primary);
  if (ddt !== undefined) stage.measure('sdCard.presentWhileOut', ddt.LOCAL_HSBY_STS.SD_CARD_PRESENT);
  primary.self.sdCard = true;
  primary.change(() => undefined);
}

function* loseOneDrop(primary: Controller, stage: Stage): Script {
  const { wiring, drops, settings } = stage.pair;
  const readsZero = (): boolean => primary.memory.sensors[UNPLUGGED_DROP] === 0;
  // An input that read zero all along proves nothing by doing so now.
  const lost = primary.memory.sensors[UNPLUGGED_DROP] ? 'zero' : 'never live';
  wiring.unplugDrop(UNPLUGGED_DROP);
  yield Math.max(DISTURBANCE_MS, 2 * settings.holdUpMs);
  stage.measure('lostDrop.inputs', readsZero() ? lost : 'live');
  stage.measure('lostDrop.outputs', drops[UNPLUGGED_DROP]?.owner === undefined ? 'fallback' : 'driven');
  wiring.unplugDrop(undefined);
}

/** The bench turns a switch only while its controller is off. */
function turnSwitch({ powered, self }: Controller, position: Controller['self']['designation']): void {
  if (!powered) self.designation = position;
}

const SWITCH_POSITIONS = { a: 'A', b: 'B', clear: 'clear' } as const;
const SWITCH_TURNS = SIDES.flatMap((side) => (['a', 'b', 'clear'] as const).map((to) => [side, to] as const));

/** Power, operating states, the cables, and the commands that move roles. */
export const OPERATING_EVENTS = {
  ...onEachController({
    'power-on': atOnce(powerOn),
    'power-off': atOnce((controller) => controller.powerOff()),
    error: atOnce((controller) => controller.powered && controller.fail()),
    reset: (controller) => restart(controller, 'reset'),
  }),
  ...onEachConfigured({
    stop: atOnce((controller) => controller.stop()),
    run: atOnce((controller) => controller.run()),
    halt: atOnce((controller) => controller.halt()),
    init: atOnce((controller) => controller.initialise()),
    swap: atOnce((controller) => controller.write('CMD_SWAP', true)),
    'stop-remote': (controller, stage) => pulse(controller, 'CMD_STOP_REMOTE', stage),
    'run-remote': (controller, stage) => pulse(controller, 'CMD_RUN_REMOTE', stage),
    offline: atOnce((controller) => setOnline(controller, false)),
    online: atOnce((controller) => setOnline(controller, true)),
  }),
  'power-on:both': atOnce((stage: Stage) => SIDES.forEach((side) => powerOn(stage.pair.controllers[side], stage))),
  ...recordOf(SWITCH_TURNS, ([side, to]) => [
    `switch-${side}:${to}`,
    atOnce(({ pair }: Stage) => turnSwitch(pair.controllers[side], SWITCH_POSITIONS[to])),
  ]),
  ...recordOf(LINK_STATES, (link) => [`link:${link}`, atOnce(({ pair }: Stage) => pair.wiring.setLink(link))]),
  ...recordOf(RING_STATES, (ring) => [`ring:${ring}`, atOnce(({ pair }: Stage) => pair.wiring.setRing(ring))]),
  'link:blip': blip,
  'disturb:modbus-break': trouble('modbus-break'),
  'disturb:broadcast-storm': trouble('broadcast-storm'),
  'disturb:noc-stop': trouble('noc-stop'),
  'disturb:sd-removed': onThePrimary(removeCard),
  'disturb:some-drops-lost': onThePrimary(loseOneDrop),
};

export const SAFETY_EVENTS = onEachConfigured({
  'halt-process': atOnce((controller) => controller.halt(['process'])),
  'halt-safe': atOnce((controller) => controller.halt(['safe'])),
  'init-safe': atOnce((controller) => controller.initialise()),
  maintenance: atOnce((controller) => controller.setMaintenance(true)),
  'safety-mode': atOnce((controller) => controller.setMaintenance(false)),
});
