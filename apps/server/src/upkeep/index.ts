import type { Context, Portfolio } from '@stalkmarket/portfolio';
import type { Config } from '../config/index.ts';
import { startDeadMan } from './dead-man.ts';
import { Housekeeping } from './housekeeping.ts';
import { Metrics } from './metrics.ts';

export interface UpkeepOptions {
  readonly context: Context;
  readonly portfolio: Portfolio;
  readonly config: Pick<Config, 'backups' | 'monitoring'>;
  readonly dataDir: string;
}

export interface Upkeep {
  /** In Prometheus's text format. */
  readonly metrics: () => string;
  readonly stop: () => void;
}

/** What lets the service run for months unattended: backups, retention, the ping and metrics. */
export function startUpkeep({ context, portfolio, config, dataDir }: UpkeepOptions): Upkeep {
  const metrics = new Metrics(context, portfolio);
  const running = metrics.start();
  running.add(new Housekeeping(context, dataDir, config.backups).start());
  const { dead_man_url: url } = config.monitoring;
  if (url !== null) running.add(startDeadMan(context, url));
  return { metrics: () => metrics.text(), stop: () => running.unsubscribe() };
}
