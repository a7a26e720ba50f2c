/** A call to Telegram that did not succeed. Its message never holds the bot's token. */
export class TelegramFailure extends Error {
  override readonly name = 'TelegramFailure';
  /** Telegram's error code, or null if Telegram itself did not answer. */
  readonly code: number | null;
  readonly retryAfterMs: number | null;
  /** The group's new id, after it became a supergroup. */
  readonly movedTo: string | null;

  constructor(
    message: string,
    code: number | null = null,
    { retryAfterMs = null, movedTo = null }: Partial<TelegramFailure> = {},
  ) {
    super(message);
    this.code = code;
    this.retryAfterMs = retryAfterMs;
    this.movedTo = movedTo;
  }
}
