import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { MemoryBank } from '../adapters/modbus/bank';
import { Readers } from '../adapters/modbus/reader';
import { ModbusServer } from '../adapters/modbus/server';

export interface RoundTrips {
  /** Round trips a second of the guarded client with our server. */
  readonly modbus: number;
  /** The same of two bare sockets that pass as many bytes, and do nothing with them. */
  readonly raw: number;
  /** The median of the rounds' own ratios. */
  readonly ratio: number;
  readonly registers: number;
}

interface Pair {
  roundTrip(): Promise<unknown>;
  close(): unknown;
}

const HOST = '127.0.0.1';

async function rawPair(registers: number): Promise<Pair> {
  const request = Buffer.alloc(12);
  const reply = Buffer.alloc(9 + 2 * registers);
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

async function modbusPair(registers: number): Promise<Pair> {
  const bank = new MemoryBank();
  bank.holding[registers - 1] = 0xbeef;
  const server = new ModbusServer(() => bank);
  const readers = new Readers();
  const reader = readers.reader({ kind: 'tcp', host: HOST, port: await server.listen(HOST, 0), unit: 255 });
  return {
    async roundTrip() {
      const reply = await reader.read('holding', 0, registers);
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
export async function measureRoundTrips({ registers = 32, rounds = 41, trips = 500 } = {}): Promise<RoundTrips> {
  const pairs = { raw: await rawPair(registers), modbus: await modbusPair(registers) };
  try {
    for (const pair of Object.values(pairs)) await rateOf(pair, 10 * trips);
    const rates: { raw: number; modbus: number }[] = [];
    while (rates.length < rounds) {
      rates.push({ raw: await rateOf(pairs.raw, trips), modbus: await rateOf(pairs.modbus, trips) });
    }
    return {
      modbus: Math.round(median(rates.map(({ modbus }) => modbus))),
      raw: Math.round(median(rates.map(({ raw }) => raw))),
      ratio: median(rates.map(({ raw, modbus }) => modbus / raw)),
      registers,
    };
  } finally {
    for (const pair of Object.values(pairs)) pair.close();
  }
}

if (require.main === module) void measureRoundTrips().then((result) => console.log(JSON.stringify(result)));
