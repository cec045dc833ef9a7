/** What the bytes received so far amount to. */
export type Heard =
  /** Nothing from the unit that was asked. */
  | { readonly kind: 'nothing' }
  /** Bytes that are not an answer, or not yet. */
  | { readonly kind: 'noise'; readonly why: string }
  /** Bytes after which the stream cannot be followed. */
  | { readonly kind: 'broken'; readonly why: string }
  /** The answer as an RTU frame, to be believed if nothing more comes for `quietMs`. */
  | { readonly kind: 'frame'; readonly frame: Buffer; readonly quietMs: number };

export const NOTHING_HEARD: Heard = { kind: 'nothing' };

/** Matches replies to requests on one connection. Both are RTU frames, which is what modbus-serial deals in. */
export interface Framing {
  /** Begins an exchange, and returns the bytes to send. */
  send(request: Buffer): Buffer;
  receive(chunk: Buffer): Heard;
  /** Ends the exchange. */
  end(answered: boolean): void;
  /** A harmless function that must be answered before this request is safe from an earlier one's late reply. */
  barrier(unit: number, functionCode: number, responseMs: number): 1 | 2 | 4 | undefined;
  /** The longest that a request and its reply spend on the wire. */
  readonly transitMs: number;
}
