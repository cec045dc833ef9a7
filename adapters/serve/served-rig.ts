import { existsSync, statSync } from 'node:fs';
import { stringify } from 'yaml';
import type { Side } from '../../models/contract';
import { readText } from '../files/text/read-text';
import { writeAtomically } from '../files/text/write-atomically';
import { placeOf, type Endpoint } from '../modbus/endpoint';
import { HAZARDS } from '../rig/hazards';
import type { Emulation } from './emulation';
import type { Endpoints } from './serve-pair';

/** It stands in the rig's name, and tells a file that may be replaced from somebody's own. */
const SIGNATURE = 'served by hsby';

/** Words that an emulated pair exchanges and otherwise leaves alone, for trying a plant's own checks. No 584 is emulated. */
const VARIABLES = { totaliser: { address: '%MW200', type: 'DINT', writable: true } };

export interface ServedRig {
  readonly family: string;
  /** Which reference it is. */
  readonly title: string;
  readonly speed: number;
  readonly endpoints: Endpoints;
  readonly extras: Emulation['rigFile'];
  readonly waivers: Readonly<Record<string, string>>;
}

function written(endpoint: Endpoint | undefined): object | undefined {
  if (!endpoint) return undefined;
  const { kind, unit } = endpoint;
  if (kind === 'rtu') return { serial: placeOf(endpoint), unit };
  return { address: placeOf(endpoint), ...(kind !== 'tcp' && { protocol: kind }), ...(unit !== 255 && { unit }) };
}

/** The content of the rig file for a served pair. */
export function rigDataOf({ family, title, speed, endpoints, extras, waivers }: ServedRig): object {
  const controller = (side: Side): object => {
    const turned = endpoints[`turned${side}`];
    return { ...written(endpoints[side]), ...(turned && { turned: placeOf(turned) }) };
  };
  const [A, B] = [endpoints.A, endpoints.B].map((endpoint) => endpoint && placeOf(endpoint));
  return {
    version: 1,
    name: `${title}, ${SIGNATURE}`,
    family,
    controllers: { A: controller('A'), B: controller('B') },
    main: written(endpoints.main),
    mainPlusOne: written(endpoints.mainPlusOne),
    fixture: written(endpoints.fixture),
    speed,
    ...extras,
    unit: undefined,
    variables: family === '584' ? undefined : VARIABLES,
    // On one line, two controllers that are both offline have one address, and garble each other.
    permitOnEmulator: HAZARDS.filter((hazard) => A !== B || hazard !== 'no-primary'),
    waivers,
  };
}

function isReplaceable(path: string): boolean {
  if (!existsSync(path) || !statSync(path).isFile() || statSync(path).size === 0) return true;
  try {
    return readText(path).includes(SIGNATURE);
  } catch {
    return false;
  }
}

/** JSON if the name ends in .json, else YAML. It replaces only a file that `serve` wrote. */
export function writeRigFile(path: string, data: object): void {
  if (!isReplaceable(path)) {
    throw new Error(
      `${path} exists, and serve did not write it. It was left as it is. Remove it, or give another name.`,
    );
  }
  writeAtomically(
    path,
    /\.json$/i.test(path) ? `${JSON.stringify(data, null, 2)}\n` : stringify(data, { lineWidth: 0 }),
  );
}
