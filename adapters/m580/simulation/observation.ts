import type { Application, Controller, Ddt, Leds, Pair, Side, Status } from '../../../reference/m580';
import { isAlive } from '../../../reference/m580';
import type { Fields } from './recorder';
import { onlyPrimary, partnerOf, readDdt } from './script';
import { bytesMissing } from './workstation';

const STATUS_FIELDS = [
  'HSBY_LINK_ERROR',
  'HSBY_SUPPLEMENTARY_LINK_ERROR',
  'WAIT',
  'RUN_PRIMARY',
  'RUN_STANDBY',
  'STOP',
  'PLC_A',
  'PLC_B',
  'EIO_ERROR',
  'SD_CARD_PRESENT',
  'MAST_TASK_STATE',
  'FAST_TASK_STATE',
  'SAFE_TASK_STATE',
] as const satisfies readonly (keyof Status)[];

const DDT_FIELDS = [
  'REMOTE_STS_VALID',
  'APP_MISMATCH',
  'LOGIC_MISMATCH',
  'OFFLINE_BUILD_MISMATCH',
  'SFC_MISMATCH',
  'FW_MISMATCH',
  'DATA_LAYOUT_MISMATCH',
  'BACKUP_APP_MISMATCH',
  'SAFETY_LOGIC_MISMATCH',
  'INITIAL_VALUE_MISMATCH',
  'LOGIC_MISMATCH_ALLOWED',
  'FW_MISMATCH_ALLOWED',
  'MAST_SYNCHRONIZED',
  'FAST_SYNCHRONIZED',
  'SAFE_SYNCHRONIZED',
  'CMD_SWAP',
  'CMD_APP_TRANSFER',
  'CMD_RUN_AFTER_TRANSFER',
  'CMD_RUN_REMOTE',
  'CMD_COMPARE_INITIAL_VALUE',
  'APP_BUILDCHANGE_DIFF',
  'MAX_APP_BUILDCHANGE_DIFF',
] as const satisfies readonly (keyof Ddt)[];

const LED_FIELDS = ['A', 'B', 'PRIM', 'STBY', 'REMOTE_RUN', 'LINK'] as const satisfies readonly (keyof Leds)[];

type Names<Key> = readonly (readonly [key: Key, field: string])[];

/** The names of one controller's fields, put together once: an observation is made after every event. */
function namesOf(side: Side): {
  local: Names<(typeof STATUS_FIELDS)[number]>;
  remote: Names<(typeof STATUS_FIELDS)[number]>;
  ddt: Names<(typeof DDT_FIELDS)[number]>;
  leds: Names<keyof Leds>;
} & Record<'role' | 'online' | 'address' | 'drivesOutputs' | 'sections' | 'mode' | 'runsSafeLogic', string> {
  const under = <Key extends string>(prefix: string, keys: readonly Key[]): Names<Key> =>
    keys.map((key) => [key, `${side}.${prefix}${key}`]);
  return {
    local: under('LOCAL_HSBY_STS.', STATUS_FIELDS),
    remote: under('REMOTE_HSBY_STS.', STATUS_FIELDS),
    ddt: under('', DDT_FIELDS),
    leds: under('led.', LED_FIELDS),
    role: `${side}.role`,
    online: `${side}.online`,
    address: `${side}.address`,
    drivesOutputs: `${side}.drivesOutputs`,
    sections: `${side}.sections`,
    mode: `${side}.mode`,
    runsSafeLogic: `${side}.runsSafeLogic`,
  };
}

const NAMES = { A: namesOf('A'), B: namesOf('B') };

function observeController(fields: Fields, pair: Pair, controller: Controller, ddt: Ddt | undefined): void {
  const { side, self, parts, tasks } = controller;
  const names = NAMES[side];
  fields[names.role] = controller.role;
  fields[names.drivesOutputs] = pair.drops.some(({ owner }) => owner === side);
  fields[names.sections] = tasks.sectionsRun;
  if (pair.settings.safety) fields[names.runsSafeLogic] = tasks.ranSafeLogic;
  if (!isAlive(self.phase)) return;
  const leds = parts.leds(self);
  for (const [key, field] of names.leds) fields[field] = leds[key];
  if (ddt === undefined) return;
  for (const [key, field] of names.local) fields[field] = ddt.LOCAL_HSBY_STS[key];
  for (const [key, field] of names.remote) fields[field] = ddt.REMOTE_HSBY_STS[key];
  for (const [key, field] of names.ddt) fields[field] = ddt[key];
  fields[names.online] = self.designation === 'A' ? ddt.PLCA_ONLINE : ddt.PLCB_ONLINE;
  fields[names.address] = parts.answersAt(self, 'A') ? 'A' : parts.answersAt(self, 'B') ? 'B' : 'none';
  if (pair.settings.safety) fields[names.mode] = self.maintenance ? 'maintenance' : 'safety';
}

function holder(pair: Pair, address: 'main' | 'main+1'): string {
  const holders = pair.holders(address);
  return holders.length > 1 ? 'both' : (holders[0] ?? 'none');
}

function observeLayouts(fields: Fields, pair: Pair, primary: Controller | undefined, ddts: readonly Ddt[]): void {
  if (ddts.length === 0) return;
  const discarded = (fields.DATA_DISCARDED = Math.max(...ddts.map((ddt) => ddt.DATA_DISCARDED)));
  const notUpdated = (fields.DATA_NOT_UPDATED = Math.max(...ddts.map((ddt) => ddt.DATA_NOT_UPDATED)));
  const standby = primary && partnerOf(pair, primary);
  const sent = primary?.self.application;
  const held = standby?.role === 'standby' ? standby.self.application : undefined;
  if (sent === undefined || held === undefined) return;
  fields['discarded.spareBytes'] = 1024 * discarded - bytesMissing(held, sent);
  fields['notUpdated.spareBytes'] = 1024 * notUpdated - bytesMissing(sent, held);
}

/** The fields of a settled pair. `current` is the application that the engineer's PC holds. */
export function observe(pair: Pair, current: Application): Fields {
  const { A, B } = pair.controllers;
  const fields: Fields = {};
  const ddts = { A: readDdt(A), B: readDdt(B) };
  const primary = onlyPrimary(pair);
  observeController(fields, pair, A, ddts.A);
  observeController(fields, pair, B, ddts.B);
  fields.main = holder(pair, 'main');
  fields.mainPlusOne = holder(pair, 'main+1');
  fields.outputs = pair.drops.some(({ owner }) => owner !== undefined) ? 'driven' : 'fallback';
  fields.devices = pair.device.owner === undefined ? 'fallback' : 'driven';
  observeLayouts(
    fields,
    pair,
    primary,
    [ddts.A, ddts.B].filter((ddt) => ddt !== undefined),
  );
  const ddt = primary && ddts[primary.side];
  if (ddt === undefined) return fields;
  fields['modifications.left'] = ddt.MAX_APP_BUILDCHANGE_DIFF - ddt.APP_BUILDCHANGE_DIFF;
  fields['ccotf.active'] = primary?.self.application.configuration === current.configuration;
  return fields;
}
