import { ADMIN, countOf, type Clock, type LoginStore } from '@stalkmarket/core';
import { createNetwork } from '@stalkmarket/net';
import { Notifier } from '@stalkmarket/notify';
import {
  assemble,
  keepHolidaysFresh,
  Portfolio,
  startWatchdog,
  type Context,
} from '@stalkmarket/portfolio';
import { lockDataFolder, openStore } from '@stalkmarket/store';
import { TelegramBot } from '@stalkmarket/telegram';
import { secretsOf, type Config } from './config/index.ts';
import { startHttp, type Http } from './http/index.ts';
import { VERSION, WEB_ROOT } from './installation.ts';
import type { ServiceLog } from './logging/index.ts';
import { startUpkeep } from './upkeep/index.ts';

type Undo = () => void | Promise<void>;

export interface ServiceOptions {
  readonly config: Config;
  readonly dataDir: string;
  readonly env: NodeJS.ProcessEnv;
  readonly clock: Clock;
  readonly log: ServiceLog;
  readonly demo?: { readonly sampleEveryMs: number };
}

export interface Service {
  readonly context: Context;
  readonly portfolio: Portfolio;
  readonly http: Http;
  stop(): Promise<void>;
}

/** Starts the parts in order. Stopping, or a failure part of the way, undoes them in reverse. */
export async function startService(options: ServiceOptions): Promise<Service> {
  const undos: Undo[] = [];
  const stop = async (): Promise<void> => {
    for (const undo of undos.splice(0).reverse()) {
      await Promise.try(undo).catch((error: unknown) =>
        options.log.error('A part did not stop cleanly', { error }),
      );
    }
  };
  try {
    return { ...(await startParts(options, (undo) => undos.push(undo))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startParts(
  options: ServiceOptions,
  onStop: (undo: Undo) => void,
): Promise<Omit<Service, 'stop'>> {
  const { config, dataDir, env, clock, log, demo } = options;
  for (const secret of secretsOf(config)) log.hide(secret);

  onStop(lockDataFolder(dataDir));
  const store = openStore({ dataDir, clock });
  onStop(() => store.close());

  const network = createNetwork();
  onStop(() => network.close());
  const notifier = new Notifier({ store, clock, network, log, config });
  notifier.start();
  onStop(() => notifier.stop());

  const context = await assemble({
    ...{ version: VERSION, store, clock, network, log, notifier, demo },
    accounts: config.accounts,
    priceSources: config.feed.accounts,
    orders: config.orders,
    ipEchoUrl: config.monitoring.ip_echo_url,
    calendar: config.market,
    logins: hidingTokens(store.logins, log),
  });
  const { brokers, instruments, executor, engine } = context;
  onStop(() => brokers.forEach((broker) => broker.stop()));
  instruments.start();
  onStop(() => instruments.stop());

  executor.start();
  onStop(() => executor.stop());

  const holidays = demo ? null : keepHolidaysFresh(context, config.market.holidays_url);
  onStop(() => holidays?.unsubscribe());

  const portfolio = new Portfolio(context);
  const upkeep = startUpkeep({ context, portfolio, config, dataDir });
  onStop(upkeep.stop);
  const bot = new TelegramBot({ portfolio, notifier, store, clock, network, log, config });
  const http = await startHttp({
    ...{ portfolio, notifier, bot, store, clock, log, config, env },
    metrics: upkeep.metrics,
    webRoot: WEB_ROOT,
  });
  onStop(() => http.stop());

  announceStart(context);

  engine.start();
  onStop(() => engine.stop());
  const watchdog = startWatchdog(context, portfolio);
  onStop(() => watchdog.unsubscribe());
  bot.start();
  onStop(() => bot.stop());
  return { context, portfolio, http };
}

function announceStart({ store, clock, engine, mode, version }: Context): void {
  const selling = {
    demo: 'in the demo',
    dry_run: 'in dry run: nothing is sold',
    live: 'live: a hit sells',
  }[mode];
  const message = `StalkMarket ${version} has started with ${countOf(engine.counts().positions, 'position')}, ${selling}.`;
  store.transactions.attempt(() =>
    store.journal.append({ type: 'HEALTH', at: clock.now(), user: ADMIN, message }),
  );
}

/** Every broker token passes through here, which is where the log learns to hide it. */
function hidingTokens(logins: LoginStore, log: ServiceLog): LoginStore {
  const hide = (tokens: Readonly<Record<string, string>> = {}): void => {
    for (const token of Object.values(tokens)) log.hide(token);
  };
  return {
    read(account) {
      const login = logins.read(account);
      hide(login?.tokens);
      return login;
    },
    write(account, login) {
      hide(login.tokens);
      logins.write(account, login);
    },
    forget: (account) => logins.forget(account),
  };
}
