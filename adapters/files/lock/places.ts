import { lookup } from 'node:dns/promises';
import { existsSync, realpathSync } from 'node:fs';
import { isIP, SocketAddress } from 'node:net';
import { basename, dirname, join, resolve } from 'node:path';
import { placeOf, type Endpoint } from '../../modbus/endpoint';
import type { Rig } from '../../rig/file/rig';

/** The addresses of a system, normalised so that two spellings of one address compare equal. */
export interface Places {
  /** Which rig it is, for a journal. A relay board may be replaced between two sittings, so it has no part in this. */
  readonly identity: string;
  /** The lock's keys for the pair itself. */
  readonly pair: readonly string[];
  /** Those, and the keys for the rest of the bench. */
  readonly all: readonly string[];
}

/** Resolves symbolic links, as far as the path exists. */
export function realPath(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole)) return realpathSync.native(whole);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}

function spelledOnce(address: string): string {
  const short = isIP(address) === 6 ? new SocketAddress({ address, family: 'ipv6' }).address : address;
  return ['::1', '::', '0.0.0.0'].includes(short) ? '127.0.0.1' : short.replace(/^::ffff:(?=.*\.)/, '');
}

/** Without the unit: a controller answers to several, and a serial line has one master. */
async function keysOf(endpoint: Endpoint): Promise<string[]> {
  if (endpoint.kind === 'rtu') {
    const { path } = endpoint.line;
    return [process.platform === 'win32' ? path.replace(/^\\\\\.\\/, '').toUpperCase() : realPath(path)];
  }
  const { host } = endpoint;
  const found = isIP(host) ? [{ address: host }] : await lookup(host, { all: true }).catch(() => [{ address: host }]);
  return found.map(({ address }) => placeOf({ ...endpoint, host: spelledOnce(address) })).sort();
}

async function keysOfAll(endpoints: readonly (Endpoint | undefined)[]): Promise<string[]> {
  return [...new Set((await Promise.all(endpoints.filter((each) => each !== undefined).map(keysOf))).flat())];
}

export async function placesOfRig({ controllers, turned, main, mainPlusOne, fixture, fixtures }: Rig): Promise<Places> {
  const { A, B } = controllers;
  const pair = await keysOfAll([A, B, turned.A, turned.B, main, mainPlusOne]);
  const relays = Object.values(fixtures).map((action) => (action.kind === 'relay' ? action.endpoint : undefined));
  const named = async (endpoint: Endpoint): Promise<string> => `${(await keysOf(endpoint))[0]} unit ${endpoint.unit}`;
  const identity = `A at ${await named(A)} and B at ${await named(B)}`;
  return { identity, pair, all: [...pair, ...(await keysOfAll([fixture, ...relays]))] };
}

export function placesOfAdapter(file: string): Places {
  const identity = `the adapter ${realPath(file)}`;
  return { identity, pair: [identity], all: [identity] };
}
