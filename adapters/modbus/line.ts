import { connect } from 'node:net';
import type { Endpoint, SerialLine } from './endpoint';
import type { Silent } from './reply';
import { openSerialPort, type SerialPort } from './serial-port';

/** A socket or a serial port. After `close`, its listener hears nothing more. */
export interface Line {
  write(bytes: Buffer): void;
  close(): void;
}

export interface LineListener {
  opened(): void;
  received(chunk: Buffer): void;
  lost(cause: Silent['cause'], why: string): void;
}

function causeOf({ code, message }: NodeJS.ErrnoException): [Silent['cause'], string] {
  if (code === 'ECONNREFUSED') return ['refused', 'the connection was refused'];
  if (code === 'ECONNRESET' || code === 'EPIPE') return ['reset', 'the connection was reset'];
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return ['unreachable', 'its name cannot be resolved'];
  return ['unreachable', `it cannot be reached (${code ?? message})`];
}

function openSocket(host: string, port: number, listener: LineListener): Line {
  const socket = connect({ host, port, noDelay: true });
  let closed = false;
  socket.on('connect', () => closed || listener.opened());
  socket.on('data', (chunk) => closed || listener.received(chunk));
  socket.on('error', (error) => closed || listener.lost(...causeOf(error)));
  socket.on('end', () => closed || listener.lost('reset', 'the connection was closed'));
  // The deadline of a request keeps the process alive; an idle connection should not.
  socket.unref();
  return {
    write: (bytes) => void socket.write(bytes),
    close() {
      closed = true;
      socket.destroy();
    },
  };
}

/** A port is locked until it has closed, so whoever opens it next must wait for that. */
const released = new Map<string, Promise<unknown>>();

function openSerial(line: SerialLine, listener: LineListener): Line {
  let port: SerialPort | undefined;
  let closed = false;
  const opening = Promise.resolve(released.get(line.path))
    .then(() => openSerialPort(line))
    .then(
      (opened) => {
        port = opened;
        port.on('data', (chunk: Buffer) => closed || listener.received(chunk));
        port.on('error', (error) => closed || listener.lost('unreachable', error.message));
        port.on('close', () => closed || listener.lost('unreachable', 'the serial port went away'));
        if (!closed) listener.opened();
      },
      (error: Error) => closed || listener.lost('unreachable', error.message),
    );
  return {
    write: (bytes) => void port?.write(bytes),
    close() {
      closed = true;
      const release = (): Promise<void> => new Promise((done) => (port ? port.close(() => done()) : done()));
      released.set(line.path, opening.then(release));
    },
  };
}

export function openLine(endpoint: Endpoint, listener: LineListener): Line {
  return endpoint.kind === 'rtu'
    ? openSerial(endpoint.line, listener)
    : openSocket(endpoint.host, endpoint.port, listener);
}
