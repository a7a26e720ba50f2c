import type { Clock, Log } from '@stalkmarket/core';
import type { Store } from '@stalkmarket/store';
import type { Means } from '../channels/sender.ts';
import type { Directory } from '../directory.ts';

export interface Deps {
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly directory: Directory;
  readonly means: Means;
}
