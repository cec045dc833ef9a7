import { setTimeout as sleep } from 'node:timers/promises';
import type { ClientWait, Plant, VariableInfo, VariableWrite, WriteTrouble } from '../../../engine/contracts/plant';
import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { Writers } from '../../modbus/writer';
import type { RigContext } from '../context';
import type { Variable } from '../file/rig';
import { movedSince } from '../hazards';
import type { PairView } from '../pair-view';
import { Stopwatch } from '../stopwatch';
import type { WriteChecks } from '../write-checks';
import { MainClient } from './main-client';
import { endpointOf, readBits, wordsFor } from './variable-words';

/** Wall-clock time after which a device whose time stands still is no longer waited for. */
const STALLED_MS = 10_000;

function withheld(reason: string): WriteTrouble {
  return { reason, mayHaveActed: false };
}

/** The variables that the rig file lists, and no other word. */
export class RigPlant implements Plant {
  readonly variables: readonly VariableInfo[];
  readonly cannotTimeClient: string | undefined;
  private timed: { last: ClientWait } | undefined;

  constructor(
    private readonly context: RigContext,
    private readonly view: PairView,
    private readonly writeChecks: WriteChecks,
  ) {
    const { variables = [], main } = context.connection.rig;
    this.variables = variables.map(({ name, type, address, writable }) => ({ name, type, address, writable }));
    if (main?.kind !== 'tcp')
      this.cannotTimeClient = 'The rig file names no main address on Modbus TCP. Give it as "main".';
  }

  async roles(): Promise<Partial<Record<Side, string>>> {
    const { facts } = await this.view.look({});
    const roles = SIDES.map((side) => [side, facts[`${side}.role`]]);
    return Object.fromEntries(roles.filter(([, role]) => typeof role === 'string')) as Record<Side, string>;
  }

  async read(name: string, side: Side): Promise<number | string> {
    const { connection } = this.context;
    const variable = this.named(name);
    if (!variable) return 'the rig file does not list it';
    const endpoint = await endpointOf(connection, side);
    if (!endpoint) return `controller ${side} does not answer`;
    const reply = await readBits(connection.readers.reader(endpoint), variable);
    return reply.kind === 'ok' ? reply.value : `controller ${side} could not be read: ${reply.says}`;
  }

  async write({ name, side, bits, before, onSend }: VariableWrite): Promise<WriteTrouble | undefined> {
    const { connection, acts } = this.context;
    const { readers: writers } = connection;
    const variable = this.named(name);
    if (!variable?.writable) return withheld('the rig file does not mark it writable');
    if (!acts || !(writers instanceof Writers)) return withheld('writing is not allowed');
    const now = await this.view.look(before);
    if (now.contact[side] === 'silent' || now.contact[side] === 'unsure')
      return withheld(`controller ${side} could not be read reliably`);
    const moved = movedSince(before, now, this.view.settled?.facts)?.replace(/, so the event was not applied$/, '');
    const refusal = this.view.otherHarness ?? (await this.writeChecks.checkWiring(now)) ?? moved;
    if (refusal) return withheld(refusal);
    const endpoint = await endpointOf(connection, side);
    if (!endpoint) return withheld(`controller ${side} does not answer`);
    if (onSend?.() === false) return withheld('the run was interrupted');
    const words = await wordsFor(writers.reader(endpoint), variable, bits);
    if (typeof words === 'string') return withheld(words);
    const { offset, words: count = 1 } = variable.at;
    const table = variable.at.table === 'coil' ? 'coil' : 'holding';
    const reply = await writers.writer(endpoint, [{ table, offset, count }]).write(table, offset, words);
    return reply.kind === 'ok'
      ? undefined
      : { reason: reply.says, mayHaveActed: reply.sent && reply.kind !== 'exception' };
  }

  async wait(ms: number, signal?: AbortSignal): Promise<void> {
    const { driver, timing, detection } = this.context.connection;
    const watch = new Stopwatch(timing.speed, () => detection.clock());
    await watch.tick(await driver.read());
    for (
      const from = watch.elapsedMs;
      watch.elapsedMs - from < ms && watch.stalledMs < STALLED_MS && !signal?.aborted;
    ) {
      await sleep(timing.pollMs);
      await watch.tick(await driver.read());
    }
  }

  async timeClient(work: () => Promise<void>): Promise<ClientWait> {
    const timed = (this.timed = { last: this.cannotTimeClient ?? 'No event was applied.' });
    await work().finally(() => (this.timed = undefined));
    return timed.last;
  }

  /** Every event and every hold passes through here. */
  async during<T>(step: () => Promise<T>): Promise<T> {
    const { timed, context } = this;
    const { main } = context.connection.rig;
    if (!timed || main?.kind !== 'tcp') return step();
    const client = new MainClient(context.connection, main);
    await client.start();
    try {
      return await step();
    } finally {
      timed.last = await client.stop();
    }
  }

  private named(name: string): Variable | undefined {
    return this.context.connection.rig.variables?.find((variable) => variable.name === name);
  }
}
