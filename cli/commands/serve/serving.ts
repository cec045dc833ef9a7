import { resolve } from 'node:path';
import { adaptersOf } from '../../../adapters/families';
import { choose, chooseIfGiven } from '../../../adapters/files/text/choose';
import { isLoopback, parseHost, placeOf, type Endpoint } from '../../../adapters/modbus/endpoint';
import { servePair, type Cable } from '../../../adapters/serve/serve-pair';
import { rigDataOf, writeRigFile } from '../../../adapters/serve/served-rig';
import { referenceName } from '../../../adapters/simulation/reference-family';

import { ServeSource } from '../../../adapters/panel/serve-source';
import type { EmulationOptions } from '../../../adapters/serve/emulation';
import type { PairControls } from '../../../adapters/serve/pair-controls';
import { Explainer } from '../../../engine/watch/explainer';
import type { Model, Side } from '../../../models/contract';
import { DEFAULT_FAMILY, modelOf } from '../../../models/families';
import { UsageError } from '../../../models/vocabulary/errors';
import type { Project } from '../../../models/vocabulary/project';
import { roleInWords } from '../../../models/vocabulary/role-words';
import { SIDES } from '../../../models/vocabulary/sides';
import { chooseEvents, modelOfFlags } from '../../flags/names';
import { wantsPanel, type PanelFlags } from '../../flags/panel-flags';
import { chooseReference, type SystemFlags } from '../../flags/system-flags';
import { withPanel, type OpenPanel } from '../../job/with-panel';
import { notice } from '../../output/notice';
import { runConsole } from './console';
import { applyFirstEvents } from './first-events';
import { modbusWaivers } from './modbus-waivers';

export interface ServeFlags extends Pick<SystemFlags, 'family' | 'fault' | 'variant' | 'seed' | 'set'>, PanelFlags {
  readonly speed?: number;
  readonly writeRig?: string;
  readonly host?: string;
  readonly port?: number;
  readonly protocol?: string;
  readonly serial?: readonly string[];
  readonly shim?: string;
  readonly standbyWords?: string;
  readonly startBits?: string;
  readonly overrun?: string;
  readonly json?: boolean;
}

/** What `serve --json` prints. */
export interface ServingReport {
  readonly family: string;
  readonly name: string;
  readonly speed: number;
  readonly endpoints: Readonly<Record<string, { address: string; protocol: Endpoint['kind']; unit: number }>>;
  readonly rigFile?: string;
  /** Every setting of the served pair. */
  readonly project: Project;
  /** Those applied before it listened, with any that started a controller. */
  readonly events: readonly string[];
  readonly roles: Readonly<Record<Side, string>>;
  /** With `--panel`: the address of the live page, with its secret. */
  readonly panel?: string;
}

export interface Serving {
  readonly report: ServingReport;
  /** The model for the served pair's settings. */
  readonly model: Model;
  readonly controls: PairControls;
  close(): Promise<void>;
}

const PROTOCOLS = ['tcp', 'rtu-over-tcp'] as const;
const SHIMS = ['enabled', 'disabled', 'primary-only', 'none'] as const;

/** The rig file may be used from another folder. */
function portPath(typed: string): string {
  return /^COM\d+$/i.test(typed) ? typed : resolve(typed);
}

function cablesOf({ serial = [], writeRig }: ServeFlags): Partial<Record<Side, Cable>> {
  const cables: Partial<Record<Side, Cable>> = {};
  for (const text of serial) {
    const [, typed, path, farEnd] = /^(\w+)=([^,]+)(?:,([^,]+))?$/.exec(text) ?? [];
    if (typed === undefined || path === undefined) {
      throw new UsageError(`--serial takes SIDE=PORT, such as A=/dev/ttyUSB0, not ${JSON.stringify(text)}.`);
    }
    const side = choose('controller', typed, SIDES);
    if (cables[side]) throw new UsageError(`--serial names controller ${side} twice. Keep one.`);
    if (writeRig !== undefined && farEnd === undefined) {
      throw new UsageError(
        `The rig file must name the port at the other end of the cable. Give --serial ${text},PORT.`,
      );
    }
    cables[side] = { path: portPath(path), farEnd: farEnd && portPath(farEnd) };
  }
  return cables;
}

/** How the emulated CPU behaves where real ones may differ. */
function cpuOf(family: string, flags: ServeFlags): EmulationOptions {
  const cpu = {
    standbyWords: chooseIfGiven('choice for --standby-words', flags.standbyWords, ['own', 'primary']),
    startBits: chooseIfGiven('choice for --start-bits', flags.startBits, ['seen', 'missed']),
    overrun: chooseIfGiven('choice for --overrun', flags.overrun, ['never', 'sometimes', 'always']),
  };
  if (adaptersOf(family).hasShim || !Object.values(cpu).some(Boolean)) return cpu;
  throw new UsageError(
    `--standby-words, --start-bits and --overrun are for an M580. Leave them out for the ${family}.`,
  );
}

