/** Bad arguments. The message says what is wrong and how to cure it; the command exits with status 2. */
export class UsageError extends Error {}
