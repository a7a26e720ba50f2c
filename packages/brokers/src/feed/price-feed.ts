import type { PriceFeed } from '@stalkmarket/core';
import { Observable } from 'rxjs';
import { Failover, type FeedDeps } from './failover.ts';
import { statusOf } from './status.ts';

/** All the accounts' streams, and then their REST quotes, as one feed that fails over. */
export function createPriceFeed(deps: FeedDeps): PriceFeed {
  let running: Failover | null = null;
  return {
    frames: (symbols$) =>
      new Observable((subscriber) => {
        const failover = new Failover(deps, subscriber);
        running = failover;
        subscriber.add(() => failover.stop());
        failover.start();
        return symbols$.subscribe((symbols) => failover.follow(symbols));
      }),
    status: () => statusOf(running),
  };
}
