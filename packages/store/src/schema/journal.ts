import type { EventType } from '@stalkmarket/core';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const events = sqliteTable(
  'events',
  {
    // AUTOINCREMENT, so that a number is not used again once old events have been thinned.
    seq: integer('seq').primaryKey({ autoIncrement: true }),
    type: text('type').$type<EventType>().notNull(),
    at: integer('at').notNull(),
    user: text('user').notNull(),
    positionId: text('position_id'),
    symbol: text('symbol'),
    facts: text('facts', { mode: 'json' }).$type<object>().notNull(),
  },
  (table) => [index('events_by_position').on(table.positionId)],
);

/** The last event that each subscriber has dealt with. */
export const cursors = sqliteTable('cursors', {
  subscriber: text('subscriber').primaryKey(),
  seq: integer('seq').notNull(),
});

export const memos = sqliteTable('memos', {
  key: text('key').primaryKey(),
  value: text('value', { mode: 'json' }).notNull(),
});
