import { HttpUrlSchema } from '@stalkmarket/core';
import * as v from 'valibot';
import { QueryLimit, QueryList, text, Time } from './common.ts';

export const ChatIdSchema = v.pipe(
  v.union([v.string(), v.number()], 'must be a Telegram chat id'),
  v.transform(String),
  v.regex(/^-?\d{1,20}$/, 'must be a Telegram chat id, such as "123456789"'),
);

export const ChannelSchema = v.variant('type', [
  v.strictObject({ type: v.literal('telegram'), chat_id: ChatIdSchema }),
  v.strictObject({ type: v.literal('expo'), token: text(200) }),
  v.strictObject({ type: v.literal('discord'), url: HttpUrlSchema }),
  v.strictObject({
    type: v.literal('email'),
    address: v.pipe(text(254), v.rfcEmail('must be an email address')),
  }),
  v.strictObject({
    type: v.literal('ntfy'),
    topic: v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/, 'must be 1 to 64 letters, digits, _ or -')),
    url: v.optional(HttpUrlSchema),
    token: v.optional(text(200)),
  }),
  v.strictObject({ type: v.literal('webhook'), url: HttpUrlSchema, secret: v.optional(text(200)) }),
]);
export type ChannelSettings = v.InferOutput<typeof ChannelSchema>;
export type ChannelType = ChannelSettings['type'];

/** Secrets are never given back, except that a webhook secret made here is shown once. */
export const ChannelViewSchema = v.object({
  id: v.string(),
  type: v.string(),
  /** Where it leads, with any secret part left out. */
  label: v.string(),
  chat_id: v.optional(v.string()),
  secret: v.optional(v.string()),
  /** Why its last delivery failed, or why it was switched off. */
  problem: v.nullable(v.string()),
  disabled: v.boolean(),
});
export type ChannelView = v.InferOutput<typeof ChannelViewSchema>;

export const DELIVERY_STATUSES = ['pending', 'sent', 'failed'] as const;

/** One message on one channel. */
export const NotificationSchema = v.object({
  id: v.string(),
  event_seq: v.nullable(v.number()),
  type: v.string(),
  symbol: v.nullable(v.string()),
  position_id: v.nullable(v.string()),
  channel: v.string(),
  urgent: v.boolean(),
  title: v.string(),
  body: v.string(),
  status: v.picklist(DELIVERY_STATUSES),
  attempts: v.number(),
  error: v.nullable(v.string()),
  created_at: Time,
  sent_at: v.nullable(Time),
});
export type NotificationView = v.InferOutput<typeof NotificationSchema>;

export const NotificationQuerySchema = v.object({
  limit: QueryLimit,
  before: v.optional(text(40)),
  type: v.optional(QueryList),
  status: v.optional(v.picklist(DELIVERY_STATUSES)),
  channel: v.optional(text(20)),
  search: v.optional(text(100)),
});
export type NotificationQuery = v.InferOutput<typeof NotificationQuerySchema>;

export const TelegramLinkSchema = v.object({
  code: v.string(),
  /** Null until the bot's name is known. */
  url: v.nullable(v.string()),
  expires_at: Time,
});
export type TelegramLink = v.InferOutput<typeof TelegramLinkSchema>;