/** Checks the flags, applies the events, listens, and then writes the rig file. */
export async function startServing(typedEvents: readonly string[], flags: ServeFlags): Promise<Serving> {
  const { speed = 1, seed, writeRig } = flags;
  const { family, project: stated } = modelOfFlags(flags.family ?? DEFAULT_FAMILY, flags);
  const { hasShim, hasSerialPort, rig, reference } = adaptersOf(family);
  const { fault, variant } = chooseReference(family, flags);
  const project = reference.projectOf?.({ variant, project: stated }) ?? {};
  const model = modelOf(family, project);
  const cpu = cpuOf(family, flags);
  const shim = chooseIfGiven('state of the shim', flags.shim, SHIMS);
  const cables = cablesOf(flags);
  const isSerial = Object.keys(cables).length > 0;
  const protocol = chooseIfGiven('protocol', flags.protocol, PROTOCOLS) ?? (isSerial ? 'rtu-over-tcp' : 'tcp');
  if (isSerial && protocol === 'tcp') throw new UsageError('A serial line speaks RTU. Leave out --protocol.');
  if ((isSerial && !hasSerialPort) || (shim && !hasShim)) {
    throw new UsageError(
      `The ${family} has no ${isSerial && !hasSerialPort ? 'serial port' : 'shim'}. Leave out that flag.`,
    );
  }
  const host = parseHost(flags.host ?? '127.0.0.1');

  const framing = protocol === 'tcp' ? 'tcp' : 'rtu';
  const emulation = rig().emulate({ ...cpu, fault, variant, seed, shim, project, protocol: framing });
  const applied = applyFirstEvents(model, emulation, chooseEvents(model, typedEvents));
  const roles = { A: emulation.roleOf('A'), B: emulation.roleOf('B') };
  const title = referenceName(family, { fault, variant });
  const waivers =
    writeRig === undefined ? {} : modbusWaivers(model, (field) => emulation.unseen?.(field), cpu.standbyWords);

  const events = model.events.map(({ name }) => name);
  const { endpoints, controls, close } = await servePair(emulation, {
    family,
    events,
    speed,
    host,
    firstPort: flags.port,
    protocol,
    cables,
  });
  try {
    const extras = { ...emulation.rigFile, ...(reference.projectOf && { project }) };
    if (writeRig !== undefined) writeRigFile(writeRig, rigDataOf({ family, title, speed, endpoints, extras, waivers }));
  } catch (error) {
    await close();
    throw error;
  }
  if (!isLoopback(host)) {
    notice(`Modbus has no passwords: whoever can reach ${host} can command this emulator.`);
  }
  const listed = Object.entries(endpoints).map(
    ([name, at]) => [name, { address: placeOf(at), protocol: at.kind, unit: at.unit }] as const,
  );
  const report = { family, name: title, speed, endpoints: Object.fromEntries(listed), rigFile: writeRig };
  return { report: { ...report, project, events: applied, roles }, model, controls, close };
}

export function describeServing({ name, speed, endpoints, rigFile, events, roles }: ServingReport): string {
  const rows = Object.entries(endpoints).map(
    ([part, { address, protocol, unit }]) => `  ${part.padEnd(12)} ${address}  ${protocol}, unit ${unit}`,
  );
  return [
    `Serving the ${name}${speed > 1 ? `, at ${speed} times real time` : ''}.`,
    ...rows,
    ...(rigFile === undefined ? [] : [`Wrote ${rigFile}.`]),
    `${events.length > 0 ? `After ${events.join(' ')}: ` : ''}A is ${roleInWords(roles.A)}, B is ${roleInWords(roles.B)}.`,
    'Type an event to apply it, or help. Press Ctrl-C to stop.',
  ].join('\n');
}

function show({ report, model, controls }: Serving, { panel }: OpenPanel): ServeSource {
  panel.pair = { name: report.name, kind: 'emulator', family: report.family, project: report.project };
  return (panel.source = new ServeSource(panel, controls, model, new Explainer(model, report.events)));
}

/** Serves until the signal, or until `quit` is typed. With --json, standard output holds the one line and no other. */
export async function serve(events: readonly string[], flags: ServeFlags, signal: AbortSignal): Promise<void> {
  async function serveOn(opened?: OpenPanel): Promise<void> {
    const serving = await startServing(events, flags);
    const { report, model, controls, close } = serving;
    const source = opened && show(serving, opened);
    try {
      console.log(flags.json ? JSON.stringify({ ...report, panel: opened?.address }) : describeServing(report));
      await runConsole(model, controls, flags.json ? process.stderr : process.stdout, signal);
    } finally {
      source?.close();
      await close();
    }
  }
  return wantsPanel(flags) ? withPanel('serve', flags, serveOn) : serveOn();
}
