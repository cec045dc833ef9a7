import { isIPv4, isIPv6 } from 'node:net';
import { quoted } from '../files/text/nearest';

export interface SerialLine {
  readonly path: string;
  readonly baud: number;
  readonly parity: 'none' | 'even' | 'odd';
  readonly dataBits: 7 | 8;
  readonly stopBits: 1 | 2;
}

/** What Modicon controllers are delivered with. */
export const DEFAULT_LINE = { baud: 9600, parity: 'even', dataBits: 8, stopBits: 1 } as const;

/** One Modbus unit, and the way to it. */
export type Endpoint =
  | { readonly kind: 'tcp' | 'rtu-over-tcp'; readonly host: string; readonly port: number; readonly unit: number }
  | { readonly kind: 'rtu'; readonly line: SerialLine; readonly unit: number };

/** Equal for endpoints that share a connection. */
export function placeOf(endpoint: Endpoint): string {
  if (endpoint.kind === 'rtu') return endpoint.line.path;
  return `${endpoint.host.includes(':') ? `[${endpoint.host}]` : endpoint.host}:${endpoint.port}`;
}

export function describeEndpoint(endpoint: Endpoint): string {
  return `${placeOf(endpoint)} unit ${endpoint.unit}`;
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

function hostFault(host: string): string | undefined {
  if (isIPv4(host) || isIPv6(host)) return undefined;
  // The resolver would take 192.168.010.5 as octal, and 10.1 as 10.0.0.1: another device.
  if (/(^|\.)(\d+|0x[\da-f]+)\.?$/.test(host))
    return 'An IP address has four numbers from 0 to 255, without leading zeros.';
  return /^\w[\w.-]{0,252}$/.test(host) ? undefined : 'Write it as HOST or HOST:PORT, such as 192.0.2.10:502.';
}

/** `HOST`, `HOST:PORT` or `[IPv6]:PORT`. The port is 502 unless given. */
export function parseHostPort(written: string): { host: string; port: number } {
  const text = written.trim().toLowerCase();
  const parts = isIPv6(text) ? [text, text] : (/^\[(.+)\](?::(\d+))?$/.exec(text) ?? /^([^:]+)(?::(\d+))?$/.exec(text));
  const [, host = '', port = '502'] = parts ?? [];
  const fault = hostFault(host) ?? (Number(port) < 1 || Number(port) > 0xffff ? 'A port is 1 to 65535.' : undefined);
  if (fault) throw new Error(`${quoted(written)} is not a network address. ${fault}`);
  return { host, port: Number(port) };
}

/** A host without a port. */
export function parseHost(written: string): string {
  const host = written.trim().toLowerCase();
  if (hostFault(host)) throw new Error(`${quoted(written)} is not a host. Give one without a port, such as 127.0.0.1.`);
  return host;
}
