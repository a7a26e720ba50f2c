import { formatDuration, MINUTE_MS, Refusal, SECOND_MS, type EpochMs } from '@stalkmarket/core';
import { TelegramFailure } from '@stalkmarket/notify';
import { Chat, plain } from './chat.ts';
import { commandNamed, run } from './commands/index.ts';
import type { Deps } from './deps.ts';
import { Lanes } from './lanes.ts';
import type { LinkCodes } from './link-codes.ts';
import { act } from './presses.ts';
import type { Profile } from './profile.ts';
import { holdsLoginCode, requestOf } from './requests.ts';
import { Session, type Action, type Request } from './session.ts';
import type { Press, TypedMessage, Update } from './updates.ts';

const STALE_AFTER_MS = 2 * MINUTE_MS;
/** Telegram's allowance is shared, and strangers must not use it up. */
const STRANGERS_ANSWERED_A_MINUTE = 20;

type DispatcherDeps = Deps & { readonly codes: LinkCodes; readonly profile: Profile };

/** Finds out whose an update is, and whether it may still be acted on. */
export class Dispatcher {
  readonly #deps: DispatcherDeps;
  readonly #lanes: Lanes;
  #strangersAnsweredAt: EpochMs[] = [];

  constructor(deps: DispatcherDeps) {
    this.#deps = deps;
    this.#lanes = new Lanes(deps);
  }

  /** Returns at once. */
  take({ message, callback_query: press, my_chat_member: membership }: Update): void {
    try {
      if (message) this.#onMessage(message);
      if (press) this.#onPress(press);
      if (membership?.new_chat_member.status === 'member') {
        this.#deps.notifier.channels.reviveChat(membership.chat.id);
      }
    } catch (error) {
      this.#deps.log.error('A Telegram update could not be handled', { error });
    }
  }

  finish(): Promise<void> {
    return this.#lanes.finish();
  }

  #onMessage(message: TypedMessage): void {
    const { notifier, profile } = this.#deps;
    const { chat, migrate_to_chat_id: movedTo, migrate_from_chat_id: movedFrom } = message;
    if (movedTo ?? movedFrom) {
      notifier.channels.moveChat(movedFrom ?? chat.id, movedTo ?? chat.id);
      return;
    }
    notifier.channels.reviveChat(chat.id);
    const request = requestOf(message, profile.username);
    if (!request) return;
    const refusal = request.name === 'start' && request.args ? this.#link(chat.id, request) : null;
    const session = this.#sessionIn(chat.id);
    if (!session) {
      const stranger = `This chat is not linked. Get a code from StalkMarket’s settings page, and send /start CODE.\nThis chat’s id is ${chat.id}.`;
      this.#answerStranger(chat.id, (to) => to.send([plain(refusal ?? stranger)]));
      return;
    }
    this.#start(session, commandNamed(request.name)?.isPressing ?? false, async () => {
      if (refusal !== null) throw new Refusal('invalid', refusal);
      await this.#obey(session, request, message);
    });
  }

  /** Null if the chat is now linked, and otherwise why it is not. */
  #link(chatId: string, { args: code }: Request): string | null {
    const { codes, notifier } = this.#deps;
    const user = codes.ownerOf(code);
    if (user === null) return 'That code is wrong, used or too old. Get a new one.';
    try {
      notifier.channels.add(user, { type: 'telegram', chat_id: chatId });
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
    codes.useUp(user);
    return null;
  }

  async #obey(session: Session, request: Request, message: TypedMessage): Promise<void> {
    const isSecret = holdsLoginCode(request);
    const deleted = isSecret ? session.chat.delete(message.message_id) : null;
    const ageMs = this.#deps.clock.now() - message.date * SECOND_MS;
    try {
      if (ageMs > STALE_AFTER_MS && commandNamed(request.name)?.changes?.(request)) {
        const what = isSecret ? 'Your login' : `/${request.name} ${request.args}`.trim();
        const old = `${what} was not run: it is ${formatDuration(ageMs)} old.`;
        await session.say(`${old} Send it again if you still want it.`);
      } else await run(session, request);
    } finally {
      if ((await deleted) === false) {
        await session.say('Please delete the message with your login code. I may not do so here.');
      }
    }
  }

  #onPress({ id, data, message }: Press): void {
    const { store, clock } = this.#deps;
    const session = this.#sessionIn(message.chat.id);
    if (!session) {
      this.#answerStranger(message.chat.id, (to) => to.acknowledge(id));
      return;
    }
    this.#start(session, true, async () => {
      // Neither courtesy is waited for: the press may be a sale.
      void session.chat.acknowledge(id);
      const action = store.buttons.take(session.user, data, clock.now()) as Action | null;
      void session.chat.removeButtons(message.message_id);
      if (action) await act(session, action);
      else
        await session.say('That button is used or has expired. /status shows what is still open.');
    });
  }

  #sessionIn(chatId: string): Session | null {
    const user = this.#deps.notifier.channels.userOfChat(chatId);
    return user === null ? null : new Session(user, new Chat(chatId, this.#deps), this.#deps);
  }

  #start(session: Session, isPressing: boolean, work: () => Promise<void>): void {
    this.#lanes.start(session.chat.id, isPressing, () =>
      work().catch((error: unknown) => {
        if (error instanceof TelegramFailure) throw error;
        if (error instanceof Refusal) return session.say(error.message);
        this.#deps.log.error('A Telegram command failed', { error });
        return session.say(
          'That failed, and the log says why. Check /status before you try again.',
        );
      }),
    );
  }

  #answerStranger(chatId: string, answer: (chat: Chat) => Promise<void>): void {
    const now = this.#deps.clock.now();
    const recent = this.#strangersAnsweredAt.filter((at) => Math.abs(now - at) < MINUTE_MS);
    if (recent.length >= STRANGERS_ANSWERED_A_MINUTE) return;
    this.#strangersAnsweredAt = [...recent, now];
    this.#lanes.start(chatId, true, () => answer(new Chat(chatId, this.#deps)));
  }
}
