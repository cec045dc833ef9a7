import type { Units } from './bank';
import type { SerialLine } from './endpoint';
import { rtuResponder } from './responder';
import { openSerialPort } from './serial-port';

/** Serves any number of units on one serial line, in RTU. Unit 0 is a broadcast, and gets no answer. */
export async function serveSerial(line: SerialLine, units: Units): Promise<{ close(): Promise<void> }> {
  const port = await openSerialPort(line).catch((error: Error) => {
    throw new Error(`Cannot serve on ${line.path}: ${error.message}.`);
  });
  const close = (): Promise<void> => new Promise((resolve) => port.close(() => resolve()));
  port.on('data', rtuResponder({ units, send: (reply) => void port.write(reply) }));
  port.on('error', close);
  return { close };
}
