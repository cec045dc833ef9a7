/** What the system refuses has a code. A mistake in this program has none, and must not pass for trouble outside it. */
export function isSystemError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code !== undefined;
}

/** Undefined if the system refuses the work, or a text that it parses is no JSON. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isSystemError(error) || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
