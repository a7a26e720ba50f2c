import { MINUTE_MS, SECOND_MS } from '@stalkmarket/core';
import {
  escapeHtml,
  sleepUnless,
  TelegramFailure,
  type TelegramMessage,
} from '@stalkmarket/notify';
import type { Deps } from './deps.ts';

/** Under Telegram's 4,096, which is counted without the markup. */
const MAX_PART = 4000;
const MAX_ATTEMPTS = 4;
const LONGEST_WAIT_MS = MINUTE_MS;

/** Answers in one Telegram chat. Answers skip the outbox, so no backlog of alerts delays them. */
export class Chat {
  readonly #deps: Deps;
  id: string;

  constructor(id: string, deps: Deps) {
    this.id = id;
    this.#deps = deps;
  }

  /** Each block is HTML that stands by itself. A long answer is split between blocks. */
  async send(blocks: readonly string[], buttons?: TelegramMessage['buttons']): Promise<void> {
    const parts = partsOf(blocks);
    for (const [index, html] of parts.entries()) {
      const isLast = index === parts.length - 1;
      await this.#deliver({ html, isSilent: index > 0, ...(isLast && { buttons }) });
    }
  }

  /** False where the bot may not, as in a group in which it is not an admin. */
  delete(messageId: number | undefined): Promise<boolean> {
    if (messageId === undefined) return Promise.resolve(false);
    return this.#ifPossible((api) =>
      api.deleteMessage({ chat_id: this.id, message_id: messageId }),
    );
  }

  async removeButtons(messageId: number | undefined): Promise<void> {
    if (messageId === undefined) return;
    const where = { chat_id: this.id, message_id: messageId };
    await this.#ifPossible((api) =>
      api.editMessageReplyMarkup({ ...where, reply_markup: { inline_keyboard: [] } }),
    );
  }

  /** Stops the spinner on a pressed button. */
  async acknowledge(pressId: string): Promise<void> {
    await this.#ifPossible((api) => api.answerCallbackQuery({ callback_query_id: pressId }));
  }

  async #deliver(message: TelegramMessage): Promise<void> {
    const { client, notifier, clock, signal } = this.#deps;
    for (let attempt = 1; ; attempt++) {
      try {
        await client.send(this.id, message);
        return;
      } catch (error) {
        if (!(error instanceof TelegramFailure) || attempt === MAX_ATTEMPTS) throw error;
        const { code, movedTo, retryAfterMs } = error;
        const waitMs = retryAfterMs ?? attempt * SECOND_MS;
        const mayPass = code === null || code === 429 || code >= 500;
        if (movedTo !== null) {
          notifier.channels.moveChat(this.id, movedTo);
          this.id = movedTo;
        } else if (mayPass && waitMs <= LONGEST_WAIT_MS && !signal.aborted) {
          await sleepUnless(signal, clock, waitMs);
        } else throw error;
      }
    }
  }

  #ifPossible(call: Parameters<Deps['client']['call']>[0]): Promise<boolean> {
    return this.#deps.client.call(call).then(
      () => true,
      () => false,
    );
  }
}

/** Plain text as a block. */
export function plain(text: string): string {
  return escapeHtml(
    text.length > MAX_PART ? `${text.slice(0, MAX_PART - 1).toWellFormed()}…` : text,
  );
}

function partsOf(blocks: readonly string[]): string[] {
  const parts: string[] = [];
  for (const block of blocks) {
    const open = parts.at(-1);
    if (open === undefined || open.length + block.length + 2 > MAX_PART) parts.push(block);
    else parts[parts.length - 1] = `${open}\n\n${block}`;
  }
  return parts;
}
