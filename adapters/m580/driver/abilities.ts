/** Which events Modbus can perform on a given rig, and which must not be applied to it at all. */
import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import type { Rig } from '../../rig/file/rig';
import { type Event } from './events';
import type { PlantCommand, SignalMap, SignalName } from './map';
import { showsOwnWords, type OwnWords, type OwnWordsFinder } from './own-words';
import { isRunning, RINGS, sideIn } from './pair-state';

const MAILBOX: readonly SignalName[] = ['command', 'ticket', 'acknowledged', 'result', 'scans'];

export function hasMailbox(map: SignalMap): boolean {
  return MAILBOX.every((name) => map[name]) && !!(map['LOCAL_HSBY_STS.PLC_A'] ?? map['LOCAL_HSBY_STS.PLC_B']);
}

export function plantBitFor({ plantBit }: Event, map: SignalMap): PlantCommand | undefined {
  const signal = plantBit?.signal;
  return signal && map[signal] && !hasMailbox(map) ? signal : undefined;
}

/** The controllers whose shim must take a command for this event. */
export function targetsOf(event: Event, before: M580Facts): readonly Side[] {
  if (event.name === 'write:registers') return SIDES;
  const primary = sideIn('primary', before);
  return event.sides.length > 0 || !primary ? event.sides : [primary];
}

export function cannot(
  event: Event,
  before: M580Facts,
  map: SignalMap,
  enabled: boolean,
  { ownWords, isSureOfWait }: OwnWordsFinder,
): string | undefined {
  const { command } = event;
  if (!command) return 'Modbus to a controller cannot do it';
  const targets = targetsOf(event, before);
  const [side = 'A'] = targets;
  const partner = partnerOf(side);
  if (plantBitFor(event, map)) {
    const shows = event.plantBit?.partner.includes(String(before[`${partner}.role`]));
    if (before[`${side}.role`] === 'primary' && shows) return undefined;
    return "the plant's own command bit is written only to a primary, and only where its effect can be seen";
  }
  if (!hasMailbox(map)) return 'the map has no signal to command it with';
  if (!enabled) return 'HSBY_Enable is not set';
  const hidden = targets.find((target) => !showsOwnWords(before, target, ownWords));
  if (targets.length === 0 || hidden) {
    const role = hidden && before[`${hidden}.role`];
    return isRunning(role) && role !== 'primary' && !(ownWords.standby && ownWords.wait)
      ? 'only a controller that shows its own words can acknowledge a command'
      : 'a controller that is not running executes no shim';
  }
  if (before[`${side}.role`] === 'standby' && !showsOwnWords(before, partner, ownWords))
    return 'the primary executes no shim';
  if (command === 'offline' && !(ownWords.wait && isSureOfWait)) {
    return 'nothing has shown that a waiting controller runs the shim, which would have to set it online again';
  }
  const trial = { storeValues: 'exchangedValues', storeRegister: 'remoteRegister' } as const;
  if ((command === 'storeValues' || command === 'storeRegister') && !(map.data && map[trial[command]])) {
    return `the map leaves out data or ${trial[command]}`;
  }
  const isSame = (['APP', 'LOGIC', 'OFFLINE_BUILD'] as const).every(
    (kind) => before[`${side}.${kind}_MISMATCH`] === false,
  );
  if (command !== 'transfer' || isSame) return undefined;
  if (before[`${partner}.role`] === 'stop') return 'the shim cannot save the backup of a stopped controller';
  const isUnseen =
    isRunning(before[`${partner}.role`]) &&
    !(ownWords.standby && ownWords.wait) &&
    !showsOwnWords(before, partner, ownWords);
  return isUnseen ? 'the shim cannot save the backup of a controller that shows no words of its own' : undefined;
}

export function forbids(
  event: Event,
  before: M580Facts,
  map: SignalMap,
  rig: Pick<Rig, 'attached' | 'turned'>,
  ownWords: OwnWords,
): string | undefined {
  const { verb, argument, sides } = event;
  if (verb === 'swap' && !map['LOCAL_HSBY_STS.EIO_ERROR'] && !map['REMOTE_HSBY_STS.EIO_ERROR']) {
    return 'the map leaves out EIO_ERROR, which must be seen to be clear before a swap';
  }
  const isUnread = (side: Side): boolean =>
    before[`${side}.role`] === 'standby' &&
    !ownWords.standby &&
    before[`${partnerOf(side)}.REMOTE_STS_VALID`] === false;
  if (verb === 'swap' && SIDES.some(isUnread))
    return "the standby's EIO_ERROR must be seen to be clear before a swap, and neither controller would show it";
  if (verb === 'ring' && rig.attached !== 'direct' && !RINGS[argument]?.joins) {
    return `the harness is attached to the ${rig.attached.replaceAll('-', ' ')}, and this would cut it off from the other controller`;
  }
  const [side = 'A'] = sides;
  if (verb === 'switch' && argument === partnerOf(side).toLowerCase() && !rig.turned[side]) {
    return `its address follows the switch, and the rig file gives no "turned" address for controller ${side}`;
  }
  return undefined;
}
