import type { Clock } from '@stalkmarket/core';
import { firstValueFrom, fromEvent, race, timer } from 'rxjs';

/** A sleep that `signal` cuts short, leaving no timer behind to hold up a shutdown. */
export async function sleepUnless(
  signal: AbortSignal,
  clock: Clock,
  durationMs: number,
): Promise<void> {
  if (!signal.aborted)
    await firstValueFrom(race(timer(durationMs, clock), fromEvent(signal, 'abort')));
}
