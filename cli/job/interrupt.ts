import { EXIT_STATUS } from '../output/exit-status';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** npm hands a Ctrl-C on to its child, which the terminal has signalled already. The two count as one. */
const ECHO_MS = 1000;

/** The first signal asks `work` to wind up. A second one leaves at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = 0;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (!controller.signal.aborted) {
      firstAt = performance.now();
      console.error('\nStopping and cleaning up. Press Ctrl-C again to leave at once.');
      controller.abort();
    } else if (signal !== 'SIGHUP' && performance.now() - firstAt > ECHO_MS) {
      console.error('hsby: left without cleaning up. If this run acted on a rig, check its power, links and flags.');
      process.exit(EXIT_STATUS.inconclusive);
    }
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
