export { TelegramBot, type BotParts } from './bot.ts';
