import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { MemoryBank } from '../adapters/modbus/bank';
import { Readers } from '../adapters/modbus/reader';
import { ModbusServer } from '../adapters/modbus/server';
import { apart } from './apart';
import { count, megabytes, seconds, type Section } from './table';

interface RoundTrips {
  /** Round trips a second of the guarded client with our server. */
  readonly modbus: number;
  /** The same of two bare sockets that pass as many bytes, and do nothing with them. */
  readonly raw: number;
  /** The median of the rounds' own ratios. */
  readonly ratio: number;
}

interface Pair {
  roundTrip(): Promise<unknown>;
  close(): unknown;
}

const HOST = '127.0.0.1';
const REGISTERS = 32;
const ROUNDS = 41;
const TRIPS = 500;

async function rawPair(): Promise<Pair> {
  const request = Buffer.alloc(12);
  const reply = Buffer.alloc(9 + 2 * REGISTERS);
  const server = createServer({ noDelay: true }, (socket) => socket.on('data', () => socket.write(reply)));
  await once(server.listen(0, HOST), 'listening');
  const socket = connect({ host: HOST, port: (server.address() as AddressInfo).port, noDelay: true });
  let arrived: (reply: Buffer) => void;
  socket.on('data', (chunk) => arrived(chunk));
  return {
    roundTrip: () =>
      new Promise((resolve) => {
        arrived = resolve;
        socket.write(request);
      }),
    close: () => [socket.end(), server.close()],
  };
}

async function modbusPair(): Promise<Pair> {
  const bank = new MemoryBank();
  bank.holding[REGISTERS - 1] = 0xbeef;
  const server = new ModbusServer(() => bank);
  const readers = new Readers();
  const reader = readers.reader({ kind: 'tcp', host: HOST, port: await server.listen(HOST, 0), unit: 255 });
  return {
    async roundTrip() {
      const reply = await reader.read('holding', 0, REGISTERS);
      if (reply.kind !== 'ok' || reply.value.at(-1) !== 0xbeef) throw new Error('A round trip failed.');
    },
    close: () => [readers.close(), server.close()],
  };
}

async function rateOf(pair: Pair, trips: number): Promise<number> {
  const start = performance.now();
  for (let trip = 0; trip < trips; trip++) await pair.roundTrip();
  return (1000 * trips) / (performance.now() - start);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Both ends run in this process, one request at a time. Short rounds take turns, so that load hits both alike. */
export async function measureRoundTrips(): Promise<RoundTrips> {
  const pairs = { raw: await rawPair(), modbus: await modbusPair() };
  try {
    for (const pair of Object.values(pairs)) await rateOf(pair, 10 * TRIPS);
    const rates: { raw: number; modbus: number }[] = [];
    while (rates.length < ROUNDS) {
      rates.push({ raw: await rateOf(pairs.raw, TRIPS), modbus: await rateOf(pairs.modbus, TRIPS) });
    }
    return {
      modbus: median(rates.map(({ modbus }) => modbus)),
      raw: median(rates.map(({ raw }) => raw)),
      ratio: median(rates.map(({ raw, modbus }) => modbus / raw)),
    };
  } finally {
    for (const pair of Object.values(pairs)) pair.close();
  }
}

export async function roundTrips(): Promise<Section> {
  const { value, seconds: time, peakBytes } = await apart(__filename, measureRoundTrips);
  const ratio = value.ratio.toFixed(2);
  return {
    title: 'Modbus round trips',
    rows: [
      ['Registers', 'Modbus, a second', 'Raw socket, a second', 'Median ratio', 'CPU time', 'Peak memory'],
      [count(REGISTERS), count(value.modbus), count(value.raw), ratio, seconds(time), megabytes(peakBytes)],
    ],
    targets: [
      {
        figure: 'Modbus round trips against a raw socket',
        target: 'at least 0.5',
        measured: ratio,
        holds: value.ratio >= 0.5,
      },
    ],
  };
}
