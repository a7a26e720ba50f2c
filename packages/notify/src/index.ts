export { checkChannels, type ChannelCheck } from './check.ts';
export { NotifyConfigEntries, secretsOf, type NotifyConfig } from './config.ts';
export { Notifier, type NotifierParts } from './notifier.ts';
export { sleepUnless } from './sleep-unless.ts';
export { TelegramClient, type TelegramMessage } from './telegram/client.ts';
export { TelegramFailure } from './telegram/failure.ts';
export { bold, escapeHtml } from './telegram/html.ts';
export * from './wording/index.ts';
