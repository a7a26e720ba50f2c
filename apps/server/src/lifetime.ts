import type { Log } from '@stalkmarket/core';

/** Whatever still hangs after this is safe to abandon: everything that matters is committed. */
const STOP_WITHIN_MS = 8000;

/** Resolves at the first SIGTERM or SIGINT. Call it before starting, so that none is missed. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const onSignal = (): void => {
      setTimeout(() => process.exit(1), STOP_WITHIN_MS).unref();
      resolve();
    };
    process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
  });
}

/**
 * A stray rejection is logged and the stops stay watched. A stray exception may have left memory in
 * any state, so the process ends, to be started again from the journal.
 */
export function reportStrayErrors(log: Log): void {
  process.on('unhandledRejection', (error) => log.error('A promise failed unheeded', { error }));
  process.on('uncaughtException', (error) => {
    log.error('StalkMarket crashed', { error });
    process.exit(1);
  });
}
