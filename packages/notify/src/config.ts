import { ChatIdSchema } from '@stalkmarket/contract';
import { HttpUrlSchema, wholeNumberBetween } from '@stalkmarket/core';
import * as v from 'valibot';

const Word = v.pipe(v.string('must be text'), v.nonEmpty('must not be empty'));

const ApiUrl = v.pipe(
  HttpUrlSchema,
  v.transform((url) => url.replace(/\/+$/, '')),
);

const TelegramSchema = v.strictObject({
  bot_token: v.optional(
    v.pipe(
      Word,
      v.trim(),
      v.regex(/^[\w:-]+$/, 'must be the token that @BotFather gave, such as 123456:ABC-DEF'),
    ),
  ),
  api_url: v.optional(ApiUrl, 'https://api.telegram.org'),
});

const EmailSchema = v.pipe(
  v.strictObject({
    host: Word,
    port: v.optional(wholeNumberBetween(1, 65_535), 587),
    /** Left out, it is `tls` on port 465 and `starttls` on any other. */
    security: v.optional(v.picklist(['tls', 'starttls', 'none'])),
    username: v.optional(Word),
    password: v.optional(Word),
    from: v.pipe(Word, v.includes('@', 'must be an email address')),
  }),
  v.check(
    ({ username, password }) => (username === undefined) === (password === undefined),
    'needs both username and password, or neither',
  ),
);

export const NotifyConfigEntries = {
  telegram: v.optional(TelegramSchema),
  admin_notification: v.optional(v.strictObject({ telegram_chat_id: v.optional(ChatIdSchema) })),
  email: v.optional(EmailSchema),
  expo: v.optional(v.strictObject({ api_url: v.optional(ApiUrl), access_token: v.optional(Word) })),
};

export type NotifyConfig = v.InferOutput<v.ObjectSchema<typeof NotifyConfigEntries, undefined>>;

/** For the log to hide. */
export function secretsOf({ telegram, email, expo }: NotifyConfig): string[] {
  return [telegram?.bot_token, email?.password, expo?.access_token].filter(
    (secret) => secret !== undefined,
  );
}
