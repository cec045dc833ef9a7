export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether an error is a mistake in a program, and so says nothing about a rig or a file. Node's own have a code. */
export function isBug(error: unknown): boolean {
  return [TypeError, RangeError, ReferenceError].some((kind) => error instanceof kind && !('code' in error));
}

/** A mistake of the harness's own. It ends the run, once the rig has been put back. */
export class InternalError extends Error {
  constructor(cause: unknown, leftChanged: readonly string[] = []) {
    const left = leftChanged.length > 0 ? ` Left changed: ${leftChanged.join(' ')}` : '';
    super(`Internal error, which is no fault of the pair or the rig: ${messageOf(cause)}.${left}`, { cause });
  }
}

/** The error to end a run with. It must not hide what the run left changed. */
export function withLeftChanged(error: unknown, left: readonly string[]): unknown {
  if (error instanceof InternalError) return left.length === 0 ? error : new InternalError(error.cause, left);
  if (isBug(error)) return new InternalError(error, left);
  return left.length === 0 ? error : new Error(`${messageOf(error)} Left changed: ${left.join(' ')}`, { cause: error });
}

/** Bad arguments. The message says what is wrong and how to cure it; the command exits with status 2. */
export class UsageError extends Error {}
