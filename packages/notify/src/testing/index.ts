export {
  FakeTelegram,
  serveFakeTelegram,
  type BotMessage,
  type ServedTelegram,
} from './fake-telegram.ts';
