/** Not one byte came from the unit. `gateway`: a gateway said so. `closed`: the harness ended the request itself. */
export interface Silent {
  readonly kind: 'silent';
  readonly cause: 'refused' | 'unreachable' | 'timeout' | 'reset' | 'gateway' | 'closed';
  readonly says: string;
}

export type Trouble =
  | Silent
  /** Bytes came, but no valid answer. Something is alive there, so this is no evidence that a controller is off. */
  | { readonly kind: 'garbled'; readonly says: string }
  /** The unit refused the request. */
  | { readonly kind: 'exception'; readonly code: number; readonly says: string };

export interface Answer<T> {
  readonly kind: 'ok';
  readonly value: T;
  /** The unit dealt with the request between these two values of `performance.now()`. */
  readonly sentAt: number;
  readonly receivedAt: number;
}

/** Trouble on the wire is a result like any other, and is never thrown. */
export type Reply<T> = Answer<T> | Trouble;
