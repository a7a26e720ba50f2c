import { loadLibrary } from '../telegram/library.ts';

export {
  FakeTelegram,
  serveFakeTelegram,
  type BotMessage,
  type ServedTelegram,
} from './fake-telegram.ts';

// Loading takes real time, which a test on virtual time would not wait for.
await loadLibrary();
