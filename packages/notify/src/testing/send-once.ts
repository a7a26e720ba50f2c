// Run as a process of its own: sends one Telegram message, and says whether that loaded Node's fetch.
import { createNetwork } from '@stalkmarket/net';
import { TelegramClient } from '../index.ts';

const [bot_token, api_url = '', chatId = ''] = process.argv.slice(2);
const network = createNetwork();
await TelegramClient.from({ telegram: { bot_token, api_url } }, network)?.send(chatId, {
  html: 'Hi',
});
network.close();
const loaded = Reflect.get(process, 'moduleLoadList') as string[];
process.stdout.write(String(loaded.some((name) => name.includes('undici'))));
