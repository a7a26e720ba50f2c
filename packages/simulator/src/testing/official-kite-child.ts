import { KiteConnect, KiteTicker, type FullTick, type Order, type Ticker } from 'kiteconnect';
import type { FromChild, ToChild } from './official-kite.ts';

const [apiKey = '', apiUrl = '', wsUrl = ''] = process.argv.slice(2);
if (!apiUrl || !wsUrl) throw new Error("Without both addresses the client would call Kite's own");

const kite = new KiteConnect({ api_key: apiKey, root: apiUrl, timeout: 50_000 });
const tell = (message: FromChild): void => void process.send?.(message);
let connected: Promise<Ticker> | undefined;

function connect(): Promise<Ticker> {
  // The package's types leave out both `access_token` and `root`.
  const { access_token } = kite as unknown as { access_token: string };
  const options = { api_key: apiKey, access_token, root: wsUrl, reconnect: false };
  const ticker = new KiteTicker(options);
  ticker.on('ticks', (ticks: unknown) => tell({ ticks: ticks as FullTick[] }));
  ticker.on('order_update', (orderUpdate: Order) => tell({ orderUpdate }));
  ticker.on('close', () => process.exit(1));
  return new Promise((resolve) => {
    ticker.on('connect', () => resolve(ticker));
    ticker.connect();
  });
}

async function obey(message: ToChild): Promise<void> {
  if ('tokens' in message) {
    const ticker = await (connected ??= connect());
    ticker.subscribe(message.tokens);
    ticker.setMode(message.mode, message.tokens);
    return;
  }
  const { id, method, args } = message;
  try {
    tell({ id, result: await Reflect.apply(kite[method], kite, args) });
  } catch (error) {
    tell({ id, error: error instanceof Error ? error.message : error });
  }
}

process.on('message', (message: ToChild) => void obey(message));
process.on('disconnect', () => process.exit());
