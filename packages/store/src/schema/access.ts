import type { EpochMs } from '@stalkmarket/core';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

// Only hashes are stored: a copy of the database lets nobody in.

export const passwords = sqliteTable('passwords', {
  user: text('user').primaryKey(),
  hash: text('hash').notNull(),
});

export const apiKeys = sqliteTable('api_keys', {
  id: text('id').primaryKey(),
  user: text('user').notNull(),
  name: text('name').notNull(),
  scope: text('scope', { enum: ['read', 'trade', 'admin'] }).notNull(),
  hash: text('hash').notNull().unique(),
  createdAt: integer('created_at').notNull(),
});

export const signIns = sqliteTable('sign_ins', {
  id: text('id').primaryKey(),
  user: text('user').notNull(),
  refreshHash: text('refresh_hash').notNull(),
  accessTokens: text('access_tokens', { mode: 'json' })
    .$type<readonly { hash: string; expiresAt: EpochMs }[]>()
    .notNull(),
  expiresAt: integer('expires_at').notNull(),
});
