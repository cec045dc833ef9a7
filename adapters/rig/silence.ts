/** Tells a controller that is off from one that takes connections and then does not answer. */
import type { Side } from '../../models/contract';
import { placeOf, type Endpoint } from '../modbus/endpoint';
import { Readers } from '../modbus/reader';
import type { Reply } from '../modbus/reply';
import type { Connection } from './connect';
import { pathsTo } from './emulator-detection';

/** How much longer than the rig file says a new connection is left alone, to see whether that helps. */
const LONGER_MS = 2000;

export interface Silence {
  /** `turned away`: the connection is accepted, and then closed or reset. A port forwarder does so for a dead device. */
  readonly kind: 'turned away' | 'deaf';
  readonly says: string;
}

async function ask(readers: Readers, endpoint: Endpoint): Promise<Reply<number[]>> {
  return readers.reader(endpoint).read('holding', 0, 1, { retries: 0 });
}

async function answersAfresh({ rig }: Connection, side: Side, afterConnectMs: number): Promise<boolean> {
  const readers = new Readers({ ...rig.timeouts, afterConnectMs });
  const paths = pathsTo(rig, side).filter((path) => placeOf(path) === placeOf(rig.controllers[side]));
  try {
    for (const path of paths) if ((await ask(readers, path)).kind !== 'silent') return true;
    return false;
  } finally {
    readers.close();
  }
}

export async function explainSilence(connection: Connection, side: Side): Promise<Silence | undefined> {
  const { rig, readers } = connection;
  const endpoint = rig.controllers[side];
  const reply = endpoint.kind === 'rtu' ? undefined : await ask(readers, endpoint);
  if (reply?.kind !== 'silent') return undefined;
  const accepts = `Controller ${side} at ${placeOf(endpoint)} accepts a connection`;
  if (reply.cause === 'reset') {
    const how = reply.says.endsWith('closed') ? 'closes' : 'resets';
    const causes = 'It may have no free connection, or its access control may not list this host.';
    return { kind: 'turned away', says: `${accepts} and ${how} it. ${causes} Close other clients, or list this host.` };
  }
  const usualMs = rig.timeouts.afterConnectMs ?? 0;
  const isDeaf =
    reply.cause === 'timeout' &&
    (await answersAfresh(connection, side, usualMs + LONGER_MS)) &&
    !(await answersAfresh(connection, side, usualMs));
  const cure = `Give "timeouts: { afterConnectMs: ${usualMs + LONGER_MS} }".`;
  return isDeaf ? { kind: 'deaf', says: `${accepts}, and is deaf for a moment after that. ${cure}` } : undefined;
}
